// Shows the page that the address names. A page fills `main`, and stops when its signal is aborted.
import {line} from './line.js';
import {overview} from './overview.js';
import {planner} from './planner.js';
import {useZone} from './words.js';

const PAGES = new Map([['#/line', line], ['#/planner', planner]]);
let visit;

function show() {
  visit?.abort();
  visit = new AbortController();
  const [path, ...query] = location.hash.split('?');
  const page = PAGES.get(path) ?? overview;
  for (const link of document.querySelectorAll('nav a')) {
    link.ariaCurrent = (link.hash === '#/planner') === (page === planner) ? 'page' : null;
  }
  const main = document.querySelector('main');
  main.replaceChildren();
  main.className = page.name;
  useZone();
  scrollTo(0, 0);
  page(main, new URLSearchParams(query.join('?')), visit.signal);
}

addEventListener('hashchange', show);
show();
