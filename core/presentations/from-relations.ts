import { Algebra } from '../algebra/algebra.js';
import { changeBasis } from '../algebra/constructions.js';
import type { PresentationDefinition } from '../algebra/definition.js';
import { settingOf } from '../algebra/tables.js';
import { range } from '../control/arrays.js';
import type { Field } from '../fields/field.js';
import { invert } from '../linear/maps.js';
import { combine } from '../linear/vector.js';
import { basisNotes, bracketNames, type Generated } from './naming.js';
import { enumerate, nilpotentQuotient } from './relations/enumeration.js';
import type { GrowingTable } from './relations/growing-table.js';
import { bracketText, readSum } from './relations/terms.js';

export function algebraFromRelations<T>(field: Field<T>, definition: PresentationDefinition): Generated<T> {
  const presentation = {
    field,
    lie: definition.identity === 'lie',
    generators: definition.generators.length,
    relations: definition.relations.map((relation) => readSum(field, relation, definition.identity === 'left')),
  };
  const table =
    definition.class === undefined ? enumerate(presentation) : nilpotentQuotient(presentation, definition.class);
  return onGenerators(table, definition);
}

/** The finished table, on a basis that starts with as many of the generators as are independent. */
function onGenerators<T>(table: GrowingTable<T>, definition: PresentationDefinition): Generated<T> {
  const { field, words, images } = table;
  const { generators } = definition;
  const mirrored = definition.identity === 'left';
  const setting = { ...settingOf(field, definition), side: 'right' as const };
  const onWords = new Algebra(setting, bracketNames(words.length, [], []), table.products());

  const span = onWords.span([]);
  const letters = words.flatMap(({ term }) => (typeof term === 'number' ? [term] : []));
  // A nilpotent quotient has generators in its derived algebra; with parameters they are kept if that costs no case.
  const kept = [...letters, ...images.keys()].filter((g) => span.addIfPlainlyNew(images[g])).sort((g, h) => g - h);
  const brackets = span.freeCoordinates;
  const fresh = bracketNames(brackets.length, generators, field.parameters);
  const names = [...kept.map((g) => generators[g]), ...fresh];

  const basis = [...kept.map((g) => images[g]), ...brackets.map((w) => onWords.unit(w))];
  const right =
    kept.length === letters.length
      ? new Algebra(setting, names, onWords.products())
      : changeBasis(onWords, basis, names)!;
  const algebra = mirrored ? right.opposite() : right;

  const named = new Map(brackets.map((w, i) => [w, fresh[i]]));
  const spell = (w: number): string => {
    const { term, factors } = words[w];
    if (factors === undefined) return generators[term as number];
    const [u, x] = factors.map((factor) => named.get(factor) ?? spell(factor));
    return bracketText(u, x, mirrored);
  };
  const lost = range(generators.length).filter((g) => !kept.includes(g));
  const inverse = lost.length > 0 ? invert(field, basis)! : [];
  const dependent = lost.map((g) => [generators[g], combine(field, images[g], inverse)] as const);
  return { algebra, notes: basisNotes(algebra, brackets.map(spell), dependent) };
}
