// Builds elements and updates them in place. A string only ever becomes a text node, so a name cannot become markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null && value !== false) element.setAttribute(name, value);
  }
  element.append(...children.flat(Infinity).filter(child => child != null && child !== false));
  return element;
}

export const h = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** A user's text, isolated so that right-to-left letters do not reorder what stands around them. */
export const name = text => h('bdi', {}, text);

/** Makes the parent's children like these, keeping the nodes it can, and with them focus, selection and scroll. */
export function patch(parent, ...children) {
  const focused = document.activeElement;
  morphChildren(parent, h('div', {}, children));
  if (focused !== document.activeElement && focused?.isConnected) focused.focus({preventScroll: true});
}

const keyOf = node => node.dataset?.key;

function morphChildren(parent, wanted) {
  const keyed = new Map([...parent.children].filter(keyOf).map(node => [keyOf(node), node]));
  let place = parent.firstChild;
  for (const node of [...wanted.childNodes]) {
    const old = keyOf(node) ? keyed.get(keyOf(node)) : place;
    const kept = old?.nodeName === node.nodeName && keyOf(old) === keyOf(node) ? morph(old, node) : node;
    if (kept === place) place = place.nextSibling;
    else parent.insertBefore(kept, place);
  }
  while (place) {
    const next = place.nextSibling;
    place.remove();
    place = next;
  }
}

function morph(old, node) {
  if (old.nodeType === Node.TEXT_NODE) {
    if (old.data !== node.data) old.data = node.data;
  } else if (!old.isEqualNode(node)) {
    old.getAttributeNames().filter(each => !node.hasAttribute(each)).forEach(each => old.removeAttribute(each));
    for (const {name, value} of node.attributes) {
      if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    }
    morphChildren(old, node);
  }
  return old;
}
