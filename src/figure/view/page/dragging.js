// Moving points and the paper, by mouse, touch and keyboard.

/** @typedef {import("./drawing.js").Drawn} Drawn */
/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {import("./machine.js").Pair} Pair */
/** @typedef {import("./machine.js").Shape} Shape */
/** @typedef {import("./viewport.js").Viewport} Viewport */

/** In pixels: how far from a free point it can be taken, by a mouse and by a finger. */
const MOUSE_REACH = 16;
const FINGER_REACH = 28;
/** In pixels: the step of an arrow key, and that with Shift. */
const KEY_STEP = 4;
const LONG_KEY_STEP = 24;
/** A point on a curve is aimed at the pointer so many times, and at most so often half as far. */
const AIMS = 3;
const HALVINGS = 12;
export const ZOOM_STEP = 1.3;
/** So many pixels of scrolling double the size. A line of scrolling counts as so many pixels. */
const SCROLL_PER_DOUBLING = 350;
const SCROLL_LINE = 30;

/** @type {Record<string, Pair | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
/** @type {Record<string, number | undefined>} */
const ZOOM_KEYS = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

export class Dragging {
  /**
   * @param {Machine} machine
   * @param {Viewport} viewport
   * @param {Drawn[]} handles
   * @param {() => void} changed
   */
  constructor(machine, viewport, handles, changed) {
    this.machine = machine;
    this.viewport = viewport;
    this.handles = handles;
    this.changed = changed;
    /**
     * The pointers that are down: where each is, what it holds, and from there to that point.
     * @type {Map<number, {pixels: Pair, held: ?Shape, grip: Pair}>}
     */
    this.pointers = new Map();
    const { paper } = viewport;
    paper.addEventListener("pointerdown", (event) => this.press(event));
    paper.addEventListener("pointermove", (event) => this.slide(event));
    paper.addEventListener("lostpointercapture", (event) => this.pointers.delete(event.pointerId));
    paper.addEventListener("wheel", (event) => this.scroll(event), { passive: false });
    paper.addEventListener("keydown", (event) => this.type(event));
  }

  /** @param {Shape} shape */
  pixelsOf(shape) {
    return this.viewport.toPixels(this.machine.point(shape.points[0]));
  }

  /** @param {PointerEvent} event */
  press(event) {
    if (event.button !== 0) return;
    const [x, y] = this.viewport.pixelsOf(event);
    let reach = event.pointerType === "mouse" ? MOUSE_REACH : FINGER_REACH;
    /** @type {{pixels: Pair, held: ?Shape, grip: Pair}} */
    let pointer = { pixels: [x, y], held: null, grip: [0, 0] };
    /** @type {SVGElement} */
    let focused = this.viewport.paper;
    for (const { shape, element } of this.handles) {
      const [u, v] = this.pixelsOf(shape);
      if (Math.hypot(u - x, v - y) < reach) {
        reach = Math.hypot(u - x, v - y);
        [pointer, focused] = [{ pixels: [x, y], held: shape, grip: [u - x, v - y] }, element];
      }
    }
    this.pointers.set(event.pointerId, pointer);
    this.viewport.paper.setPointerCapture(event.pointerId);
    event.preventDefault();
    focused.focus({ preventScroll: true });
  }

  /** @param {PointerEvent} event */
  slide(event) {
    const pointer = this.pointers.get(event.pointerId);
    if (!pointer) return;
    const [before, now] = [pointer.pixels, this.viewport.pixelsOf(event)];
    const other = [...this.pointers.values()].find((any) => any !== pointer && !any.held);
    pointer.pixels = now;
    if (pointer.held) {
      this.move(pointer.held, [now[0] + pointer.grip[0], now[1] + pointer.grip[1]]);
    } else if (other) {
      const apart = (/** @type {Pair} */ [x, y]) => Math.max(1, Math.hypot(x - other.pixels[0], y - other.pixels[1]));
      this.viewport.pan([(now[0] - before[0]) / 2, (now[1] - before[1]) / 2]);
      this.viewport.magnify(apart(now) / apart(before), [(now[0] + other.pixels[0]) / 2, (now[1] + other.pixels[1]) / 2]);
    } else {
      this.viewport.pan([now[0] - before[0], now[1] - before[1]]);
    }
    this.changed();
  }

  /** @param {WheelEvent} event */
  scroll(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : SCROLL_LINE);
    this.viewport.magnify(2 ** (-pixels / SCROLL_PER_DOUBLING), this.viewport.pixelsOf(event));
    this.changed();
  }

  /** @param {KeyboardEvent} event */
  type(event) {
    const [arrow, zoom] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || zoom)) return;
    const held = this.handles.find(({ element }) => element === event.target)?.shape;
    if (arrow && held) {
      const [[x, y], step] = [this.pixelsOf(held), event.shiftKey ? LONG_KEY_STEP : KEY_STEP];
      this.move(held, [x + arrow[0] * step, y + arrow[1] * step]);
    } else if (arrow) {
      this.viewport.pan([-arrow[0] * LONG_KEY_STEP, -arrow[1] * LONG_KEY_STEP]);
    } else if (zoom) {
      this.viewport.magnify(zoom, [0, 0]);
    }
    event.preventDefault();
    this.changed();
  }

  /**
   * Takes a free point as near to a place as it can go. It is never left with no value.
   * @param {Shape} shape
   * @param {Pair} target
   */
  move(shape, target) {
    const { machine, viewport } = this;
    const { handle } = shape;
    if (!handle) return;
    const [right, up] = machine.data.axes;
    // A tenth of a pixel is enough, and keeps the numbers in the text short.
    const places = Math.ceil(Math.log10(viewport.scale * 10));
    const rounded = (/** @type {number} */ x) => Number((Math.round(x * 10 ** places) / 10 ** places).toPrecision(15));
    for (let aim = 0; aim < AIMS; aim++) {
      const [from, [x, y]] = [machine.read(handle.position), this.pixelsOf(shape)];
      const before = handle.free.map((slots) => machine.read(slots));
      const [dx, dy] = [(target[0] - x) / viewport.scale, (y - target[1]) / viewport.scale];
      let isPlaced = false;
      for (let halvings = 0; halvings <= HALVINGS && !isPlaced; halvings++) {
        const to = from.map((start, i) => rounded(start + (dx * right[i] + dy * up[i]) / 2 ** halvings));
        handle.free.forEach((slots) => machine.write(slots, to));
        machine.run();
        isPlaced = machine.read(handle.position).every(Number.isFinite);
      }
      if (!isPlaced) {
        handle.free.forEach((slots, i) => machine.write(slots, before[i]));
        machine.run();
      }
      const [u, v] = this.pixelsOf(shape);
      if (!isPlaced || Math.hypot(u - target[0], v - target[1]) < 1) return;
    }
  }
}
