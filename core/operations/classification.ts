import type { Algebra } from '../algebra/algebra.js';
import { identify } from '../classification/identify.js';
import { compareAlgebras, type Verdict } from '../classification/isomorphism.js';
import { Refusal, Undecided } from '../control/errors.js';
import { callOverOneField, formatGround, sameGround } from '../fields/ground.js';
import { ALGEBRA, type Arguments, type Operation } from './operation.js';
import { data, type DataValue } from './value.js';

function compare<T>(args: Arguments<T>, name: string): Verdict {
  const [L, M] = [args.algebra(0), args.algebra(1)];
  if (!sameGround(L.ground, M.ground)) throw differentFields(name, L, M);
  return compareAlgebras(L, M);
}

function differentFields<T>(name: string, L: Algebra<T>, M: Algebra<T>): Refusal {
  const [first, second] = [L, M].map((A) => formatGround(A.ground));
  const advice = callOverOneField(name, L.ground, M.ground);
  return new Refusal(
    'field/mismatch',
    `One algebra is over ${first} and the other over ${second}. Put them over one field, as in ${advice}.`,
  );
}

function verdictValue(verdict: Verdict): DataValue {
  return data(
    verdict.isomorphic
      ? { kind: 'boolean', value: true, ...verdict.isomorphism, method: verdict.method }
      : { kind: 'boolean', value: false, reason: verdict.reason },
  );
}

export const classificationOperations: readonly Operation[] = [
  {
    name: 'isIsomorphic',
    group: 'Classification',
    arguments: [ALGEBRA, { name: 'M', kind: 'algebra' }],
    returns: 'boolean',
    help: 'Whether L and M are isomorphic over their field: with a map if so, and with a reason if not.',
    costly: true,
    run: (args) => verdictValue(compare(args, 'isIsomorphic')),
  },
  {
    name: 'isomorphism',
    group: 'Classification',
    arguments: [ALGEBRA, { name: 'M', kind: 'algebra' }],
    returns: 'map',
    help: 'An isomorphism from L to M, as the images of the basis of L. If there is none: false, with a reason.',
    costly: true,
    run(args) {
      const verdict = compare(args, 'isomorphism');
      if (!verdict.isomorphic) return verdictValue(verdict);
      if (verdict.isomorphism === undefined) throw new Undecided('the algebras are isomorphic, but no map was found');
      return data({ kind: 'map', ...verdict.isomorphism, method: verdict.method });
    },
  },
  {
    name: 'identify',
    group: 'Classification',
    arguments: [ALGEBRA, { name: 'file', kind: 'catalogue', optional: true }],
    returns: 'text',
    help:
      'Which algebra of a catalogue L is, with parameter values and an isomorphism, or "none". The catalogue is the ' +
      '.leib file that is named, or else the complex Lie algebras up to dimension 4 and Leibniz algebras of dimensions 3 and 4.',
    costly: true,
    run: (args) => data(identify(args.algebra(0), args.catalogue(1))),
  },
];
