import type { Algebra } from '../algebra/algebra.js';
import { isAlternating } from '../algebra/identity.js';
import { plainMap, plainSubspace } from '../algebra/plain.js';
import { cover, kernelBasis, leibnizCover } from '../homology/covers.js';
import { ZERO_VECTOR } from '../linear/vector.js';
import { ALGEBRA, type Operation } from './operation.js';
import { algebraValue, type AlgebraValue } from './value.js';

function extensionValue<T>(L: Algebra<T>, extension: Algebra<T>, title: string): AlgebraValue<T> {
  return algebraValue(extension, () => ({
    title,
    map: plainMap(
      extension,
      L,
      extension.names.map((_, i) => (i < L.dim ? L.unit(i) : ZERO_VECTOR)),
    ),
    related: { kernel: plainSubspace(extension, extension.span(kernelBasis(L, extension))) },
  }));
}

export const coverOperations: readonly Operation[] = [
  {
    name: 'cover',
    group: 'Covers',
    arguments: [ALGEBRA],
    returns: 'algebra',
    help: 'The Lie cover of a Lie algebra, and the Leibniz cover of any other: the largest central extension whose kernel z1, z2, … lies in its derived algebra.',
    costly: true,
    run(args) {
      const L = args.algebra(0);
      return extensionValue(L, cover(L), isAlternating(L) ? 'Lie cover' : 'Leibniz cover');
    },
  },
  {
    name: 'leibnizCover',
    group: 'Covers',
    arguments: [ALGEBRA],
    returns: 'algebra',
    help: 'The largest central extension among Leibniz algebras whose kernel lies in its derived algebra. The kernel is HL₂.',
    costly: true,
    run: (args) => extensionValue(args.algebra(0), leibnizCover(args.algebra(0)), 'Leibniz cover'),
  },
];
