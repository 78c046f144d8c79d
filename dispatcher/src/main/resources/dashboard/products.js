// Gives each product a colour and a short tag, so that it is never known by colour alone.
import {h, name} from './dom.js';
import {clipped} from './parts.js';
import {MARK, amount, letters, whole} from './words.js';

const COLOURS = 8;
const LEGEND_MOST = 16;

/** By name. Tags are the first letters if one or two tell all products apart, and else numbers. */
export function marked(products) {
  const starts = [1, 2].map(length =>
    products.map(product => letters(product.name.slice(0, 32)).slice(0, length).join('').toUpperCase()));
  const tags = starts.find(each => new Set(each).size === products.length);
  return new Map(products.map((product, i) =>
    [product.name, {...product, tag: tags?.[i] ?? String(i + 1), colour: `c${i % COLOURS}`}]));
}

const chip = product => h('span', {class: `chip ${product.colour}`, title: product.name}, product.tag);

function markedChip(product, {position, violates}) {
  const words = `Unit ${whole(position)}, ${product.name}, breaks ${violates.join(', ')}`;
  return h('span', {class: `chip marked ${product.colour}`, tabindex: 0, role: 'img', 'aria-label': words, title: words, 'data-key': position},
    product.tag, MARK, h('span', {class: 'reason'}, violates.map((rule, i) => [i > 0 ? ', ' : ' ', name(rule)])));
}

export const labelled = product => h('span', {class: 'labelled'}, chip(product), name(product.name));

/** A product of another period has no colour. */
export const productIn = (products, product) =>
  h('span', {class: 'labelled'}, products.has(product) && chip(products.get(product)), clipped(product));

/** `marks` has an item for each name, if it is given. */
export const strip = (names, products, marks = []) => h('div', {class: 'strip'}, names.map((each, i) =>
  products.has(each) && (marks[i]?.violates ? markedChip(products.get(each), marks[i]) : chip(products.get(each)))));

export function legend(products) {
  const all = [...products.values()];
  return h('p', {class: 'legend'},
    all.slice(0, LEGEND_MOST).map(product => h('span', {}, labelled(product), ` × ${whole(product.units)}`)),
    all.length > LEGEND_MOST && h('span', {}, `and ${amount(all.length - LEGEND_MOST, 'other')}`));
}
