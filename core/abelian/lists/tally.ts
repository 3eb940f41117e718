export type Size = bigint | 'infinite';

/** What is proved about the size of a set. */
export interface Tally {
  readonly least: Size;
  readonly most: Size;
}

export function exactly(size: Size): Tally {
  return { least: size, most: size };
}

export function plus(a: Tally, b: Tally): Tally {
  const sum = (x: Size, y: Size): Size => (x === 'infinite' || y === 'infinite' ? 'infinite' : x + y);
  return { least: sum(a.least, b.least), most: sum(a.most, b.most) };
}

export function times(a: Tally, b: Tally): Tally {
  const product = (x: Size, y: Size): Size =>
    x === 0n || y === 0n ? 0n : x === 'infinite' || y === 'infinite' ? 'infinite' : x * y;
  return { least: product(a.least, b.least), most: product(a.most, b.most) };
}

/** Of a disjoint union. Looks no further than the first infinite part. */
export function sumOver<P>(parts: Iterable<P>, tally: (part: P) => Tally): Tally {
  let sum = exactly(0n);
  for (const part of parts) if ((sum = plus(sum, tally(part))).least === 'infinite') break;
  return sum;
}
