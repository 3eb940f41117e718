import type { Field } from '../fields/field.js';
import { parseScalar } from '../fields/scalar-text.js';
import { addEntry, type MutableVector, sortedEntries } from '../linear/vector.js';
import { Algebra, type Product, type Setting } from './algebra.js';
import type { Definition, Table, TableRow } from './definition.js';

export function settingOf<T>(field: Field<T>, definition: Definition): Setting<T> {
  return { field, ground: definition.ground, side: definition.identity === 'left' ? 'left' : 'right' };
}

/** @param scalar Reads the table's coefficients, for a caller that gives its parameters values. */
export function algebraFromTable<T>(
  field: Field<T>,
  table: Table,
  scalar: (text: string) => T = (text) => parseScalar(field, text),
): Algebra<T> {
  const products = table.rows.map(([i, j, terms]): Product<T> => {
    const value: MutableVector<T> = new Map();
    for (const [k, text] of terms) addEntry(field, value, k, scalar(text));
    return [i, j, value];
  });
  return new Algebra(settingOf(field, table), table.basis, products);
}

/** The non-zero products as text, in the order of the basis. */
export function tableRows<T>(L: Algebra<T>): TableRow[] {
  return L.rows.flatMap((row, i) =>
    sortedEntries(row).map(([j, value]): TableRow => [
      i,
      j,
      sortedEntries(value).map(([k, c]) => [k, L.field.format(c)]),
    ]),
  );
}
