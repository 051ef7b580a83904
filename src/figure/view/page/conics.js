// A conic as the data of an SVG path. All lengths are in pixels, from the middle of the view.

/** @typedef {import("./machine.js").Pair} Pair */
/** @typedef {(t: number) => [number, number, number, number]} Branch A point, and its derivative. */

/** A curve that strays less than this from a line, or from a parabola, is drawn as one. */
const TOLERANCE = 0.05;
/** The greatest step of an angle, circular or hyperbolic, for one cubic piece. */
const ANGLE_STEP = 0.4;
/** A hyperbola is followed to this hyperbolic angle at most. A thinner one is its asymptotes. */
const WIDEST_ANGLE = 12;

/**
 * The part of `a*x^2 + 2*b*x*y + c*y^2 + 2*d*x + 2*e*y + f = 0` that may be within `reach`.
 * @param {number[]} coefficients
 * @param {number} reach
 */
export function conicPath([a, b, c, d, e, f], reach) {
  if (![a, b, c, d, e, f].every(Number.isFinite)) return "";
  const bend = (Math.abs(a) + 2 * Math.abs(b) + Math.abs(c)) * reach * reach;
  const slope = Math.hypot(d, e);
  if (Math.abs(f) > bend + 2 * slope * reach) return "";
  if (bend < 2 * slope * TOLERANCE) {
    return traced((t) => [t, -f / (2 * slope), 1, 0], -reach, reach, 1, Math.atan2(-d, e));
  }
  // In turned coordinates there is no `x*y`, and `x^2` has the greater factor.
  const turn = Math.atan2(2 * b, a - c) / 2 + (a + c < 0 ? Math.PI / 2 : 0);
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const first = a * cos * cos + 2 * b * cos * sin + c * sin * sin;
  const [p, q] = [(d * cos + e * sin) / first, (e * cos - d * sin) / first];
  const branches = turnedBranches((a + c - first) / first, p, q, f / first, reach);
  return branches.map(([branch, from, to, pieces]) => traced(branch, from, to, pieces, turn)).join("");
}

/**
 * The branches of `x^2 + ratio*y^2 + 2*p*x + 2*q*y + f = 0`, each with its range and its pieces.
 * @param {number} ratio
 * @param {number} p
 * @param {number} q
 * @param {number} f
 * @param {number} reach
 * @returns {[Branch, number, number, number][]}
 */
function turnedBranches(ratio, p, q, f, reach) {
  const sides = [1, -1];
  if (Math.abs(ratio) < 1e-12) {
    const gap = Math.sqrt(p * p - f);
    if (Math.abs(q) * reach <= TOLERANCE * (gap || 0) || q === 0) {
      return gap >= 0 ? sides.map((side) => [(t) => [side * gap - p, t, 0, 1], -reach, reach, 1]) : [];
    }
    const wide = Math.sqrt(Math.max(0, p * p - f + 2 * Math.abs(q) * reach));
    const [from, to] = [Math.max(-reach, -p - wide), Math.min(reach, wide - p)];
    return from < to ? [[(t) => [t, -(t * t + 2 * p * t + f) / (2 * q), 1, -(t + p) / q], from, to, 1]] : [];
  }
  const [x, y] = [-p, -q / ratio];
  const level = p * p + (q * q) / ratio - f;
  const [w, h] = [Math.sqrt(Math.abs(level)), Math.sqrt(Math.abs(level / ratio))];
  if (ratio > 0) {
    if (level <= 0) return [];
    // Of a large ellipse only the arc that faces the view is traced.
    const sight = reach / Math.min(w, h) / Math.hypot(x / w, y / h);
    const [middle, half] = [Math.atan2(-y / h, -x / w), sight < 1 ? Math.asin(sight) : Math.PI];
    /** @type {Branch} */
    const ellipse = (t) => [x + w * Math.cos(t), y + h * Math.sin(t), -w * Math.sin(t), h * Math.cos(t)];
    return [[ellipse, middle - half, middle + half, Math.ceil((2 * half) / ANGLE_STEP) + 1]];
  }
  const [center, size] = level > 0 ? [y, h] : [x, w];
  const [from, to] = [-reach, reach].map((end) => Math.asinh((end - center) / size));
  if (!(Math.max(-from, to) < WIDEST_ANGLE)) {
    const lean = Math.sqrt(-ratio);
    return sides.map((side) => [(t) => [x + side * lean * (t - y), t, side * lean, 1], -reach, reach, 1]);
  }
  return sides.map((side) => {
    /** @type {Branch} */
    const branch = level > 0
      ? (t) => [x + side * w * Math.cosh(t), y + h * Math.sinh(t), side * w * Math.sinh(t), h * Math.cosh(t)]
      : (t) => [x + w * Math.sinh(t), y + side * h * Math.cosh(t), w * Math.cosh(t), side * h * Math.sinh(t)];
    return [branch, from, to, Math.ceil((to - from) / ANGLE_STEP) + 1];
  });
}

/**
 * Cubic pieces that share their ends and tangents with a branch, turned back by an angle.
 * @param {Branch} branch
 * @param {number} from
 * @param {number} to
 * @param {number} pieces
 * @param {number} turn
 */
function traced(branch, from, to, pieces, turn) {
  const [cos, sin, step] = [Math.cos(turn), Math.sin(turn), (to - from) / pieces];
  /** @type {(t: number, lead: number) => string} */
  const control = (t, lead) => {
    const [x, y, dx, dy] = branch(t);
    const [u, v] = [x + (lead * step * dx) / 3, y + (lead * step * dy) / 3];
    return pairText([u * cos - v * sin, u * sin + v * cos]);
  };
  let path = `M${control(from, 0)}`;
  for (let i = 0; i < pieces; i++) {
    const [start, end] = [from + i * step, from + (i + 1) * step];
    path += `C${control(start, 1)} ${control(end, -1)} ${control(end, 0)}`;
  }
  return path;
}

/**
 * The side of a conic on which its equation is negative, within a square about the view.
 * It is made of thin strips, which needs no knowledge of the conic's kind.
 * @param {number[]} coefficients
 * @param {number} reach
 */
export function insidePath([a, b, c, d, e, f], reach) {
  const STRIP = 1;
  let path = "";
  for (let y = -Math.ceil(reach); y < reach; y += STRIP) {
    const middle = y + STRIP / 2;
    const [half, constant] = [b * middle + d, (c * middle + 2 * e) * middle + f];
    const q = -(half + Math.sqrt(half * half - a * constant) * (half < 0 ? -1 : 1));
    const cuts = [-reach, reach, ...[q / a, constant / q].filter((x) => Math.abs(x) < reach)].sort((x, z) => x - z);
    for (let i = 1; i < cuts.length; i++) {
      const x = (cuts[i - 1] + cuts[i]) / 2;
      if ((a * x + 2 * half) * x + constant < 0) {
        path += `M${pairText([cuts[i - 1], y])}H${Math.round(cuts[i] * 100) / 100}v${STRIP}H${Math.round(cuts[i - 1] * 100) / 100}z`;
      }
    }
  }
  return path;
}

/** @param {Pair} pair */
export function pairText([x, y]) {
  return `${Math.round(x * 100) / 100} ${Math.round(y * 100) / 100}`;
}
