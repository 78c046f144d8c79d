// Sequence rules in words, with how often a plan breaks each.
import {h, name} from './dom.js';
import {note, panel, table} from './parts.js';
import {MARK, amount, whole} from './words.js';

const NAMES_SHOWN = 6;

function anyOf(given) {
  const all = [given].flat();
  const shown = all.slice(0, NAMES_SHOWN).map(each => h('strong', {}, name(String(each))));
  if (all.length > shown.length) shown.push(amount(all.length - shown.length, 'other'));
  return shown.map((each, i) => [i > 0 && (i === shown.length - 1 ? ' or ' : ', '), each]);
}

const selected = ({products, where}) => where
  ? ['Units with ', Object.entries(where).map(([key, value], i) =>
    [i > 0 && ' and ', h('strong', {}, name(key), ' = ', name(String(value)))])]
  : anyOf(products);

function required(rule) {
  if (rule.atMost != null) return `at most ${rule.atMost} of any ${rule.in} units in a row`;
  if (rule.minRun != null) return `in runs of at least ${rule.minRun}`;
  return ['never directly after ', anyOf(rule.neverAfter)];
}

export const ruleInWords = rule => [selected(rule), ': ', required(rule), Number(rule.priority) > 1 && ` (priority ${rule.priority})`];

/** A rule's name and words, and its count unless that is not known yet. */
export const ruleTable = rows => h('div', {class: 'scroll rule-table', tabindex: 0},
  table(['Rule', 'Violations'], rows.map(row => [
    [h('p', {}, name(row.name)), row.words && note(row.words)],
    row.violations > 0
      ? h('span', {class: 'badge alert rules'}, `${MARK} ${whole(row.violations)}`)
      : h('span', {class: 'state'}, row.violations === 0 ? '✓ None' : '–'),
  ])));

export const aboutMarks = () => note(`${MARK} marks a unit that breaks a rule. Select it to see which.`);

/** The monitor has only the names of a period's rules, so the words are those of the line's settings. */
export function rulesOfLine(line) {
  const ofLine = new Map(line.settings?.sequenceRules?.map(rule => [rule.name, rule]));
  const counted = new Map(line.rules?.map(rule => [rule.name, rule.violations]));
  const names = new Set([...ofLine.keys(), ...counted.keys()]);
  return names.size > 0 && panel('rules', 'Sequence rules',
    ruleTable([...names].map(each => ({
      name: each,
      words: ofLine.has(each) ? ruleInWords(ofLine.get(each)) : 'Not in the line’s settings. See the period’s order.',
      violations: counted.get(each),
    }))),
    note(scope(line), ofLine.size > 0 && ' An order’s rule takes the place of the line’s rule of the same name.'));
}

function scope(line) {
  if (!line.rules) return 'No period is planned under them at present.';
  return ['The counts cover the released and planned units of ', name(line.period), '.',
    line.provisional && ' A search is still improving the plan.'];
}

/** For each unit of a list, its position in its period and the rules that it breaks. */
export function marksAt(positions, marks) {
  const byPosition = new Map(marks?.map(mark => [mark.position, mark.violates]));
  return positions.map(position => ({position, violates: byPosition.get(position)}));
}

/** The marks of a line's `latest` and `next`. A frozen unit of a held branch keeps its position, but is not in `next`. */
export function marksOfLine(line, products) {
  const skipped = new Set(line.coming?.filter(unit => unit.period === line.period && products.get(unit.product)?.held)
    .map(unit => unit.position));
  const ahead = Array.from({length: line.next.length + skipped.size}, (_, i) => line.released + 1 + i);
  return {
    latest: marksAt(line.latest.map((_, i) => line.released - line.latest.length + 1 + i), line.marks),
    next: marksAt(ahead.filter(position => !skipped.has(position)), line.marks),
  };
}
