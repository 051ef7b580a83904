// Which part of the plane is in view. Pixels are counted from the middle of the view, and downward.

/** @typedef {import("./machine.js").Pair} Pair */

/** The view may be so many times closer or farther than at first. */
const MOST_ZOOM = 1e7;

export class Viewport {
  /**
   * @param {SVGSVGElement} paper
   * @param {[Pair, Pair]} corners
   */
  constructor(paper, corners) {
    this.paper = paper;
    this.corners = corners;
    /** @type {Pair} */
    this.center = [0, 0];
    /** Pixels for each unit of the plane, with the whole window in view. */
    this.fittingScale = 1;
    this.zoom = 1;
    /** From the middle to a corner. */
    this.reach = 1;
    this.reset();
    this.resize();
  }

  get scale() {
    return this.fittingScale * this.zoom;
  }

  reset() {
    const [low, high] = this.corners;
    this.center = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2];
    this.zoom = 1;
  }

  resize() {
    const box = this.paper.getBoundingClientRect();
    const [[low, high], width, height] = [this.corners, Math.max(box.width, 1), Math.max(box.height, 1)];
    this.fittingScale = Math.min(width / (high[0] - low[0]), height / (high[1] - low[1]));
    this.reach = Math.hypot(width, height) / 2;
    this.paper.setAttribute("viewBox", `${-width / 2} ${-height / 2} ${width} ${height}`);
  }

  /**
   * @param {number[]} place
   * @returns {Pair}
   */
  toPixels([x, y]) {
    return [(x - this.center[0]) * this.scale, (this.center[1] - y) * this.scale];
  }

  /**
   * @param {{clientX: number, clientY: number}} event
   * @returns {Pair}
   */
  pixelsOf(event) {
    const box = this.paper.getBoundingClientRect();
    return [event.clientX - box.left - box.width / 2, event.clientY - box.top - box.height / 2];
  }

  /** @param {Pair} pixels How far the paper moves. */
  pan([x, y]) {
    this.center = [this.center[0] - x / this.scale, this.center[1] + y / this.scale];
  }

  /**
   * @param {number} factor
   * @param {Pair} pixels What stays in its place.
   */
  magnify(factor, [x, y]) {
    this.pan([-x, -y]);
    this.zoom = Math.min(Math.max(this.zoom * factor, 1 / MOST_ZOOM), MOST_ZOOM);
    this.pan([x, y]);
  }

  /**
   * The equation of a curve in pixels.
   * @param {number[]} cycle
   * @param {number[]} form
   */
  conic([k, l, n, m], form) {
    const [[a, b, c], [x, y], scale] = [form.map((entry) => k * entry), this.center, this.scale];
    const [d, e] = [a * x + b * y - l, b * x + c * y - n];
    return [a, -b, c, d * scale, -e * scale, ((d - l) * x + (e - n) * y + m) * scale * scale];
  }
}
