// Finds a serial or a work order on one line. A search writes to Kafka, so only the form starts one, and never an address.
import {h, name, patch} from './dom.js';
import {note, sentence} from './parts.js';
import {unitTable} from './units.js';
import {amount, clock} from './words.js';
import {workOrderTable} from './work-orders.js';

// The server gives up after 10 seconds.
const TIMEOUT_MS = 15000;

/** `products()` gives the line's products at the time of an answer. */
export function search(line, products) {
  const label = 'Find a serial or a work order';
  const input = h('input', {id: 'wanted', type: 'search', required: '', autocomplete: 'off', spellcheck: 'false', autocapitalize: 'off'});
  const button = h('button', {}, 'Find');
  const form = h('form', {role: 'search'}, h('h2', {}, h('label', {for: 'wanted'}, label)), input, button);
  const result = h('div', {id: 'found', class: 'stack', role: 'status'});
  form.addEventListener('submit', async event => {
    event.preventDefault();
    const text = input.value.trim();
    button.disabled = true;
    patch(result, note('Asking the line…'));
    const {answers, message} = await ask(line, text);
    button.disabled = false;
    // A scanner types the next serial over this one.
    if (document.activeElement === input && input.value.trim() === text) input.select();
    patch(result, answers ? found(text, answers, products()) : h('p', {class: 'refused'}, '⚠ Cannot search. ', sentence(message)));
  });
  return h('section', {id: 'search', class: 'panel', hidden: ''}, form, result);
}

async function ask(line, text) {
  try {
    const response = await fetch(`api/find?${new URLSearchParams({line, text})}`,
      {headers: {'Evenfeed-Page': 'line'}, signal: AbortSignal.timeout(TIMEOUT_MS)});
    const body = await response.json();
    return response.ok ? {answers: body} : {message: body.message};
  } catch {
    return {message: 'Evenfeed does not answer'};
  }
}

function found(text, {serial, workOrder}, products) {
  if (serial.units.length === 0 && !workOrder.workOrders) {
    return h('p', {}, 'This line has no unit with the serial ', h('strong', {}, name(text)),
      ', and no such work order. Give the whole name, with its upper and lower case.');
  }
  const heading = (kind, answer) => h('p', {}, `${kind} `, h('strong', {}, name(text)), h('span', {class: 'note'}, ` as of ${clock(answer.at)}`));
  return [
    serial.units.length > 0 && [heading('Serial', serial), unitTable(serial.units, products, true)],
    workOrder.workOrders && [
      heading('Work order', workOrder),
      workOrderTable(workOrder.workOrders, products, workOrder.at),
      workOrder.units.length > 0 && unitTable(workOrder.units, products, true),
      workOrder.more && note(`These are its first ${amount(workOrder.units.length, 'unit')}.`),
    ],
  ];
}
