// Pieces that more than one page shows.
import {h, name} from './dom.js';
import {alertOf, clock, whole} from './words.js';

const STATUSES = new Map([['releasing', '▸ Running'], ['queued', '○ Waiting'], ['complete', '✓ All released']]);

export const badge = alert =>
  h('span', {class: `badge alert ${alert}`}, h('span', {'aria-hidden': 'true'}, alertOf(alert).sign), ' ', alertOf(alert).label);

export const badges = line => h('span', {class: 'badges'},
  line.alerts.length > 0 ? line.alerts.map(badge) : h('span', {class: `badge ${line.status}`}, STATUSES.get(line.status)));

export const progress = line => h('div', {class: 'progress'},
  h('p', {}, h('strong', {}, whole(line.released)), ` of ${whole(line.units)} released`),
  h('progress', {max: Math.max(1, line.units), value: line.released, 'aria-label': 'Units released'}));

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
