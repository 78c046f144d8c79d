// The planner's sequence rules: a list, and a form that adds to it. The server judges them.
import {h, name, patch} from './dom.js';
import {note} from './parts.js';
import {ruleInWords} from './rules.js';

const KINDS = {atMost: 'Spacing', minRun: 'Lots', neverAfter: 'Never after'};

const field = (label, control, kind) => h('label', {'data-kind': kind, class: control.type}, label, control);

const text = (id, more) =>
  h('input', {name: id, type: 'text', required: '', autocomplete: 'off', spellcheck: 'false', autocapitalize: 'off', ...more});

const number = (id, value, max) => h('input', {name: id, type: 'number', required: '', min: 1, max, value});

const names = typed => typed.split(',').map(each => each.trim()).filter(Boolean);

/** `json` is the list as the address has it. `changed` is given the new list, which is '' if it is empty. */
export function ruleForm(json, changed) {
  let rules = parsed(json);
  const list = h('ul', {id: 'rule-list'});
  const kind = h('select', {name: 'kind'}, Object.entries(KINDS).map(([value, label]) => h('option', {value}, label)));
  const form = h('form', {},
    field('Name', text('rule', {maxlength: 100})),
    field('Kind', kind),
    field('Products, with commas', text('products')),
    field('At most', number('atMost', 1, 500), 'atMost'),
    field('In any', number('in', 3, 500), 'atMost'),
    field('Shortest run', number('minRun', 2, 500), 'minRun'),
    field('Never directly after', text('neverAfter'), 'neverAfter'),
    field('Priority', number('priority', 1, 1000)),
    h('button', {}, 'Add rule'));
  const summary = h('summary', {}, 'Sequence rules');

  const showList = () => patch(list, rules.map((rule, i) => h('li', {},
    h('div', {}, h('p', {}, name(String(rule.name))), note(ruleInWords(rule))),
    h('button', {value: i, 'aria-label': `Remove the rule ${rule.name}`}, 'Remove'))));

  /** A disabled field is neither checked nor read. */
  function showFields() {
    for (const label of form.querySelectorAll('[data-kind]')) {
      label.hidden = label.dataset.kind !== kind.value;
      label.control.disabled = label.hidden;
    }
  }

  function set(others) {
    rules = others;
    showList();
    changed(rules.length > 0 ? JSON.stringify(rules) : '');
  }

  kind.addEventListener('change', showFields);
  form.addEventListener('submit', event => {
    event.preventDefault();
    const added = ruleOf(Object.fromEntries(new FormData(form)));
    set([...rules.filter(rule => rule.name !== added.name), added]);
    form.elements.rule.value = '';
  });
  list.addEventListener('click', event => {
    const button = event.target.closest('button');
    if (!button) return;
    set(rules.filter((_, i) => i !== Number(button.value)));
    if (!button.isConnected) summary.focus();
  });
  showList();
  showFields();
  return h('details', {id: 'rule-form', open: json !== '' && ''}, summary, list, form,
    note('Priority 1 matters most. To change a rule, add it again under its name.'));
}

const ruleOf = given => ({
  name: given.rule.trim(),
  products: names(given.products),
  ...given.kind === 'atMost' && {atMost: Number(given.atMost), in: Number(given.in)},
  ...given.kind === 'minRun' && {minRun: Number(given.minRun)},
  ...given.kind === 'neverAfter' && {neverAfter: names(given.neverAfter)},
  ...Number(given.priority) !== 1 && {priority: Number(given.priority)},
});

/** What cannot be read is left out of the list. The server's answer says what is wrong with it. */
function parsed(json) {
  try {
    return JSON.parse(json).filter(rule =>
      rule?.name != null && (rule.products ?? rule.where) && (rule.atMost ?? rule.minRun ?? rule.neverAfter) != null);
  } catch {
    return [];
  }
}
