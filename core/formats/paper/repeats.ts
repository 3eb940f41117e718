import { type Problem, unreadable, within } from '../draft.js';
import { formulaText, lettersOf, namesOf, parts } from '../formula.js';
import type { Block } from './blocks.js';

/**
 * A warning for each product that is given again, since it may belong to another algebra that has no name. A first
 * product that comes back with no comma before it is refused: a list of algebras looks just so. The language compares
 * the values.
 */
export function repeatedProducts({ statements }: Block, source: string): Problem[] {
  const rows = statements.filter((statement) => statement.kind === 'row');
  const firstRows = new Map<string, number>();
  return rows.flatMap(({ sides, place }, k) =>
    within(place, () =>
      sides
        .flatMap((side) => parts(side))
        .filter(
          (part) => part.kind === 'bracket' && namesOf(part).every(({ indices }) => lettersOf(indices).length === 0),
        )
        .map(formulaText)
        .flatMap((text): Problem[] => {
          const first = firstRows.get(text);
          firstRows.set(text, first ?? k);
          if (first === undefined) return [];
          const message = `${text} is given twice. If another algebra begins here, give it a name, as in L_2:.`;
          const restarts = first === 0 && k > 0 && !source.slice(rows[k - 1].place.end, place.start).includes(',');
          return restarts ? unreadable(message) : [{ code: 'convert/skipped', message, place }];
        }),
    ),
  );
}
