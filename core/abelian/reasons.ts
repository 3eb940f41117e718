import type { Problem } from './problem.js';

// Clauses that complete "There is none larger: …".

/** What Borel's theorem was used for, if anything. */
function fixedPointClause<T>({ blocks, images, ideals }: Problem<T>): string {
  const properties = [
    ...(new Set(blocks).size > 1 ? ['graded'] : []),
    ...(!ideals && images.some((line) => line.size > 0) ? ['stable under a nilpotent algebra of derivations'] : []),
  ];
  return properties.length === 0
    ? ''
    : `by Borel's fixed point theorem some largest one is ${properties.join(' and ')}, and `;
}

/** @param where Such as "over R". */
export function bySearch<T>(problem: Problem<T>, where: string): string {
  return `${fixedPointClause(problem)}an exhaustive search of the Schubert cells finds none larger ${where}`;
}

export function byPivots<T>(problem: Problem<T>): string {
  return `${fixedPointClause(problem)}any more pivots of an echelon basis would include two whose rows cannot commute`;
}

export function byRank(rank: number, inNilradical: boolean): string {
  const space = inNilradical ? ' on the nilradical, which holds every abelian ideal' : '';
  return `a linear form of the bracket has rank ${rank}${space}, so an abelian subspace has codimension at least ${Math.ceil(rank / 2)}${inNilradical ? ' there' : ''}`;
}

export function reducedAt(p: bigint, closure: boolean): string {
  return `over ${closure ? 'the algebraic closure of ' : ''}GF(${p}), where one would survive reduction`;
}

export const BY_COMPACTNESS =
  'the Killing form is negative definite modulo the centre, so over R all maximal abelian subalgebras are ' +
  'conjugate, and this one is its own centraliser';
