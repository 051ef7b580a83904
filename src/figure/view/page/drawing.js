// The shapes as SVG elements, which are made once and then moved.

import { conicPath, insidePath, pairText } from "./conics.js";

/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {import("./machine.js").Pair} Pair */
/** @typedef {import("./machine.js").Shape} Shape */
/** @typedef {import("./viewport.js").Viewport} Viewport */

/** Pixels for each point of a pen or a font. */
const POINT = 1.6;
/** In pixels: the ring of a free point, and what lights up about it. */
const RING_RADIUS = 5.5;
const HALO_RADIUS = 16;
/** What lies farther off than so many views is not placed, since browsers round large numbers. */
const FAR_AWAY = 50;

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function addElement(parent, tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return parent.appendChild(element);
}

export class Drawn {
  /**
   * @param {Shape} shape
   * @param {Record<"fills" | "marks" | "labels" | "handles", Element>} layers
   * @param {number} fontSize
   */
  constructor(shape, layers, fontSize) {
    const { color, fill, label, name, opacity, width } = shape;
    this.shape = shape;
    this.element = shape.kind === "dot" ? Drawn.addDot(shape, layers) : addElement(layers.marks, "path", {
      "stroke-width": width * POINT,
      "stroke-dasharray": shape.dashes.map((length) => length * POINT).join(" ") || "none",
    });
    this.element.setAttribute("style", `${color};opacity:${opacity}`);
    if (name !== null) this.element.dataset.name = name;
    this.filling = fill && shape.curve ? addElement(layers.fills, "path", { class: "filled", style: fill }) : null;
    this.label = label && addElement(layers.labels, "text", { style: label.color, "font-size": fontSize * POINT });
    if (label && this.label) {
      this.label.textContent = label.text;
      this.label.classList.toggle("name", label.isName);
    }
    /** Whether it has a real value in this position. */
    this.exists = true;
  }

  /**
   * @param {Shape} shape
   * @param {Record<"marks" | "handles", Element>} layers
   */
  static addDot({ handle, name, width }, layers) {
    if (!handle) return addElement(layers.marks, "circle", { r: (1 + width) * POINT });
    const description = `Free point ${name}. The arrow keys move it.`;
    const group = addElement(layers.handles, "g", { class: "handle", tabindex: 0, role: "application", "aria-label": description });
    addElement(group, "circle", { class: "reach", r: HALO_RADIUS });
    addElement(group, "circle", { class: "ring", r: RING_RADIUS });
    return group;
  }

  /**
   * @param {Machine} machine
   * @param {Viewport} viewport
   */
  update(machine, viewport) {
    const { curve, kind, label, points } = this.shape;
    const pixels = points.map((slots) => viewport.toPixels(machine.point(slots))).filter((pair) => pair.every(Number.isFinite));
    const isNear = (/** @type {Pair} */ pair) => Math.hypot(...pair) < FAR_AWAY * viewport.reach;
    /** @type {Pair | undefined} */
    let anchor;
    if (curve) {
      const conic = viewport.conic(machine.read(curve.coefficients), curve.form);
      const path = conicPath(conic, viewport.reach);
      this.exists = conic.every(Number.isFinite);
      this.element.setAttribute("d", path);
      this.filling?.setAttribute("d", this.exists ? insidePath(withInsideNegative(conic), viewport.reach) : "");
      anchor = path && label?.anchor ? viewport.toPixels(machine.read(label.anchor)) : undefined;
    } else if (kind === "span") {
      const ends = pixels.length > 1 ? clipped(outermost(pixels), FAR_AWAY * viewport.reach) : null;
      this.exists = pixels.length > 1;
      this.element.setAttribute("d", ends ? `M${pairText(ends[0])}L${pairText(ends[1])}` : "");
      anchor = ends ? [(ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2] : undefined;
    } else {
      this.exists = pixels.length > 0;
      anchor = pixels.find(isNear);
      place(this.element, anchor);
    }
    if (label && this.label) {
      const [x, y] = label.offset;
      place(this.label, anchor && isNear(anchor) ? [anchor[0] + x * POINT, anchor[1] - y * POINT] : undefined);
    }
  }
}

/**
 * @param {Element} element
 * @param {Pair | undefined} pixels
 */
function place(element, pixels) {
  element.classList.toggle("absent", !pixels);
  if (pixels) element.setAttribute("transform", `translate(${pairText(pixels)})`);
}

/**
 * As in the still picture, the inside is where the square terms count against the rest.
 * @param {number[]} conic
 */
function withInsideNegative(conic) {
  return conic[0] < 0 ? conic.map((x) => -x) : conic;
}

/**
 * The two ends of points on a line.
 * @param {Pair[]} points
 * @returns {[Pair, Pair]}
 */
function outermost(points) {
  const farthest = (/** @type {Pair} */ [x, y]) =>
    points.reduce((p, q) => (Math.hypot(q[0] - x, q[1] - y) > Math.hypot(p[0] - x, p[1] - y) ? q : p));
  const first = farthest(points[0]);
  return [first, farthest(first)];
}

/**
 * The part of a segment that may be within `reach` of the middle.
 * @param {[Pair, Pair]} ends
 * @param {number} reach
 * @returns {?[Pair, Pair]}
 */
function clipped([[x, y], [u, v]], reach) {
  const length = Math.hypot(u - x, v - y);
  const [dx, dy] = [(u - x) / length, (v - y) / length];
  const nearest = -(x * dx + y * dy);
  const [from, to] = [Math.max(0, nearest - reach), Math.min(length, nearest + reach)];
  return from < to ? [[x + from * dx, y + from * dy], [x + to * dx, y + to * dy]] : null;
}
