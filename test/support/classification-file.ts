// Prints a file of N nilpotent algebras of dimension 9 over GF(2), with α and β by brute force. For the benchmark.
import { range } from '../../core/control/arrays.js';
import { GF, randomAlgebra, scramble, sourceOf } from './random-algebras.js';

const DIM = 9;
/** Past this many, the algebras repeat in other bases. */
const DISTINCT = 1000;

/** Vectors are bit sets. Lists every abelian subspace that holds the centre, as each largest one does. */
function alphaAndBeta(L) {
  const units = range(DIM).map((i) => 1 << i);
  const terms = [...L.products()].map(([i, j, v]) => [1 << i, 1 << j, [...v.keys()].reduce((w, k) => w | (1 << k), 0)]);
  const bracket = (u, v) => terms.reduce((w, [i, j, value]) => (u & i && v & j ? w ^ value : w), 0);
  const commute = (u, v) => bracket(u, v) === 0 && bracket(v, u) === 0;
  const best = { alpha: 0, beta: 0 };
  const visit = (members, basis, candidates) => {
    const dim = Math.log2(members.length);
    best.alpha = Math.max(best.alpha, dim);
    const isIdeal = () =>
      basis.every((v) => units.every((e) => members.includes(bracket(v, e)) && members.includes(bracket(e, v))));
    if (dim > best.beta && isIdeal()) best.beta = dim;
    // A candidate is the least vector of its coset, and each further coset needs one.
    candidates.forEach((v, i) => {
      if (2 ** (best.beta + 1 - dim) > candidates.length - i + 1) return;
      const larger = [...members, ...members.map((u) => u ^ v)];
      visit(
        larger,
        [...basis, v],
        candidates.slice(i + 1).filter((w) => commute(v, w) && larger.every((u) => (u ^ w) >= w)),
      );
    });
  };
  const centre = range(1 << DIM).filter((v) => units.every((e) => commute(v, e)));
  visit(
    centre,
    [],
    range(1 << DIM).filter((v) => v > 0 && bracket(v, v) === 0 && centre.every((z) => (z ^ v) >= v)),
  );
  return best;
}

const count = Number(process.argv[2]);
const models = range(Math.min(count, DISTINCT)).map((seed) => {
  const L = randomAlgebra(seed, DIM, { ground: GF(2), lie: seed % 2 === 0, nilpotent: true, scrambled: false });
  return { L, ...alphaAndBeta(L) };
});
for (const k of range(count)) {
  const { L, alpha, beta } = models[k % DISTINCT];
  console.log(`${sourceOf(scramble(L, k, 4), `N${k}`)}\nexpect alpha(N${k}) = ${alpha}\nexpect beta(N${k}) = ${beta}`);
}
