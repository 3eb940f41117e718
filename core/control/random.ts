/** A seeded source of integers in [0, bound). Chance may guide a search; it never decides an answer. */
export function seededRandom(seed: number): (bound: number) => number {
  let state = Math.imul(seed + 1, 0x9e3779b9) || 1;
  return (bound) => {
    // Marsaglia's xorshift, scrambled by a multiplication whose high bits are used.
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (Math.imul(state, 0x2545f491) >>> 4) % bound;
  };
}
