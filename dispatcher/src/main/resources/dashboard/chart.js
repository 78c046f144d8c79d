// Planned, observed and batch variance on one axis. It is logarithmic, as batches are often a hundred times worse,
// but turns linear near the bottom, as a perfect mix has a variance of 0.
import uPlot from './uplot.js';
import {clock, figure} from './words.js';

const SERIES = [
  {field: 'planned', label: 'Planned', colour: '--accent', width: 3, look: 'solid'},
  {field: 'observed', label: 'Observed', colour: '--observed', width: 2.5, dash: [3, 3], look: 'dotted'},
  {field: 'batch', label: 'In batches', colour: '--muted', width: 2, dash: [10, 6], look: 'dashed'},
];
const KNEE = 0.05;

const heightOf = variance => variance == null ? null : Math.asinh(variance / KNEE);
const varianceAt = height => Math.sinh(height) * KNEE;
const style = property => getComputedStyle(document.body).getPropertyValue(property);

/** Returns the function that draws a line's history. */
export function chart(holder, signal) {
  let plot;
  const size = () => ({width: holder.clientWidth, height: 14.5 * parseFloat(style('font-size'))});
  const resizes = new ResizeObserver(() => plot?.setSize(size()));
  resizes.observe(holder);
  signal.addEventListener('abort', () => {
    resizes.disconnect();
    plot?.destroy();
  });
  return line => {
    const samples = extended(line);
    const data = [samples.map(each => each.at / 1000), ...SERIES.map(({field}) => samples.map(each => heightOf(each[field])))];
    if (plot) plot.setData(data);
    else plot = new uPlot({...size(), ...options()}, data, holder);
  };
}

/** The last figures hold until now, unless the period is over. One sample alone would draw nothing. */
function extended({history, status, now}) {
  const last = history.at(-1);
  return last ? [...history, {...last, at: Math.max(last.at + 1000, status === 'complete' ? 0 : Date.parse(now))}] : [];
}

function gridUpTo(height) {
  const top = Math.max(0, Math.ceil(Math.log10(varianceAt(height ?? 0)) - 1e-9));
  return [0, ...Array.from({length: top + 2}, (_, i) => 10 ** (i - 1))].map(heightOf);
}

function options() {
  const em = parseFloat(style('font-size'));
  const axis = {
    stroke: () => style('--muted'), font: `${0.8 * em}px ${style('font-family')}`,
    grid: {stroke: () => style('--rule'), width: 1}, ticks: {show: false},
  };
  const compact = new Intl.NumberFormat('en', {notation: 'compact'});
  return {
    cursor: {y: false, drag: {x: false}},
    legend: {markers: {width: 3, dash: (plot, series) => SERIES[series - 1].look}},
    scales: {y: {range: (plot, least, most) => [-0.2, gridUpTo(most).at(-1)]}},
    axes: [
      {...axis, size: 2 * em, space: 8.5 * em, grid: {show: false}, values: (plot, times) => times.map(time => clock(time * 1000))},
      {...axis, size: 3 * em, splits: plot => gridUpTo(plot.scales.y.max),
        values: (plot, heights) => heights.map(height => compact.format(varianceAt(height)))},
    ],
    series: [
      {label: 'At', value: (plot, time) => time == null ? 'latest' : clock(time * 1000)},
      ...SERIES.map(({label, colour, width, dash}) => ({
        label, width, dash, stroke: () => style(colour), points: {show: false}, paths: uPlot.paths.stepped({align: 1}),
        value(plot, height, series, pointedAt) {
          const shown = pointedAt == null ? plot.data[series]?.at(-1) : height;
          return shown == null ? '–' : figure(varianceAt(shown));
        },
      })),
    ],
  };
}
