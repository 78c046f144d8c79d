// How many units each product is ahead of or behind its share of what has been released.
import {h, svg} from './dom.js';
import {note, table} from './parts.js';
import {labelled} from './products.js';
import {offShare, whole} from './words.js';

const FEW = 8;

export function shares(products, showAll) {
  const all = [...products.values()];
  const furthest = [...all].sort((a, b) => Math.abs(b.deviation) - Math.abs(a.deviation));
  const scale = Math.max(1, Math.abs(furthest[0]?.deviation ?? 0));
  const shown = showAll || all.length <= FEW ? all : furthest.slice(0, FEW);
  return [
    h('div', {class: 'scroll', tabindex: 0}, table(['Product', 'Released', '', 'Units'], shown.map(product => [
      labelled(product), `${whole(product.released)} / ${whole(product.units)}`, bar(product, scale), distance(product),
    ]))),
    note('A product that runs ahead piles up at the fork. ', all.length > FEW
      && h('button', {}, showAll ? `Show the ${FEW} furthest off` : `Show all ${whole(all.length)} products`)),
  ];
}

function bar({deviation, colour}, scale) {
  const length = 50 * Math.abs(deviation) / scale;
  return svg('svg', {class: `bar ${colour}`, viewBox: '0 0 100 10', preserveAspectRatio: 'none', 'aria-hidden': 'true'},
    svg('rect', {class: 'track', y: 2, width: 100, height: 6}),
    svg('rect', {x: deviation < 0 ? 50 - length : 50, y: 2, width: length, height: 6}),
    svg('path', {d: 'M50 0V10'}));
}

const distance = ({deviation}) =>
  Math.abs(deviation) < 0.01 ? 'on share' : `${offShare(deviation)} ${deviation > 0 ? 'ahead' : 'behind'}`;
