import { type Algebra } from '../algebra/algebra.js';
import type { Definition } from '../algebra/definition.js';
import { isAlternating } from '../algebra/identity.js';
import { algebraFromTable, tableRows, transcribe } from '../algebra/tables.js';
import { rationalFunctions } from '../cases/rational-functions.js';
import { Refusal } from '../control/errors.js';
import { characteristicOf, containsSurd, formatGround, type Ground, sameGround } from '../fields/ground.js';
import { parseScalar } from '../fields/scalar-text.js';
import { surds } from '../fields/surds.js';
import { generatedAlgebra } from '../operations/presentations.js';
import type { AlgebraValue } from '../operations/value.js';
import type { Fields } from './parameters.js';
import { scalarsIn, showsSurd } from './terms.js';

// Reading an algebra in the field that it is taken over.

export function checkConstants(texts: Iterable<string>, parameters: readonly string[], ground: Ground): void {
  if (ground.kind === 'C') return;
  for (const text of texts) {
    if (!showsSurd(text, parameters)) continue;
    const { numerator, denominator } = parseScalar(rationalFunctions(surds, parameters), text);
    if ([...numerator, ...denominator].every((term) => containsSurd(ground, term.coefficient))) continue;
    throw new Refusal('scalar/outside-field', `The coefficient ${text} is not in ${formatGround(ground)}.`);
  }
}

export function buildDefinition(fields: Fields, definition: Definition): AlgebraValue<unknown> {
  checkConstants(scalarsIn(definition), definition.parameters, definition.ground);
  const field = fields.of(characteristicOf(definition.ground));
  if (definition.kind !== 'table') return generatedAlgebra(field, definition);
  const algebra = algebraFromTable(field, definition);
  if (definition.identity === 'lie' && !isAlternating(algebra)) {
    throw new Refusal(
      'identity/not-alternating',
      `${definition.name} is declared Lie, but [x, x] = 0 fails over ${formatGround(definition.ground)}.`,
    );
  }
  return { kind: 'algebra', algebra };
}

/** A computed table over another field. An identity that holds for it survives, since reduction is a ring map. */
export function changeGround(fields: Fields, L: Algebra<unknown>, ground: Ground): Algebra<unknown> {
  if (sameGround(L.ground, ground)) return L;
  const characteristic = characteristicOf(ground);
  if (L.field.characteristic !== 0n && L.field.characteristic !== characteristic) {
    throw new Refusal(
      'field/mismatch',
      `An algebra computed over ${formatGround(L.ground)} has no table over ${formatGround(ground)}.`,
    );
  }
  checkConstants(
    new Set(tableRows(L).flatMap(([, , terms]) => terms.map(([, text]) => text))),
    L.field.parameters,
    ground,
  );
  return transcribe(L, fields.of(characteristic), ground);
}
