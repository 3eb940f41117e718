import { checkpoint } from '../control/clock.js';

/** Replace eₐ by eₐ + t·e_b. */
export type Shear = readonly [a: number, b: number, t: number];

/** A step that would pass this size is not taken, so every entry is an exact integer. */
const LARGEST_ENTRY = 2 ** 50;

/** A table of integers whose basis is changed by shears that make its entries smaller. */
export class Descent {
  readonly shears: Shear[] = [];
  /** At least the absolute value of every entry. */
  private height = 0;
  /** The distance between neighbouring values of each of the three indices. */
  private readonly strides: readonly number[];

  /** @param entries The coefficient of eₖ in [eᵢ, eⱼ] is at (i·n + j)·n + k. */
  constructor(
    readonly entries: Float64Array,
    private readonly n: number,
  ) {
    this.strides = [n * n, n, 1];
  }

  /** Tries a shear for each ordered pair. Returns whether any helped. */
  sweep(): boolean {
    const before = this.shears.length;
    this.height = this.entries.reduce((most, c) => Math.max(most, Math.abs(c)), 0);
    for (let a = 0; a < this.n; a++) {
      checkpoint();
      for (let b = 0; b < this.n; b++) if (a !== b) this.improve(a, b);
    }
    return this.shears.length > before;
  }

  private improve(a: number, b: number): void {
    const { entries, n } = this;
    // To first order the shear adds t·y to each entry x; least squares suggest t.
    let [xy, yy] = [0, 0];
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
    if (Math.abs(xy) <= 0.3 * yy) return;
    const t = -Math.sign(xy) * Math.max(1, Math.round(Math.abs(xy) / yy));
    if ((1 + Math.abs(t)) ** 3 * this.height > LARGEST_ENTRY) return;
    const { height } = this;
    if (this.shear(a, b, t) < 0) this.shears.push([a, b, t]);
    else {
      // The axes are independent, so undoing them in the same order passes through entries within the same bound.
      this.shear(a, b, -t);
      this.height = height;
    }
  }

  /** Returns the change in the sum of the squares of the entries. */
  private shear(a: number, b: number, t: number): number {
    return this.addSlice(0, a, b, t) + this.addSlice(1, a, b, t) + this.addSlice(2, b, a, -t);
  }

  /** Adds t times the entries whose index on this axis is `source` to those where it is `target`. */
  private addSlice(axis: number, target: number, source: number, t: number): number {
    const { entries, n, strides } = this;
    const [along, outer, inner] = [strides[axis], strides[(axis + 1) % 3], strides[(axis + 2) % 3]];
    let change = 0;
    for (let u = 0; u < n; u++) {
      for (let v = 0, place = u * outer; v < n; v++, place += inner) {
        const y = t * entries[place + source * along];
        if (y === 0) continue;
        const x = entries[place + target * along];
        entries[place + target * along] = x + y;
        this.height = Math.max(this.height, Math.abs(x + y));
        change += y * (2 * x + y);
      }
    }
    return change;
  }
}
