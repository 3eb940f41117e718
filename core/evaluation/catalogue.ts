import type { Definition } from '../algebra/definition.js';
import { isLeibniz } from '../algebra/identity.js';
import type { Entry } from '../classification/identify.js';
import { Refusal } from '../control/errors.js';
import { buildDefinition } from './over.js';
import { parameterSpace } from './parameters.js';

/** An algebra of a catalogue, whose parameters split into cases of their own. */
export function catalogueEntry(file: string, definition: Definition): Entry {
  const { name, ground } = definition;
  return {
    file,
    name,
    ground,
    dim: definition.kind === 'table' ? definition.basis.length : undefined,
    forEachCase: (work) =>
      parameterSpace([{ kind: 'algebra', definition }])
        .forEachCase((fields) => {
          const { algebra, valid } = buildDefinition(fields, definition);
          if (valid || isLeibniz(algebra)) return work(algebra);
          throw new Refusal('catalogue/invalid', `${name} in ${file} does not satisfy its identity.`);
        })
        .map(({ value }) => value),
  };
}
