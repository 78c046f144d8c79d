// A cycle as a ring, read clockwise from the top.
import {svg} from './dom.js';
import {figure} from './words.js';

const RADIUS = 84;
const TAGGED_SHARE = 1 / 72;

const point = turn => [Math.sin(2 * Math.PI * turn) * RADIUS, -Math.cos(2 * Math.PI * turn) * RADIUS];

/** Each run is a product and how many of its units follow each other. A run that `violates` rules gets a pointer. */
export function ring(runs, variance, label) {
  const total = runs.reduce((sum, run) => sum + run.units, 0);
  const gap = Math.min(0.003, 0.1 / runs.length);
  let done = 0;
  return svg('svg', {class: 'ring', viewBox: '-100 -104 200 204', role: 'img', 'aria-label': label},
    runs.map(({product, units, violates}) => {
      const from = done / total;
      const share = units / total;
      const inset = Math.min(gap, share / 4) / 2;
      const [x, y] = point(from + share / 2);
      const arcTo = turn => `A${RADIUS} ${RADIUS} 0 0 1 ${point(turn)}`;
      done += units;
      return svg('g', {class: product.colour},
        svg('title', {}, product.name, violates && ` breaks ${violates.join(', ')}`),
        violates && svg('path', {class: 'mark', d: 'M0 -72l3 7h-6z', transform: `rotate(${360 * (from + share / 2)})`}),
        svg('path', {d: `M${point(from + inset)}${arcTo(from + share / 2)}${arcTo(from + share - inset)}`}),
        share >= TAGGED_SHARE && svg('text', {class: 'tag', x, y: y + 2.5}, product.tag));
    }),
    svg('path', {class: 'start', d: 'M0 -103l6 3-6 3z'}),
    svg('text', {class: 'figure', y: 4}, figure(variance)),
    svg('text', {class: 'caption', y: 20}, 'variance'));
}
