// Single units: those that come next, with the frozen zone, and those that a search has found.
import {h} from './dom.js';
import {clipped, note, panel, table} from './parts.js';
import {productIn} from './products.js';
import {MARK, amount, clock, whole} from './words.js';

const STATES = new Map(Object.entries({
  planned: '○ Planned',
  announced: '❄ Frozen',
  released: '▸ Released',
  arrived: '▸ At the fork',
  completed: '✓ Completed',
  scrapped: '✖ Scrapped',
  dropped: '▽ Dropped',
}));

/** Nothing for a line that has neither work orders nor a frozen zone. */
export function coming(line, products) {
  if (!line.coming && !line.frozen && !line.hasWorkOrders && !line.adherence) return null;
  const units = line.coming ?? [];
  return panel('coming', 'Coming units',
    note(zone(line.frozen), ' ', adherence(line)),
    line.waiting?.reason === 'held' && units.some(unit => unit.expectedAt)
      && note('The line waits for a resume, so these units will come later than shown.'),
    units.length > 0
      ? unitTable(units, products, units.some(unit => unit.period !== line.period))
      : note(line.coming || (line.status === 'complete' && line.queuedPeriods === 0)
        ? 'None can be released now.'
        : 'The monitor does not list them; “evenfeed schedule” does.'));
}

function zone(frozen) {
  if (!frozen) return 'No unit is frozen, so the sequence can still change.';
  return `${frozen === 1 ? 'The next unit is' : `The next ${whole(frozen)} units are`} announced and frozen.`;
}

function adherence({adherence: order}) {
  if (!order) return null;
  if (order.outOfOrder === 0) return `Arrivals in this period: ${whole(order.arrived)}, all in order.`;
  return h('strong', {class: 'out-of-order'}, `Arrivals in this period: ${whole(order.arrived)}, of which `
    + `${whole(order.outOfOrder)} out of order, by up to ${amount(order.furthestBehind, 'place')}.`);
}

/** A column that no unit has a value for is left out. */
export function unitTable(units, products, withPeriod) {
  const columns = [
    ['Seq', unit => unit.seq != null && whole(unit.seq)],
    ['State', state],
    ['Expected', unit => unit.expectedAt && clock(unit.expectedAt)],
    ['Product', unit => productIn(products, unit.product)],
    ['Breaks rule', unit => unit.violates && violates(unit.violates)],
    ['Work order', unit => unit.workOrder && clipped(unit.workOrder)],
    ['Serial', unit => unit.serial && clipped(unit.serial)],
    ['Replaces', unit => unit.replaces && `seq ${whole(unit.replaces)}`],
    ['Period', unit => withPeriod && clipped(unit.period)],
    ['Attributes', unit => unit.attributes && attributes(unit.attributes)],
  ].filter(([, cell]) => units.some(cell));
  return h('div', {class: 'scroll listing', tabindex: 0},
    table(columns.map(([heading]) => heading), units.map(unit => columns.map(([, cell]) => cell(unit)))));
}

const state = unit => h('span', {class: 'badges'},
  h('span', {class: `state ${unit.state}`}, STATES.get(unit.state) ?? unit.state),
  unit.held && h('span', {class: 'badge alert held'}, '❚❚ Held'));

const violates = rules => rules.map(rule => [h('span', {class: 'badge alert rules'}, `${MARK} `, clipped(rule)), ' ']);

const attributes = given => Object.entries(given).map(([key, value]) =>
  h('span', {class: 'attribute'}, h('span', {class: 'note'}, clipped(key)), ' ', clipped(value)));
