import { checkpoint } from '../control/clock.js';

/** Replace eₐ by eₐ + t·e_b. */
export type Shear = readonly [a: number, b: number, t: number];

/**
 * Shears that make the entries of a table smaller: one try for each ordered pair of basis vectors. The table, with
 * the coefficient of eₖ in [eᵢ, eⱼ] at (i·n + j)·n + k, is a rough copy that is used up. It only suggests steps.
 */
export function helpfulShears(entries: Float64Array, n: number): Shear[] {
  const shears: Shear[] = [];
  for (let a = 0; a < n; a++) {
    checkpoint();
    for (let b = 0; b < n; b++) {
      const t = a === b ? 0 : bestFactor(entries, n, a, b);
      if (t === 0) continue;
      if (shear(entries, n, [a, b, t]) < 0) shears.push([a, b, t]);
      else shear(entries, n, [a, b, -t]);
    }
  }
  return shears;
}

/** To first order the shear adds t·y to each entry x; least squares suggest t. */
function bestFactor(entries: Float64Array, n: number, a: number, b: number): number {
  let xy = 0;
  let yy = 0;
  for (let u = 0; u < n; u++) {
    for (let v = 0; v < n; v++) {
      const first = u * n + v;
      const second = u * n * n + v;
      const third = first * n;
      const y1 = entries[b * n * n + first];
      const y2 = entries[b * n + second];
      const y3 = entries[a + third];
      if (y1 === 0 && y2 === 0 && y3 === 0) continue;
      xy += y1 * entries[a * n * n + first] + y2 * entries[a * n + second] - y3 * entries[b + third];
      yy += y1 * y1 + y2 * y2 + y3 * y3;
    }
  }
  const t = -xy / yy;
  return Number.isFinite(t) && Math.abs(t) > 0.3 ? Math.sign(t) * Math.max(1, Math.round(Math.abs(t))) : 0;
}

/** Entries at start + u·outer + v·inner, for u and v below n, gain t times those `offset` further on. */
export interface SliceStep {
  readonly start: number;
  readonly offset: number;
  readonly outer: number;
  readonly inner: number;
  readonly t: number;
}

/** What a shear does to a table, along each of its three indices. */
export function sliceSteps(n: number, [a, b, t]: Shear): SliceStep[] {
  return [
    { start: a * n * n, offset: (b - a) * n * n, outer: n, inner: 1, t },
    { start: a * n, offset: (b - a) * n, outer: n * n, inner: 1, t },
    { start: b, offset: a - b, outer: n * n, inner: n, t: -t },
  ];
}

/** Returns the change in the sum of the squares of the entries. */
function shear(entries: Float64Array, n: number, step: Shear): number {
  let change = 0;
  for (const { start, offset, outer, inner, t } of sliceSteps(n, step)) {
    for (let u = 0; u < n; u++) {
      for (let v = 0, place = start + u * outer; v < n; v++, place += inner) {
        const y = t * entries[place + offset];
        change += y * (2 * entries[place] + y);
        entries[place] += y;
      }
    }
  }
  return change;
}
