// Figures, times and alerts in the words of the shop floor.

/** The sign of a broken sequence rule. */
export const MARK = '!';

export const ALERTS = new Map(Object.entries({
  fault: {sign: '✖', label: 'Fault', meaning: 'A fault in Evenfeed has stopped this line.',
    advice: 'It tries again every minute. Keep the log, which has the cause.'},
  'no-working-time': {sign: '∅', label: 'No shifts', meaning: 'Its calendar has no working time ahead.',
    advice: 'Give it a weekly shift, or an extra one that lies ahead.'},
  stalled: {sign: '■', label: 'Stalled', meaning: 'Full, and no unit is reported finished.',
    advice: 'See whether the line stands, or its events are not arriving.'},
  held: {sign: '❚❚', label: 'Held', meaning: 'The line, a branch or a work order is on hold.',
    advice: 'It goes on when it is resumed.'},
  late: {sign: '▲', label: 'Late', meaning: 'Behind its pace.',
    advice: 'Accept a later end, or amend the order.'},
  excess: {sign: '✚', label: 'Excess', meaning: 'More was released than is now ordered.',
    advice: 'Deal with the surplus, then amend the counts to what was released.'},
  rules: {sign: MARK, label: 'Rules', meaning: 'The sequence breaks a rule.',
    advice: 'Warn the stations of the marked units, or amend the order or the rule.'},
  uneven: {sign: '≠', label: 'Uneven', meaning: 'Units reach the fork in a worse order than they left in.',
    advice: 'Look for a buffer or rework loop that reorders them.'},
}));

export const WARNING = {sign: '⚠', label: 'Warning', meaning: 'An input probably did not do what its sender meant.'};

/** What a warning's code means, in the few words that a card has room for. */
export const WARNINGS = new Map(Object.entries({
  'does-not-fit': 'More is ordered than its working time holds',
  'not-carried': 'The next period cannot take the units left, so they go on',
  'field-ignored': 'A field about work orders was ignored',
  'unknown-work-order': 'A work order that is not ordered is on hold',
  'too-late': 'A change came too late for released or frozen units',
  'misses-due': 'A work order will miss its due time',
  'behind-frozen-zone': 'An order waits behind frozen units of a later period',
}));

export const SHORTFALL = {sign: '▽', label: 'Shortfall', meaning: 'Units were dropped at the end of a period.'};

/** Null if the line has had none lately. */
export function shortfallOf({shortfall: {lastPeriod, lastDay}}) {
  if (lastPeriod === 0) return lastDay === 0 ? null : `${amount(lastDay, 'unit')} dropped in the last 24 hours`;
  return `${amount(lastPeriod, 'unit')} dropped by the last period${lastDay > lastPeriod ? `, ${whole(lastDay)} in 24 hours` : ''}`;
}

export const alertOf = alert => ALERTS.get(alert) ?? {sign: '!', label: alert, meaning: '', advice: ''};

export function meaning(alert, line) {
  if (alert === 'held') return whatIsHeld(line);
  if (alert === 'late' && line.lateSeconds >= 1) return `${duration(Math.round(line.lateSeconds))} behind its pace.`;
  if (alert === 'rules' && line.violations > 0) return `${amount(line.violations, 'violation')} of its sequence rules.`;
  return alertOf(alert).meaning;
}

function whatIsHeld({lineHeld, holds}) {
  if (lineHeld) return 'The whole line is on hold.';
  if (!holds) return 'A branch is on hold.';
  const workOrders = amount(holds.workOrders, 'work order');
  return holds.branch ? `A branch and ${workOrders} are on hold.` : `${workOrders} ${holds.workOrders === 1 ? 'is' : 'are'} on hold.`;
}

// A line's record can be a second old, and a page asks once a second.
const SOON_MS = 2000;

const WAITS = new Map(Object.entries({
  'held': () => 'Waits for a resume',
  'next-period': () => 'Its period is over; the rest joins the next order',
  'no-working-time': () => 'Waits for a shift to be added to its calendar',
  'before-start': until => `Waits for a period that starts at ${clock(until)}`,
  'outside-shift': until => `Off shift until ${clock(until)}`,
  'break': until => `On a break until ${clock(until)}`,
  'limit': () => 'Waits for a unit to leave the line',
  'takt': (until, now) => Date.parse(until) - Date.parse(now) < SOON_MS ? 'Releasing at its takt' : `Next unit at ${clock(until)}`,
  'catching-up': () => 'Catching up on orders and events',
  'searching': () => 'Waits for its sequence to be planned',
}));

/** Why the line's next unit does not go. */
export const waitsFor = ({reason, until}, now) => WAITS.get(reason)?.(until, now) ?? `Waits: ${reason}`;

export const VARIANCE = 'Variance is how much the gaps between units of the same product vary. Lower is more even.';

export const whole = number => number.toLocaleString('en');

export const amount = (number, noun) => `${whole(number)} ${noun}${number === 1 ? '' : 's'}`;

export const figure = number => number.toLocaleString('en',
  number >= 100 ? {maximumFractionDigits: 0} : number >= 0.1 ? {maximumFractionDigits: 2} : {maximumSignificantDigits: 2});

/** Cut, never rounded up: a product that is 0.999 off its share is not a whole unit off. */
export const offShare = units => figure(Math.floor(Math.abs(units) * 100 + 1e-9) / 100);

export function evenness({variance, lowerBound, batchVariance, optimal}) {
  if (variance <= lowerBound) return 'As even as possible';
  if (optimal) return 'The best possible plan';
  const lost = (variance - lowerBound) / Math.max(batchVariance - lowerBound, Number.MIN_VALUE);
  return lost < 0.1 ? 'Close to even' : lost < 0.5 ? 'Partly bunched' : 'Bunched, like batches';
}

export function duration(seconds) {
  if (seconds < 300) return `${seconds < 10 ? figure(seconds) : Math.round(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${whole(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}

export const BROWSER_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;
let formats;

/** Sets the zone of all times on the page. One that the browser does not know leaves them in the browser's own. */
export function useZone(zone = BROWSER_ZONE) {
  if (formats?.zone === zone) return;
  const inZone = timeZone => ({
    zone,
    time: new Intl.DateTimeFormat('en-GB', {timeZone, timeStyle: 'medium'}),
    dayAndTime: new Intl.DateTimeFormat('en-GB',
      {timeZone, weekday: 'short', day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit'}),
    inAnotherYear: new Intl.DateTimeFormat('en-GB', {timeZone, dateStyle: 'medium', timeStyle: 'short'}),
    sortable: new Intl.DateTimeFormat('sv-SE', {timeZone, dateStyle: 'short', timeStyle: 'medium'}),
  });
  try {
    formats = inZone(zone);
  } catch {
    formats = inZone(undefined);
  }
}

/** As 2026-03-02 06:00:00, in the page's zone. */
export const sortable = time => formats.sortable.format(new Date(time));

/** In the page's zone, with the date unless it is today's. */
export function clock(time) {
  const [then, today] = [time, Date.now()].map(sortable);
  const sharesWithToday = length => then.startsWith(today.slice(0, length));
  return (sharesWithToday(10) ? formats.time : sharesWithToday(4) ? formats.dayAndTime : formats.inAnotherYear).format(new Date(time));
}

const LETTERS = new Intl.Segmenter();

export const letters = text => Array.from(LETTERS.segment(text), letter => letter.segment);

export function shortened(text, most) {
  const all = letters(text);
  return all.length <= most ? text : `${all.slice(0, most - 6).join('')}…${all.slice(-5).join('')}`;
}
