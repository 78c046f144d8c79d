// A line's settings in words, with its weekly shifts and the closed days and extra shifts that lie ahead.
import {h, name} from './dom.js';
import {note, panel, table} from './parts.js';
import {amount, sortable, whole} from './words.js';

const DATES_SHOWN = 5;
const AT_END = {
  finish: 'They go on before the next period',
  carry: 'They are carried into the next period',
  close: 'They are dropped, as shortfall',
};
const isoDate = time => sortable(time).slice(0, 10);
const WEEK = ['MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT', 'SUN'];

export function settings({settings: given, hasSettings, now, timeline}) {
  if (!given) {
    return panel('settings', 'Settings',
      note(hasSettings ? 'This release cannot read them.' : 'None are known. Each order gives its own pace and limit.'));
  }
  const {taktSeconds, minTaktSeconds, wipLimit, atEnd, continuous, calendar, frozenUnits} = given;
  const closed = calendar?.closed.filter(date => date >= isoDate(now)) ?? [];
  const rows = [
    taktSeconds && ['Takt', `${taktSeconds} s`],
    minTaktSeconds && ['Shortest takt', `${minTaktSeconds} s, when a period is behind`],
    wipLimit && ['Limit', `${amount(wipLimit, 'unit')} in flight`],
    frozenUnits && ['Frozen zone', amount(frozenUnits, 'unit')],
    ['Units left at the end', AT_END[atEnd]],
    ['Evenness', continuous ? 'Across periods' : 'Within each period'],
    ['Calendar', calendar ? `Works in shifts, by the time of ${calendar.zone}` : 'None, so it works at any time'],
    closed.length > 0 && ['Closed', closed.slice(0, DATES_SHOWN).join(', ')
      + (closed.length > DATES_SHOWN ? ` and ${whole(closed.length - DATES_SHOWN)} more` : '')],
  ];
  return panel('settings', 'Settings',
    h('dl', {}, rows.filter(Boolean).map(([term, value]) => [h('dt', {}, term), h('dd', {}, value)])),
    calendar && shifts(calendar, now, timeline));
}

function shifts(calendar, now, timeline) {
  const running = timeline.shifts?.find(shift => shift.from <= Date.parse(now) && Date.parse(now) < shift.to);
  const isRunning = extra => extra.name === running?.name && extra.date === isoDate(running.from);
  const all = [...calendar.shifts, ...calendar.extra.filter(extra => isRunning(extra) || `${extra.date} ${extra.start}` > sortable(now))];
  const times = ({start, end}) => `${start}–${end}`;
  return all.length === 0 ? note('No shift lies ahead.') : h('div', {class: 'scroll', tabindex: 0},
    table(['Shift', 'Days', 'Time', 'Breaks'], all.map(shift =>
      [name(shift.name), shift.date ?? days(shift.days), times(shift), shift.breaks?.map(times).join(', ') ?? ''])));
}

/** Three or more days in a row are a range. */
function days(list) {
  const short = day => day[0] + day.slice(1).toLowerCase();
  const isRange = list.length > 2 && WEEK.indexOf(list.at(-1)) - WEEK.indexOf(list[0]) === list.length - 1;
  return isRange ? `${short(list[0])}–${short(list.at(-1))}` : list.map(short).join(', ');
}
