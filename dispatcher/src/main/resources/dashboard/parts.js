// Pieces that more than one page shows.
import {h, name} from './dom.js';
import {SHORTFALL, WARNING, alertOf, clock, shortfallOf, whole} from './words.js';

const STATUSES = new Map([['releasing', '▸ Running'], ['queued', '○ Waiting'], ['complete', '✓ All released'],
  ['no-order', '○ No order']]);
const RESTS = new Map([['outside-shift', '○ Off shift'], ['break', '○ On a break']]);

const signed = (kind, words) =>
  h('span', {class: `badge alert ${kind}`}, h('span', {'aria-hidden': 'true'}, words.sign), ' ', words.label);

export const badge = alert => signed(alert, alertOf(alert));

export const warningBadge = () => signed('warning', WARNING);

/** A warning's message begins in lower case, as it does after "warning:" on a terminal. */
export const sentence = message => name(`${message[0].toUpperCase()}${message.slice(1)}.`);

export const warning = ({message}) => h('p', {class: 'panel advice warning'}, warningBadge(), ' ', sentence(message));

export const shortfall = (line, kind) => shortfallOf(line) && h('p', {class: kind, 'data-key': 'shortfall'},
  signed('shortfall', SHORTFALL), ' ', `${shortfallOf(line)}.`);

export const badges = line => h('span', {class: 'badges'}, line.alerts.length > 0 ? line.alerts.map(badge) : status(line));

function status(line) {
  const rest = RESTS.get(line.waiting?.reason);
  if (rest) return h('span', {class: 'badge'}, rest);
  const endedShort = line.status === 'complete' && line.books.shortfall + line.books.carriedOut > 0;
  return h('span', {class: `badge ${line.status}`}, endedShort ? '○ Ended' : STATUSES.get(line.status));
}

/** The units that a period gave up at its end stay in the whole, or one that fell short would look done. */
export function progress({released, units, books}) {
  const all = units + books.carriedOut + books.shortfall;
  return h('div', {class: 'progress'},
    h('p', {}, h('strong', {}, whole(released)), ` of ${whole(all)} released`,
      books.carriedIn > 0 && h('span', {class: 'note'}, ` · ${whole(books.carriedIn)} carried in`),
      books.carriedOut > 0 && h('span', {class: 'note'}, ` · ${whole(books.carriedOut)} carried on`)),
    h('progress', {max: Math.max(1, all), value: released, 'aria-label': 'Units released'}));
}

/** A user's text on one line. If that is too short for it, its tooltip has the whole. */
export const clipped = text => h('bdi', {class: 'clipped', title: text}, text);

export const note = (...text) => h('p', {class: 'note'}, text);

export const panel = (id, title, ...content) =>
  h('section', {id, class: 'panel', 'data-key': id}, h('h2', {}, title), content);

export const fact = (label, value, detail) =>
  h('div', {class: 'fact'}, h('span', {}, label), h('strong', {}, value), h('span', {}, detail));

export const table = (headings, rows) => h('table', {},
  h('thead', {}, h('tr', {}, headings.map(heading => h('th', {scope: 'col'}, heading)))),
  h('tbody', {}, rows.map(cells => h('tr', {}, cells.map(cell => h('td', {}, cell))))));

export const rejections = (list, withLine) => h('ul', {class: 'rejections'}, list.map(rejection => h('li', {},
  h('p', {}, withLine && rejection.line != null && [h('strong', {}, name(rejection.line)), ': '], name(rejection.message)),
  note(`${clock(rejection.at)} · ${rejection.reason} · ${rejection.topic}, partition ${rejection.partition}, `
    + `offset ${rejection.offset}`))));
