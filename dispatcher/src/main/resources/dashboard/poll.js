// Asks the server once a second, for ever, and says how far its answers can be trusted.
import {patch} from './dom.js';
import {clock} from './words.js';

const EVERY_MS = 1000;
const PATIENCE_MS = 5000;
let lastAnswer;

/** Returns a function that asks again at once, for when `url()` has changed. */
export function poll(url, render, signal) {
  let timer;
  let latest = 0;
  async function ask() {
    clearTimeout(timer);
    const turn = ++latest;
    const {data, refusal} = await get(url());
    if (signal.aborted || turn !== latest) return;
    timer = setTimeout(ask, EVERY_MS);
    lastAnswer = data?.now ?? lastAnswer;
    announce(...trust(data, refusal));
    if (data) render(data);
  }
  signal.addEventListener('abort', () => clearTimeout(timer));
  ask();
  return ask;
}

async function get(url) {
  try {
    const response = await fetch(url, {signal: AbortSignal.timeout(PATIENCE_MS)});
    const body = await response.json();
    return response.ok ? {data: body} : {refusal: body.message};
  } catch {
    return {};
  }
}

function trust(data, refusal) {
  if (refusal) return ['stale', 'Not live', `This address cannot be shown: ${refusal}.`];
  if (!data) {
    const since = lastAnswer ? ` What you see is from ${clock(lastAnswer)}.` : '';
    return ['stale', 'Not live', `Evenfeed does not answer.${since} This page keeps trying.`];
  }
  if (data.freshness === 'cut_off') {
    return ['stale', 'Not live', 'Evenfeed cannot reach Kafka. What you see may be old, and units may not be going out.'];
  }
  if (data.freshness === 'loading') {
    return ['stale', 'Loading', 'Evenfeed is still loading the lines. Some may be missing or out of date.'];
  }
  if (data.notReady) {
    return ['waiting', 'Not ready', `This dispatcher is not ready: ${data.notReady}. Its lines wait until it is.`];
  }
  return ['live', `Live ${clock(data.now)}`, null];
}

function announce(state, label, notice) {
  document.body.dataset.state = state;
  patch(document.getElementById('state'), label);
  patch(document.getElementById('notice'), notice);
}
