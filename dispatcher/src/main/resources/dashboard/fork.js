// The trunk and its branches, with a token for each unit in flight.
import {svg} from './dom.js';
import {amount, shortened, whole} from './words.js';

const BRANCHES = 6;
const TOKEN = 26;
const WIDE = {width: 760, fork: 220, branch: 320, end: 540, label: 20};
const NARROW = {width: 340, fork: 62, branch: 96, end: 176, label: 16};

export function fork(line, products, narrow) {
  const size = narrow ? NARROW : WIDE;
  const branches = drawn([...products.values()]);
  const row = branches.length <= 3 ? 68 : 44;
  const height = Math.max(2, branches.length) * row;
  const middle = height / 2;
  const yOf = i => middle + (i - (branches.length - 1) / 2) * row;
  // Only a line that reports arrivals tells what has yet to reach the fork.
  const coming = line.arrived > 0 ? Math.max(0, Math.min(line.released - line.arrived, line.inFlight)) : 0;
  const onTrunk = coming > 0 ? line.latest.slice(-coming).filter(each => products.has(each)) : [];
  // The monitor names only the last units. With more than those on the trunk, nothing says which are on a branch.
  const onBranch = branch =>
    coming > onTrunk.length ? 0 : (branch.inFlight ?? 0) - onTrunk.filter(each => each === branch.name).length;
  const bend = (size.fork + size.branch) / 2;
  const summary = `${whole(line.inFlight)} in flight. ${branches.map(each => `${each.name}: ${state(each)}`).join('. ')}`;

  return svg('svg', {class: 'fork', viewBox: `0 0 ${size.width} ${height}`, role: 'img', 'aria-label': summary},
    svg('text', {class: line.lineHeld ? 'warning' : 'small', x: 0, y: middle - 20}, line.lineHeld ? '❚❚ Line held' : 'Trunk'),
    branches.map((branch, i) => svg('g', {class: `branch ${branch.colour}`},
      svg('title', {}, branch.name),
      svg('path', {class: `rail ${branch.held ? 'stopped' : ''}`,
        d: `M${size.fork} ${middle}C${bend} ${middle} ${bend} ${yOf(i)} ${size.branch} ${yOf(i)}H${size.end - 6}`}),
      tokens(onBranch(branch), () => branch, size.branch, size.end, yOf(i)),
      svg('text', {class: 'label', x: size.end + 14, y: yOf(i) - 2}, shortened(branch.name, size.label)),
      svg('text', {class: branch.held ? 'warning' : 'small', x: size.end + 14, y: yOf(i) + 15},
        narrow && branch.held ? '❚❚ Held' : state(branch)))),
    svg('path', {class: `rail ${line.lineHeld ? 'stopped' : ''}`, d: `M6 ${middle}H${size.fork}`}),
    onTrunk.length > 0 && tokens(coming, i => products.get(onTrunk[i] ?? onTrunk.at(-1)), 0, size.fork, middle));
}

/** Of many products, the held and the largest get a branch each, and the others share one. */
function drawn(products) {
  if (products.length <= BRANCHES) return products;
  const ranked = [...products].sort((a, b) => b.held - a.held || b.units - a.units);
  const others = ranked.slice(BRANCHES - 1);
  const sum = field => others.reduce((total, product) => total + (product[field] ?? 0), 0);
  return [...ranked.slice(0, BRANCHES - 1), {
    name: amount(others.length, 'other'), tag: '…', colour: 'other', heldBranches: sum('held'),
    inFlight: others[0].inFlight == null ? null : sum('inFlight'), released: sum('released'),
  }];
}

const state = branch => [
  branch.held && '❚❚ Held',
  branch.heldBranches > 0 && `${whole(branch.heldBranches)} held`,
  branch.inFlight == null ? `${whole(branch.released)} released` : `${whole(branch.inFlight)} in flight`,
].filter(Boolean).join(' · ');

/** From the right, where the oldest is. What does not fit becomes a number. */
function tokens(count, productAt, left, right, y) {
  const room = Math.floor((right - left) / TOKEN);
  const shown = Math.max(0, count > room ? room - 1 : count);
  return [
    Array.from({length: shown}, (_, i) =>
      svg('g', {class: `token ${productAt(i).colour}`, transform: `translate(${right - (i + 0.5) * TOKEN} ${y})`},
        svg('rect', {x: -12, y: -12, width: 24, height: 24, rx: 6}),
        svg('text', {y: 4}, productAt(i).tag))),
    count > shown
      && svg('text', {class: 'small more', x: right - shown * TOKEN - 2, y: y + 19}, `+${whole(count - shown)}`),
  ];
}
