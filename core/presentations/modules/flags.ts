import type { Algebra } from '../../algebra/algebra.js';
import { changeBasis } from '../../algebra/constructions.js';
import { centraliser, centre, generatedIdeal, transporter } from '../../algebra/subspaces.js';
import { compose, invert } from '../../linear/maps.js';
import type { Subspace } from '../../linear/subspace.js';
import { generatorsOf } from '../../structure/generators.js';
import { lowerCentralSeries } from '../../structure/series.js';
import type { Nilshadow } from './nilshadow.js';

/** How many ideals of single generators are tried. */
const PRINCIPAL_IDEALS = 3;

/** Ideals to end a basis with. The degree depends on the choice, and is small for a small self-centralising ideal. */
export function* lastIdeals<T>(N: Algebra<T>): Generator<Subspace<T>> {
  yield N.span([]);
  if (N.field.parameters.length > 0) return;
  const principal = generatorsOf(N).map((g) => generatedIdeal(N, [N.unit(g)]).plus(centre(N)));
  yield* principal.sort((A, B) => A.dim - B.dim).slice(0, PRINCIPAL_IDEALS);
  yield maximalAbelianIdeal(N);
}

function maximalAbelianIdeal<T>(N: Algebra<T>): Subspace<T> {
  const A = centre(N).copy();
  const generators = N.span(generatorsOf(N).map((g) => N.unit(g)));
  for (;;) {
    const next = transporter(N, generators, A).intersect(centraliser(N, A));
    if (![...next.basis].reverse().some((v) => A.add(v))) return A;
  }
}

/** The same in a basis that ends with one of `last`, and whose every tail spans an ideal. */
export function alongFlag<T>(shadow: Nilshadow<T>, last: Subspace<T>): Nilshadow<T> {
  const { field } = shadow.N;
  const series = lowerCentralSeries(shadow.N);
  const chain = [...series.map((term) => term.plus(last)), ...series.map((term) => term.intersect(last))];
  const basis = chain.slice(1).flatMap((smaller, i) => smaller.complementIn(chain[i]));
  const inverse = invert(field, basis)!;
  return {
    N: changeBasis(shadow.N, basis)!,
    derivations: shadow.derivations.map((f) => compose(field, inverse, compose(field, f, basis))),
    vectors: compose(field, inverse, shadow.vectors),
    target: compose(field, inverse, shadow.target),
  };
}
