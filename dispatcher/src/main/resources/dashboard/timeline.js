// A line's day, hour or last minutes: its shifts, breaks and holds, and each period's planned and released units.
import {h, svg} from './dom.js';
import {note} from './parts.js';
import {amount, clock, shortened, whole} from './words.js';

const SPANS = [['day', 'Day'], ['hour', 'Last hour'], ['minutes', 'Last 5 minutes']];
const LANE = 1.5;
const PLOT = 7;

/** `width` and `em` are in pixels, so that the drawing's text keeps its size on any screen. */
export function timeline(line, width, em) {
  const time = line.timeline;
  return h('section', {id: 'timeline', class: 'panel', 'data-key': 'timeline'},
    h('header', {}, h('h2', {}, 'Planned and released'), h('div', {class: 'filters'}, SPANS.map(([span, label]) =>
      h('button', {name: 'span', value: span, 'aria-pressed': String(span === time.span)}, label)))),
    drawing(time, Date.parse(line.now), width, em),
    h('footer', {}, legend(time), note(remarks(line).filter(Boolean).join(' '))));
}

function drawing(time, now, width, em) {
  const most = Math.max(1, ...time.periods.map(period => Math.max(period.units, period.released.at(-1)?.units ?? 0)));
  const left = (whole(most).length * 0.55 + 0.6) * em;
  const top = LANE * em;
  const bottom = top + PLOT * em;
  const scale = {
    em, top, bottom,
    x: at => Math.round(10 * (left + (width - left) * (Math.min(Math.max(at, time.from), time.to) - time.from) / (time.to - time.from))) / 10,
    y: units => Math.round(10 * (bottom - (PLOT - 1.3) * em * units / most)) / 10,
  };
  const {x, y} = scale;
  const every = Math.ceil(time.ticks.length * 3.4 * em / (width - left));
  const ticks = time.ticks.filter(tick => x(tick.at) < width - 1.3 * em)
    .filter((tick, i) => (time.span === 'day' ? i : Math.round(tick.at / (time.ticks[1].at - time.ticks[0].at))) % every === 0);
  const summary = `${amount(time.periods.length, 'period')} and ${amount(time.holds.length, 'hold')} `
    + `from ${clock(time.from)} to ${clock(time.to)}`;

  return svg('svg', {class: 'timeline', viewBox: `0 0 ${width} ${bottom + 1.4 * em}`, role: 'img', 'aria-label': summary},
    band(time.shifts ? 'off' : 'working', time, scale),
    svg('g', {}, time.shifts?.map(each => shift(each, scale))),
    svg('g', {}, time.holds.map(hold => band(`hold ${hold.wholeLine ? 'whole' : ''}`, hold, scale,
      `${hold.wholeLine ? 'The line' : 'A branch or a work order'} was held from ${clock(hold.from)} to ${clock(hold.to)}`))),
    svg('g', {}, (time.periods.length > 0 ? [0, most] : []).map(units => [
      svg('path', {class: 'grid', d: `M${left} ${y(units)}H${width}`}),
      svg('text', {class: 'units', x: left - 0.4 * em, y: y(units) + 0.25 * em}, whole(units))])),
    svg('g', {}, ticks.map(tick => [
      svg('path', {class: 'tick', d: `M${x(tick.at)} ${bottom}v${0.3 * em}`}),
      svg('text', {x: x(tick.at), y: bottom + 1.2 * em}, tick.label)])),
    svg('g', {}, time.periods.map(each => period(each, time, now, scale))),
    svg('path', {class: 'now', d: `M${x(now)} ${top + 1.1 * em}V${bottom}`}),
    svg('text', {class: 'now', x: Math.min(x(now), width - 1.2 * em), y: top + 0.9 * em}, 'now'));
}

/** A hold or a break of a few seconds still gets a pixel. */
const band = (kind, {from, to}, {x, top, bottom}, title) =>
  svg('rect', {class: kind, x: x(from), y: top, width: Math.max(1, x(to) - x(from)), height: bottom - top},
    title && svg('title', {}, title));

function shift(each, scale) {
  const {x, em} = scale;
  const room = x(each.to) - x(each.from);
  const fits = Math.floor(room / (0.55 * em));
  return svg('g', {class: 'shift'},
    svg('title', {}, `${each.name}, ${clock(each.from)} to ${clock(each.to)}`),
    band('pause', each, scale),
    each.working.filter(part => x(part.to) > x(part.from)).map(part => band('working', part, scale)),
    svg('rect', {class: 'name', x: x(each.from), y: 0, width: Math.max(1, room - 1), height: (LANE - 0.2) * em, rx: 3}),
    (fits >= 8 || fits > each.name.length) && svg('text', {class: 'name', x: x(each.from) + room / 2, y: 0.92 * em}, shortened(each.name, fits)));
}

function period(each, time, now, scale) {
  const {x, y, em} = scale;
  const path = points => points.map((point, i) => `${i === 0 ? 'M' : 'L'}${x(point.at)} ${y(point.units)}`).join('');
  const last = each.released.at(-1);
  const givenUp = each.shortfall > 0 ? `${whole(each.shortfall)} short` : each.carriedOut > 0 && `${whole(each.carriedOut)} carried`;
  const until = !each.complete ? now : givenUp ? each.to : last?.at;
  const released = last ? [{at: Math.min(each.from, each.released[0].at), units: 0}, ...each.released, {...last, at: until}] : [];
  // A point from before the watch began does not say how the period got to the next one.
  const since = Math.max(time.from, time.watchedSince ?? now);
  const ended = givenUp && last && each.to <= time.to;
  return svg('g', {class: 'period'},
    svg('title', {}, `${each.period}: ${whole(last?.units ?? 0)} of ${whole(each.units)} released${givenUp ? `, ${givenUp}` : ''}`),
    svg('path', {class: 'planned', d: path(each.planned)}),
    svg('path', {class: 'released unknown', d: path(between(released, time.from, since))}),
    svg('path', {class: 'released', d: path(between(released, since, time.to))}),
    ended && svg('circle', {class: each.shortfall > 0 ? 'short' : 'carried', cx: x(each.to), cy: y(last.units), r: 0.22 * em}),
    ended && x(each.to) - x(each.from) > 6 * em && svg('text',
      {class: each.shortfall > 0 ? 'short' : 'carried', x: x(each.to), y: y(each.units) - 0.45 * em}, givenUp));
}

/** The part of a curve from one time to another. */
function between(points, from, to) {
  const cutAt = (a, b, at) => ({at, units: a.units + (b.units - a.units) * (at - a.at) / (b.at - a.at)});
  return from >= to ? [] : points.flatMap((point, i) => [
    ...[from, to].filter(at => i > 0 && points[i - 1].at < at && at < point.at).map(at => cutAt(points[i - 1], point, at)),
    ...(from <= point.at && point.at <= to ? [point] : []),
  ]);
}

function legend({shifts}) {
  const key = (label, mark) => h('span', {}, svg('svg', {class: 'timeline', viewBox: '0 0 22 12', 'aria-hidden': 'true'}, mark), label);
  const stroke = kind => svg('path', {class: kind, d: 'M0 6H22'});
  const area = kind => svg('rect', {class: kind, width: 22, height: 12, rx: 2});
  return h('p', {class: 'keys note'}, key('Planned', stroke('planned')), key('Released', stroke('released')),
    key('Hold', area('hold whole')), shifts && [key('Break', area('pause')), key('No shift', area('off'))]);
}

function remarks({timeline: time, hasSettings, known}) {
  const unwatched = time.periods.some(each => each.released.length > 0 && each.from < time.watchedSince);
  return [
    `Times are in ${time.zone}.`,
    time.shifts?.length === 0 && 'No shift in this time.',
    time.nextWork && time.span === 'day' && `Work goes on at ${clock(time.nextWork)}.`,
    known && time.watchedSince > time.from && (hasSettings
      ? `Before ${clock(time.watchedSince)}, when this dispatcher began to watch, holds and progress may be missing`
      : `A line without settings is recorded from when its page is first opened, ${clock(time.watchedSince)}`)
      + (unwatched ? '; the dotted line is an estimate.' : '.'),
  ];
}
