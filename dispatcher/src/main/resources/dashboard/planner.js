// What if: the cycle for typed counts and rules, beside batches. Nothing is sent to a line.
import {h, patch} from './dom.js';
import {note, panel, table, warning} from './parts.js';
import {poll} from './poll.js';
import {legend, marked, strip} from './products.js';
import {ring} from './ring.js';
import {ruleForm} from './rule-form.js';
import {aboutMarks, marksAt, ruleTable} from './rules.js';
import {VARIANCE, amount, evenness, figure, offShare, whole} from './words.js';

const EXAMPLES = ['A=18 B=14', 'A=600 B=400', 'saloon=27 estate=17 van=9 coupe=6'];
const EXAMPLE_WITH_RULES = address('A=12 B=8 C=10', JSON.stringify([
  {name: 'sunroof', products: ['A'], atMost: 2, in: 5},
  {name: 'lots', products: ['B'], minRun: 2},
  {name: 'paint', products: ['B'], neverAfter: ['C'], priority: 2},
]));
const PAUSE_MS = 300;
const RETRY_MS = 1000;
const WORD_SHOWN = 16;
const BATCH_BY_UNIT = 48;

export function planner(main, query, signal) {
  document.title = 'Planner · Evenfeed';
  const input = h('textarea', {id: 'counts', rows: 2, spellcheck: 'false', autocapitalize: 'off'}, query.get('counts') ?? EXAMPLES[0]);
  const message = h('p', {id: 'message', role: 'status'});
  const result = h('div', {class: 'results'});
  let rules = query.get('rules') ?? '';
  const form = ruleForm(rules, json => {
    rules = json;
    changed();
  });
  main.append(h('h1', {}, 'What if?'), h('div', {class: 'panel stack'},
    h('label', {for: 'counts'}, 'Counts, as product=count. A name with spaces gets a line of its own. Nothing is sent to the plant.'),
    input,
    h('div', {class: 'filters'}, EXAMPLES.map(example => h('a', {class: 'example', href: address(example)}, example)),
      h('a', {class: 'example', href: EXAMPLE_WITH_RULES}, 'With rules'), message),
    form,
  ), result);
  poll(() => 'api/status', () => {}, signal);

  let timer;
  let latest = 0;
  async function plan() {
    const turn = ++latest;
    const say = text => {
      patch(message, text);
      result.classList.toggle('outdated', text != null);
    };
    say('Planning…');
    const asked = counts(input.value);
    if (rules) asked.append('sequenceRules', rules);
    const response = await fetch(`api/plan?${asked}`, {signal}).catch(() => null);
    const body = await response?.json().catch(() => null);
    if (signal.aborted || turn !== latest) return;
    if (body && response.ok) {
      say(null);
      patch(result, panels(body));
    } else if (body && response.status === 400) {
      say(`⚠ Cannot plan this: ${body.message}.`);
    } else {
      say(body ? 'Waiting for another plan to finish…' : 'No answer. Trying again…');
      timer = setTimeout(plan, RETRY_MS);
    }
  }
  function changed() {
    history.replaceState(null, '', address(input.value, rules));
    clearTimeout(timer);
    timer = setTimeout(plan, PAUSE_MS);
  }
  input.addEventListener('input', changed);
  signal.addEventListener('abort', () => clearTimeout(timer));
  plan();
}

function address(text, rules) {
  return `#/planner?${new URLSearchParams({counts: text, ...rules && {rules}})}`;
}

/** The last = splits a pair, so a name may hold one. The server judges names and counts. */
function counts(text) {
  const pairs = text.split('\n').map(row => row.trim()).filter(Boolean).flatMap(row => {
    const words = row.replace(/\s*=\s*/g, '=').split(/[,;]?\s+|[,;](?=[^=,;]+=)/);
    return words.every(word => word.includes('=')) ? words : [row];
  });
  return new URLSearchParams(pairs.map(pair => {
    const split = pair.includes('=') ? pair.lastIndexOf('=') : pair.length;
    return [pair.slice(0, split).trim(), pair.slice(split + 1).trim()];
  }));
}

function panels(plan) {
  const products = marked(plan.products);
  const marks = marksAt(plan.sequence.map((_, i) => i + 1), plan.marks);
  const even = plan.sequence.map((each, i) => ({product: products.get(each), units: 1, violates: marks[i].violates}));
  const batches = [...products.values()].sort((a, b) => b.units - a.units).flatMap(product =>
    plan.units <= BATCH_BY_UNIT ? Array(product.units).fill({product, units: 1}) : {product, units: product.units});
  const off = figures => `At worst a product is ${offShare(figures.maxDeviation)} units off its share.`;
  return [
    plan.warnings?.map(warning),
    panel('even', 'Evenfeed', ring(even, plan.variance, plan.rules ? 'The sequence under the rules' : 'The even cycle'),
      h('p', {}, h('strong', {}, `${evenness({...plan, batchVariance: plan.batch.variance})}.`), ' ', off(plan)),
      plan.variance > plan.lowerBound && note(`The bound is ${figure(plan.lowerBound)}, which may be out of reach.`),
      even.length < plan.units && note(`The ring shows the first ${whole(even.length)} of ${amount(plan.units, 'unit')}.`),
      plan.effort < 1 && quickSearch(plan)),
    plan.rules && violations(plan, products, marks),
    panel('batches', 'In batches', ring(batches, plan.batch.variance, 'The same units in batches'),
      h('p', {}, h('strong', {}, 'Product after product.'), ' ', off(plan.batch)), note(VARIANCE)),
    (!plan.rules || plan.steps.length > 0) && panel('steps', 'How it is built', legend(products), plan.steps.length > 0
      ? steps(plan, products)
      : [note(products.size === 1 ? 'One product leaves nothing to arrange.' : 'With three or more products there is no '
        + 'formula. Evenfeed searches for the least variance that keeps every product within one unit of its share.'),
      note('It begins:'), strip(plan.sequence.slice(0, 60), products)]),
  ];
}

function quickSearch({effort, violations}) {
  const share = effort < 0.01 ? 'less than 1' : Math.floor(effort * 100);
  return h('p', {id: 'effort'}, `This is a quick search, with ${share}% of the dispatcher’s effort. The real sequence may `
    + `differ and ${violations > 0 ? 'have fewer violations' : 'be more even'}; “evenfeed plan” gives it.`);
}

const violations = (plan, products, marks) => panel('rules',
  plan.violations === 0 ? 'Every rule is kept' : amount(plan.violations, 'violation'),
  ruleTable(plan.rules), legend(products), strip(plan.sequence, products, marks),
  plan.sequence.length < plan.units && note(`These are the first ${whole(plan.sequence.length)} units. The counts cover all.`),
  plan.marks.length > 0 && aboutMarks());

/** Every word Aᵢ begins with the one before it, so each is a prefix of the cycle. */
function steps(plan, products) {
  let [before, length] = [1, 1];
  const rows = plan.steps.map(({i, p, d, q, r}) => {
    [before, length] = [length, length * q + before];
    return [i, `${whole(p)} = ${whole(q)} × ${whole(d)} + ${whole(r)}`, [
      strip(plan.sequence.slice(0, Math.min(length, WORD_SHOWN)), products),
      length > WORD_SHOWN && note(`… ${amount(length, 'unit')}`),
    ]];
  });
  const copies = plan.steps.at(-1).d;
  return [
    note('The Euclidean Sequencing Algorithm (ESA) divides the counts until nothing is left over. Each step repeats '
      + 'the last pattern as often as the quotient says, and adds the one before it.'),
    table(['Step', 'Division', 'Pattern'], rows),
    h('p', {}, `The cycle is the last pattern${copies === 1 ? '' : `, ${whole(copies)} times over`}.`),
  ];
}
