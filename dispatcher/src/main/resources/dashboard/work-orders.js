// The progress of work orders: those of a line's period, and the one that a search has found.
import {h} from './dom.js';
import {clipped, note, panel, table} from './parts.js';
import {productIn} from './products.js';
import {amount, clock, whole} from './words.js';

const HELD_SHOWN = 20;

/** Nothing if the period has no work orders and the line holds none. */
export function workOrders(line, products) {
  const totals = line.workOrderTotals;
  const held = line.heldWorkOrders ?? [];
  if (!totals && held.length === 0) return null;
  // A hold that is newer than the period's record is on the line's list only.
  const rows = (line.workOrders ?? []).map(row => ({...row, held: held.includes(row.id)}))
    .sort((a, b) => rank(a, line.now) - rank(b, line.now));
  return panel('work-orders', 'Work orders',
    totals && note(`This period has ${whole(totals.total)}, of which ${whole(totals.total - totals.finished)} with units left to release.`,
      rows.length < totals.total && (rows.length > 0
        ? ` These are the ${whole(rows.length)} nearest to the next unit; a search finds the others.`
        : ' The monitor does not list them; a search finds each.')),
    held.length > 0 && h('p', {id: 'held-work-orders'}, h('span', {class: 'badge alert held'}, '❚❚ On hold'), ' ',
      held.slice(0, HELD_SHOWN).map((id, i) => [i > 0 && ', ', clipped(id)]),
      held.length > HELD_SHOWN && ` and ${whole(held.length - HELD_SHOWN)} more`),
    rows.length > 0 && workOrderTable(rows, products, line.now));
}

/** A column that no work order has a value for is left out. */
export function workOrderTable(rows, products, now) {
  const columns = [
    ['Work order', row => clipped(row.id)],
    ['State', row => state(row, now)],
    ['Released', released],
    ['Completed', row => whole(row.completed)],
    ['Product', row => productIn(products, row.product)],
    ['Expected end', row => row.expectedAt && clock(row.expectedAt)],
    ['Due', row => row.dueAt && clock(row.dueAt)],
    ['Period', row => row.period && clipped(row.period)],
    ['Remarks', remarks],
  ].filter(([, cell]) => rows.some(cell));
  return h('div', {class: 'scroll listing', tabindex: 0},
    table(columns.map(([heading]) => heading), rows.map(row => columns.map(([, cell]) => cell(row)))));
}

const isHeld = row => row.held && row.left > 0;

const missesDue = (row, now) =>
  row.left > 0 && row.dueAt != null && Math.max(Date.parse(row.expectedAt ?? now), Date.parse(now)) > Date.parse(row.dueAt);

const inFlight = row => row.released - row.completed - row.scrapped;

/** Those that need attention come first, then the running ones, the waiting ones and the finished ones. */
function rank(row, now) {
  if (isHeld(row) || row.expedited || missesDue(row, now)) return 0;
  if (row.left > 0) return row.released > 0 ? 1 : 2;
  return 3;
}

function state(row, now) {
  const marks = [
    isHeld(row) && h('span', {class: 'badge alert held'}, '❚❚ Held'),
    missesDue(row, now) && h('span', {class: 'badge alert late'}, '▲ Misses due time'),
    row.expedited && h('span', {class: 'badge expedited'}, '» Expedited'),
  ].filter(Boolean);
  return marks.length > 0 ? h('span', {class: 'badges'}, marks) : h('span', {class: 'state'}, stage(row));
}

function stage(row) {
  if (row.left > 0) return row.released > 0 ? '▸ Running' : '○ Waiting';
  if (row.dropped > 0 || row.carriedOut > 0) return '○ Ended';
  if (row.released === 0) return '○ Cancelled';
  return inFlight(row) > 0 ? '✓ All released' : '✓ Completed';
}

function released(row) {
  const all = row.released + row.left + (row.carriedOut ?? 0) + (row.dropped ?? 0);
  return [h('progress', {max: Math.max(1, all), value: row.released, 'aria-hidden': 'true'}), `${whole(row.released)} of ${whole(all)}`];
}

function remarks(row) {
  const parts = [
    row.scrapped > 0 && `${whole(row.scrapped)} scrapped`,
    row.carriedOut > 0 && `${amount(row.carriedOut, 'unit')} carried on`,
    row.dropped > 0 && `${amount(row.dropped, 'unit')} dropped`,
    row.carriedFrom && ['carried from ', clipped(row.carriedFrom)],
  ].filter(Boolean);
  return parts.length > 0 && parts.map((part, i) => [i > 0 && ', ', part]);
}
