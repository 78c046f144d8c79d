// The plant: a card for each line, those in trouble first. The server filters, sorts and caps them.
import {h, name, patch} from './dom.js';
import {badges, note, panel, progress, rejections, sentence, shortfall, warning, warningBadge} from './parts.js';
import {poll} from './poll.js';
import {ALERTS, SHORTFALL, VARIANCE, WARNING, WARNINGS, amount, evenness, figure, meaning, waitsFor, whole} from './words.js';

const STEP = 60;
const MOST = 600;

export function overview(main, query, signal) {
  document.title = 'Evenfeed';
  const heading = h('h1');
  const filters = h('div', {class: 'filters'});
  const search = h('input', {type: 'search', placeholder: 'Find a line', 'aria-label': 'Find a line', value: query.get('q')});
  const tools = h('div', {class: 'tools', hidden: ''}, filters, search);
  const body = h('div', {class: 'stack'});
  main.append(heading, tools, body);

  const refresh = poll(() => `api/lines?${query}`, plant => {
    tools.hidden = plant.total === 0;
    patch(heading, headline(plant));
    patch(filters, buttons(plant, query.get('alert') ?? ''));
    patch(body, plant.unknownLineWarnings.filter(each => !plant.lines.some(line => line.line === each.line)).map(warning),
      plant.total === 0 ? plant.freshness === 'live' && empty() : cards(plant),
      plant.rejections.length > 0
        && panel('rejections', 'Rejected messages of no known line', rejections(plant.rejections, true)));
  }, signal);

  function set(parameter, value) {
    if (value) query.set(parameter, value);
    else query.delete(parameter);
    history.replaceState(null, '', `#/?${query}`);
    refresh();
  }
  search.addEventListener('input', () => set('q', search.value));
  main.addEventListener('click', event => {
    const button = event.target.closest('button');
    if (button) set(button.name, button.value);
  }, {signal});
}

function headline({total, troubled, warned, freshness}) {
  if (total === 0) return freshness === 'live' ? 'No lines yet' : 'Waiting for the lines';
  if (troubled === 0) return `${amount(total, 'line')}, no alerts${warned > 0 ? `, ${whole(warned)} with a warning` : ''}`;
  return `${whole(troubled)} of ${amount(total, 'line')} ${troubled === 1 ? 'needs' : 'need'} attention`;
}

function buttons(plant, chosen) {
  const button = (value, label, count, title) => h('button',
    {name: 'alert', value, title, class: value && count > 0 && `alert ${value}`, 'aria-pressed': String(value === chosen)},
    `${label} `, h('strong', {}, whole(count)));
  return [
    button('', 'All', plant.total),
    [...ALERTS].map(([alert, words]) => button(alert, `${words.sign} ${words.label}`, plant.alerts[alert], words.meaning)),
    button('warning', `${WARNING.sign} ${WARNING.label}`, plant.warned, WARNING.meaning),
    button('shortfall', `${SHORTFALL.sign} ${SHORTFALL.label}`, plant.short, SHORTFALL.meaning),
  ];
}

function cards({lines, matching, now}) {
  if (matching === 0) return h('p', {class: 'panel'}, 'No line matches.');
  return [
    h('div', {class: 'cards', 'data-key': 'cards'}, lines.map(line => card(line, now))),
    lines.length < matching && h('p', {id: 'more', 'data-key': 'more'},
      `The first ${whole(lines.length)} of ${amount(matching, 'line')}. Search to find the others. `,
      lines.length < MOST && h('button', {name: 'limit', value: Math.min(MOST, lines.length + STEP)}, 'Show more')),
    note(VARIANCE, ' No sequence can get below the bound.'),
  ];
}

function card(line, now) {
  const href = `#/line?${new URLSearchParams({name: line.line})}`;
  const [warned] = line.warnings ?? [];
  return h('a', {class: `panel card ${line.alerts[0] ?? ''}`, href, 'data-key': line.line},
    h('header', {}, h('h2', {title: line.line}, name(line.line)), badges(line)),
    line.period != null && period(line),
    shortfall(line, 'note remark'),
    warned && h('p', {class: 'note remark'}, warningBadge(), ' ', sentence(WARNINGS.get(warned.code) ?? warned.message.split(';')[0])),
    h('footer', {}, line.alerts.length > 0 ? line.alerts.map(alert => meaning(alert, line)).join(' ') : withoutAlert(line, now)));
}

const period = line => [
  h('p', {class: 'note period'}, name(line.period)),
  progress(line),
  h('p', {}, h('strong', {}, evenness(line))),
  note(`Variance ${figure(line.variance)} · bound ${figure(line.lowerBound)} · in batches ${figure(line.batchVariance)}`),
];

const withoutAlert = (line, now) => line.period == null ? `Waits for its first order${line.lineHeld ? ', and is on hold' : ''}` : [
  line.waiting && h('p', {}, waitsFor(line.waiting, now)),
  `${whole(line.inFlight)} in flight · ${amount(line.queuedPeriods, 'period')} queued`,
];

const empty = () => panel('empty', 'A line appears here with its first order or settings',
  h('p', {}, 'Send one, with the same Kafka options that this dispatcher was started with:'),
  h('pre', {}, 'evenfeed submit --line line-1 --period early A=18 B=14'),
  h('p', {}, 'Or try some counts in the ', h('a', {href: '#/planner'}, 'planner'), ', which sends nothing.'));
