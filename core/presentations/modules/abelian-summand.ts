import type { Algebra } from '../../algebra/algebra.js';
import { quotient } from '../../algebra/constructions.js';
import { centre, derived } from '../../algebra/subspaces.js';
import { range } from '../../control/arrays.js';
import type { Field } from '../../fields/field.js';
import { identityMap, type LinearMap, nullspace, rowsOf } from '../../linear/maps.js';
import { Subspace } from '../../linear/subspace.js';
import { dot, fromDense, scale, unitVector, type Vector, ZERO_VECTOR } from '../../linear/vector.js';
import { degreeOf, isFaithful, matrixCombiner, type Representation } from './representation.js';

/**
 * Writes L = M ⊕ Kᵏ with the centre of M inside [M, M], and extends a faithful module of M by k matrices that commute
 * with it and with each other.
 */
export function withAbelianSummand<T>(
  L: Algebra<T>,
  represent: (M: Algebra<T>) => Representation<T>,
): Representation<T> {
  const { field } = L;
  const summand = centre(L).dim === 0 ? [] : derived(L).complementIn(centre(L));
  if (summand.length === 0) return represent(L);
  const { algebra: M, projection } = quotient(L, L.span(summand));
  const rho = M.dim === 0 ? [] : represent(M);

  const onSummand = new Subspace(field, summand.length);
  const values = (form: Vector<T>): T[] => summand.map((z) => dot(field, form, z));
  const characters = derived(L)
    .annihilator()
    .basis.filter((form) => onSummand.add(fromDense(field, values(form))));
  const commuting = commutingMatrices(field, rho, summand.length);
  const padding = range(degreeOf(commuting) - degreeOf(rho)).map(() => ZERO_VECTOR);
  const matrixOf = matrixCombiner(field, [...rho.map((f) => [...f, ...padding]), ...commuting]);
  return projection.map((x, i) => {
    const scalars = characters.flatMap((form, k) => (form.has(i) ? [[M.dim + k, form.get(i)!] as const] : []));
    return matrixOf(new Map([...x, ...scalars]));
  });
}

/**
 * The identity, and maps of rank one from forms that kill the image of ρ to invariant vectors inside that image. New
 * coordinates supply more of each. For ρ = 0 this is Schur's commutative algebra of dimension ⌊d²/4⌋ + 1.
 */
function commutingMatrices<T>(field: Field<T>, rho: Representation<T>, count: number): LinearMap<T>[] {
  const degree = degreeOf(rho);
  if (count === 1 && isFaithful(field, [...rho, identityMap(field, degree)])) return [identityMap(field, degree)];
  const image = Subspace.span(field, degree, rho.flat());
  const equations = rho.flatMap((f) => [...rowsOf(f).values()]);
  const targets = [...nullspace(field, degree, equations).intersect(image).basis];
  const forms = [...image.annihilator().basis];
  const [oldTargets, oldForms] = [targets.length, forms.length];
  let size = degree;
  do (targets.length <= forms.length ? targets : forms).push(unitVector(field, size++));
  while (targets.length * forms.length - oldTargets * oldForms + 1 < count);

  const rankOne = (v: Vector<T>, form: Vector<T>): LinearMap<T> =>
    range(size).map((j) => (form.has(j) ? scale(field, form.get(j)!, v) : ZERO_VECTOR));
  const maps = targets.flatMap((v, a) => forms.slice(a < oldTargets ? oldForms : 0).map((form) => rankOne(v, form)));
  return [identityMap(field, size), ...maps].slice(0, count);
}
