// The figure's list of arithmetic steps. A *slot* is a place in its list of numbers.

/**
 * @typedef {[number, number]} Pair
 * @typedef {["+" | "-" | "*" | "neg" | "inv" | "sqrt" | "sign" | "cos" | "sin", number, number, number]} Operation
 *   Its name, the slot of its result, and those of its operands.
 * @typedef {["scale", number[], number[]]} Scaling
 *   The slots of homogeneous coordinates whose largest is 1 in size, and those that they come from.
 *
 * @typedef {object} Shape Its lengths are in points on the paper of the still picture.
 * @property {"dot" | "span" | "curve"} kind
 * @property {?string} name
 * @property {number[][]} points The slots of `x`, `y` and `z` for each point `(x/z, y/z)`.
 * @property {?{coefficients: number[], form: number[]}} curve
 *   The slots of `k`, `l`, `n`, `m` and the numbers `a`, `b`, `c` of
 *   `k*(a*x^2 + 2*b*x*y + c*y^2) - 2*l*x - 2*n*y + m = 0`.
 * @property {string} color
 * @property {?string} fill
 * @property {number} width
 * @property {number[]} dashes
 * @property {number} opacity
 * @property {?{text: string, isName: boolean, offset: Pair, anchor: ?number[], color: string}} label
 * @property {?Handle} handle
 *
 * @typedef {object} Handle
 * @property {number[]} position The slots of the point in the figure's own space.
 * @property {number[][]} free The slots that move it, once for each value of a signature.
 *
 * @typedef {object} Place The part of the text that says where something is drawn.
 * @property {string} original
 * @property {number[]} coordinates
 * @property {number[]} watched While these slots keep their first values, the text does too.
 * @property {number} digits
 * @property {boolean} isBracketed
 *
 * @typedef {object} Data
 * @property {[Pair, Pair]} window
 * @property {number} fontSize
 * @property {[number[], number[]]} axes The directions that go to the right and up on paper.
 * @property {Shape[]} shapes
 * @property {{name: string, slot: number, range: Pair}[]} sliders
 * @property {(string | Place)[]} text
 * @property {{own: number[], next: number[]}[]} followers Points that keep to a curve.
 * @property {(?number)[]} values
 * @property {(Operation | Scaling)[]} steps
 */

/** Followers take so many steps for each change, and so many before the text is read from them. */
const FOLLOWING_STEPS = 3;
const SETTLING_STEPS = 40;

export class Machine {
  /** @param {Data} data */
  constructor(data) {
    this.data = data;
    /** What has no real value is not a number, and neither is anything that is made from it. */
    this.values = Float64Array.from(data.values, (value) => value ?? NaN);
    this.run();
    this.first = this.values.slice();
  }

  /** @param {number[]} slots */
  read(slots) {
    return slots.map((slot) => this.values[slot]);
  }

  /**
   * @param {number[]} slots
   * @param {number[]} numbers
   */
  write(slots, numbers) {
    slots.forEach((slot, i) => { this.values[slot] = numbers[i]; });
  }

  run() {
    const v = this.values;
    for (const step of this.data.steps) {
      switch (step[0]) {
        case "+": v[step[1]] = v[step[2]] + v[step[3]]; break;
        case "-": v[step[1]] = v[step[2]] - v[step[3]]; break;
        case "*": v[step[1]] = v[step[2]] * v[step[3]]; break;
        case "neg": v[step[1]] = -v[step[2]]; break;
        case "inv": v[step[1]] = 1 / v[step[2]]; break;
        case "sqrt": v[step[1]] = Math.sqrt(v[step[2]]); break;
        case "sign": v[step[1]] = Math.sign(v[step[2]]); break;
        case "cos": v[step[1]] = Math.cos(Math.PI * v[step[2]]); break;
        case "sin": v[step[1]] = Math.sin(Math.PI * v[step[2]]); break;
        case "scale": {
          let largest = 0;
          for (const slot of step[2]) largest = Math.max(largest, Math.abs(v[slot]));
          for (let i = 0; i < step[1].length; i++) v[step[1][i]] = v[step[2][i]] / largest;
        }
      }
    }
  }

  /** Runs the list, and lets each follower step toward its curve. */
  update(steps = FOLLOWING_STEPS) {
    this.run();
    for (let i = 0; i < steps && this.data.followers.length > 0; i++) {
      for (const { own, next } of this.data.followers) {
        const place = this.read(next);
        if (place.every(Number.isFinite)) this.write(own, place);
      }
      this.run();
    }
  }

  settle() {
    this.update(SETTLING_STEPS);
  }

  reset() {
    this.values.set(this.first);
  }

  /** @param {number[]} slots */
  hasChanged(slots) {
    return slots.some((slot) => this.values[slot] !== this.first[slot]);
  }

  /**
   * @param {number[]} slots Those of `x`, `y` and `z`.
   * @returns {Pair}
   */
  point(slots) {
    const [x, y, z] = this.read(slots);
    return [x / z, y / z];
  }
}
