// One line: what is wrong, how far it is, its day, its fork, how even it runs, its units, its rules, books and settings.
import {books} from './books.js';
import {chart} from './chart.js';
import {h, name, patch} from './dom.js';
import {fork} from './fork.js';
import {badge, badges, fact, note, panel, progress, rejections, shortfall, table, warning} from './parts.js';
import {poll} from './poll.js';
import {marked, strip} from './products.js';
import {aboutMarks, marksOfLine, rulesOfLine} from './rules.js';
import {search} from './search.js';
import {settings} from './settings.js';
import {shares} from './shares.js';
import {timeline} from './timeline.js';
import {coming} from './units.js';
import {
  BROWSER_ZONE, VARIANCE, alertOf, amount, clock, duration, evenness, figure, meaning, offShare, useZone, waitsFor, whole,
} from './words.js';
import {workOrders} from './work-orders.js';

export function line(main, query, signal) {
  const wanted = query.get('name') ?? '';
  document.title = `${wanted} · Evenfeed`;
  const [top, named, flow, lists] = ['stack', 'part', 'part', 'part'].map(kind => h('div', {class: kind}));
  const plot = h('div');
  const variance = panel('variance', 'Variance over time', plot, note(VARIANCE, ' Grid lines are tenfold steps.'));
  variance.hidden = true;
  let products = new Map();
  const finder = search(wanted, () => products);
  main.append(top, h('div', {class: 'columns'}, finder, named, flow, variance, lists));
  const draw = chart(plot, signal);
  let allShares = false;

  function day(data) {
    const em = parseFloat(getComputedStyle(top).fontSize);
    return timeline(data, top.clientWidth - 2 * em, em);
  }

  const refresh = poll(() => `api/line?${new URLSearchParams({...Object.fromEntries(query), name: wanted, zone: BROWSER_ZONE})}`, data => {
    useZone(data.timeline?.zone);
    variance.hidden = !data.known;
    finder.hidden = !data.hasWorkOrders;
    if (!data.known) {
      patch(top, data.status ? withoutOrder(data) : unknown(wanted, data), data.hasSettings && day(data));
      patch(named);
      patch(flow);
      patch(lists, rulesOfLine(data), data.hasSettings && settings(data), rejected(data));
      return;
    }
    products = marked(data.products);
    patch(top, heading(data), data.warnings?.map(warning), shortfall(data, 'panel advice shortfall'), facts(data), day(data));
    patch(named, coming(data, products), workOrders(data, products));
    patch(flow, panel('fork', 'The fork', fork(data, products, flow.parentNode.clientWidth < 600), units(data, products)));
    patch(lists, rulesOfLine(data), books(data, products), settings(data),
      panel('shares', 'Distance from share', shares(products, allShares)), queued(data), rejected(data));
    draw(data);
  }, signal);

  top.addEventListener('click', event => {
    const button = event.target.closest('button');
    if (button) {
      query.set(button.name, button.value);
      history.replaceState(null, '', `#/line?${query}`);
      refresh();
    }
  });
  lists.addEventListener('click', event => {
    if (event.target.closest('button')) {
      allShares = !allShares;
      refresh();
    }
  });
}

const unknown = (wanted, data) => [
  h('h1', {}, name(wanted)), h('p', {}, 'No order for a line of this name has been seen.'), data.unknownLineWarnings.map(warning),
];

const withoutOrder = data => [
  title(data, note(`No order yet · updated ${clock(data.at)}`, data.lineHeld && ' · the line is on hold',
    data.heldBranches.length > 0 && [' · on hold: ', data.heldBranches.map((branch, i) => [i > 0 && ', ', name(branch)])])),
  data.warnings?.map(warning),
  data.similarLine && h('p', {}, 'A line of a similar name has orders: ',
    h('a', {href: `#/line?${new URLSearchParams({name: data.similarLine})}`}, name(data.similarLine)), '.'),
];

const heading = data => title(data, note('Period ', name(data.period), ` · updated ${clock(data.at)}`,
  data.timeline.zone !== BROWSER_ZONE && ` (${data.timeline.zone})`,
  data.waiting && [' · ', h('strong', {id: 'waiting'}, waitsFor(data.waiting, data.now))]));

const title = (data, subtitle) => h('header', {class: 'title'},
  h('div', {}, h('h1', {}, name(data.line)), subtitle), data.alerts.length > 0 ? alerts(data) : badges(data));

const alerts = data => data.alerts.map(alert => h('p', {class: `panel advice ${alert}`, 'data-key': alert},
  badge(alert), ' ', h('strong', {}, meaning(alert, data)), ' ', h('span', {}, alertOf(alert).advice)));

const facts = data => h('div', {class: 'panel facts', 'data-key': 'facts'},
  h('div', {class: 'fact'}, h('span', {}, 'Progress'), progress(data), h('span', {}, pace(data))),
  fact('In flight', whole(data.inFlight), data.wipLimit ? `of at most ${whole(data.wipLimit)}` : 'not yet reported finished'),
  fact('Planned variance', figure(data.variance),
    `${data.provisional ? stillImproved(data) : evenness(data)} · bound ${figure(data.lowerBound)}`),
  data.observedVariance == null
    ? fact('Observed at the fork', '–', 'no arrivals reported')
    : fact('Observed at the fork', figure(data.observedVariance), `over ${amount(data.arrived, 'arrival')}`),
  fact('In batches', figure(data.batchVariance), 'if run product after product'),
  data.recent?.units > 0 && fact(`Variance, last ${amount(data.recent.units, 'unit')}`, figure(data.recent.variance),
    `bound ${figure(data.recent.lowerBound)} · deviation ${offShare(data.recent.maxDeviation)}`));

const stillImproved = data => data.rules ? 'Still being improved' : 'A draft, still being improved';

function pace(data) {
  if (data.status === 'complete') return 'nothing left to release';
  if (data.waiting?.reason === 'next-period') return 'the rest is to be carried';
  if (data.status === 'queued') return `starts no sooner than ${clock(data.start)}`;
  if (data.taktSeconds == null) return data.wipLimit ? 'a unit goes in when one leaves' : 'not paced';
  return `one every ${duration(data.taktSeconds)}${data.expectedEnd ? ` · ends ${clock(data.expectedEnd)}` : ''}`;
}

function units(data, products) {
  const marks = marksOfLine(data, products);
  return [
    h('div', {class: 'units'},
      h('div', {id: 'latest'}, note('Last released'), strip(data.latest, products, marks.latest)),
      h('div', {id: 'next'}, note(data.next.length > 0 ? 'Next' : 'None next'), strip(data.next, products, marks.next))),
    data.violations > 0 && aboutMarks(),
  ];
}

const queued = data => panel('queued', 'Queued periods', data.queued.length === 0 ? note('None.') : [
  h('div', {class: 'scroll', tabindex: 0}, table(['Period', 'Start', 'Units'],
    data.queued.map(period => [name(period.period), clock(period.start), whole(period.units)]))),
  data.queuedPeriods > data.queued.length && note(`And ${whole(data.queuedPeriods - data.queued.length)} more.`),
]);

const rejected = data => panel('rejections', 'Recent rejections',
  data.rejections.length === 0 ? note('None.') : h('div', {class: 'scroll', tabindex: 0}, rejections(data.rejections)));
