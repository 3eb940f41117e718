import type { Definition } from '../../core/algebra/definition.js';
import { getOrCreate, range } from '../../core/control/arrays.js';
import { sameGround } from '../../core/fields/ground.js';
import type { Result } from '../../core/results/result.js';

/** The columns that `--distinguish` chooses from, the more familiar first. Each is a number. */
export const CANDIDATES: readonly string[] = [
  'dim',
  'dim(derived(L))',
  'dim(leibnizKernel(L))',
  'dim(centre(L))',
  'dim(leftAnnihilator(L))',
  'dim(rightAnnihilator(L))',
  'dim(nilradical(L))',
  'dim(radical(L))',
  'dim(derived(derived(L)))',
  'dim(derived(nilradical(L)))',
  'dim(leibnizKernel(nilradical(L)))',
  'dim(centre(liezation(L)))',
  'dim(derived(liezation(L)))',
  'dim(derivations(L))',
  'alpha',
  'beta',
  'dim(derived(derivations(L)))',
  'dim(derivations(liezation(L)))',
];

/** An algebra with the values of the candidates. */
export interface Measured {
  readonly definition: Definition;
  readonly cells: readonly Result[];
}

export interface Separation {
  /** Places in `CANDIDATES`. */
  readonly chosen: readonly number[];
  /** The pairs, by their places, that no candidate tells apart. */
  readonly left: readonly (readonly [number, number])[];
}

/** All that it can be, for some value of the parameters; `undefined` if that is not known. */
function valuesOf(result: Result): unknown[] | undefined {
  if (result.kind === 'integer') return [result.value];
  const parts = result.kind === 'cases' ? result.cases.map((part) => valuesOf(part.result)) : [undefined];
  return parts.includes(undefined) ? undefined : parts.flat();
}

/**
 * A few candidates that tell apart as many pairs as all of them do, whatever the parameters. They are chosen greedily,
 * and none of them can be left out. Algebras over different fields are not compared.
 */
export function separate(algebras: readonly Measured[]): Separation {
  const values = algebras.map(({ cells }) => cells.map(valuesOf));
  const places = range(CANDIDATES.length);
  // How many pairs each set of candidates, as bits, tells apart.
  const counts = new Map<number, { pairs: number }>();
  const left: [number, number][] = [];
  algebras.forEach(({ definition }, i) => {
    for (let j = i + 1; j < algebras.length; j++) {
      if (!sameGround(definition.ground, algebras[j].definition.ground)) continue;
      const differs = (k: number): boolean => values[i][k]?.every((v) => values[j][k]?.includes(v) === false) === true;
      const bits = places.reduce((sum, k) => (differs(k) ? sum | (1 << k) : sum), 0);
      if (bits === 0) left.push([i, j]);
      else getOrCreate(counts, bits, () => ({ pairs: 0 })).pairs++;
    }
  });
  const missed = (chosen: readonly number[]): number => {
    const mask = chosen.reduce((sum, k) => sum | (1 << k), 0);
    return [...counts].reduce((sum, [bits, { pairs }]) => (bits & mask ? sum : sum + pairs), 0);
  };
  let chosen: number[] = [];
  while (missed(chosen) > 0) {
    const remaining = places.map((k) => missed([...chosen, k]));
    chosen.push(remaining.indexOf(Math.min(...remaining)));
  }
  for (const k of chosen.toSorted((a, b) => b - a)) {
    const without = chosen.filter((other) => other !== k);
    if (missed(without) === 0) chosen = without;
  }
  return { chosen: chosen.sort((a, b) => a - b), left };
}
