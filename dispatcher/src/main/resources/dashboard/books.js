// The current period's books by product, and the recent periods that ended with units left.
import {h, name} from './dom.js';
import {note, panel, table} from './parts.js';
import {labelled} from './products.js';
import {amount, clock, whole} from './words.js';

const PRODUCTS_SHOWN = 20;
const COLUMNS = [
  {field: 'ordered', label: 'Ordered', sign: '+', always: true},
  {field: 'scrapped', label: 'Scrapped', sign: '+'},
  {field: 'carriedIn', label: 'Carried in', sign: '+'},
  {field: 'released', label: 'Released', sign: '=', always: true},
  {field: 'left', label: 'Left', sign: '+', always: true},
  {field: 'carriedOut', label: 'Carried out', sign: '+'},
  {field: 'shortfall', label: 'Shortfall', sign: '+'},
  {field: 'excess', label: 'Excess', sign: '−'},
];

export function books(line, products) {
  const rows = [...products.values()].map(product => ({
    ...product,
    left: product.units - product.released,
    excess: product.units + product.carriedOut + product.shortfall - product.ordered - product.scrapped - product.carriedIn,
  }));
  const total = field => rows.reduce((sum, row) => sum + row[field], 0);
  const columns = COLUMNS.filter(column => column.always || total(column.field) > 0);
  return panel('books', ['The books of ', name(line.period)],
    h('div', {class: 'scroll', tabindex: 0}, table(
      ['Product', ...columns.map(({label, sign}, i) => i === 0 ? label : `${sign} ${label}`)],
      [[h('strong', {}, 'All'), ...columns.map(({field}) => h('strong', {}, whole(total(field))))],
        ...rows.slice(0, PRODUCTS_SHOWN).map(row => [labelled(row), ...columns.map(({field}) => whole(row[field]))])])),
    rows.length > PRODUCTS_SHOWN && note(`And ${amount(rows.length - PRODUCTS_SHOWN, 'other')}, which All counts too.`),
    line.endedShort.length > 0 && h('ul', {class: 'note'}, [...line.endedShort].reverse().map(ended)));
}

const ended = ({period, end, shortfall, carriedOut}) => h('li', {}, name(period), ` ended${end ? ` at ${clock(end)}` : ''} and `,
  [shortfall > 0 && `dropped ${amount(shortfall, 'unit')}`, carriedOut > 0 && `carried ${amount(carriedOut, 'unit')} on`]
    .filter(Boolean).join(' and '), '.');
