import type { Identity } from '../../algebra/definition.js';
import { IDENTITY_NAMES } from '../../results/latex.js';
import type { AlgebraResult } from '../../results/result.js';
import { primeOf } from './export.js';

// GAP and Sage have no words for a left algebra, the field C or a condition. A comment holds them, and is read back.

const REMARK =
  /^# Leib: (Lie|right|left)(?: Leibniz)? algebra over ([^;\n\r]+)(?:; parameters ([^;\n\r]+))?(?:; where ([^\n\r]+))?/gm;

export interface Remark {
  readonly identity: Identity;
  readonly field: string;
  readonly parameters: readonly string[];
  readonly conditions?: string;
}

export function remarkLines({ identity, field, parameters = [], conditions = [] }: AlgebraResult): string[] {
  const listed = (label: string, items: readonly string[]): string =>
    items.length === 0 ? '' : `; ${label} ${items.join(', ')}`;
  return [
    `# Leib: ${IDENTITY_NAMES[identity]} algebra over ${field}${listed('parameters', parameters)}${listed('where', conditions)}`,
    ...(parameters.length > 0
      ? ['# The parameters are indeterminates here: special values and conditions are not taken into account.']
      : []),
  ];
}

/** The last remark in a text. Its field gives way if the code has been changed to another characteristic. */
export function readRemark(text: string, fieldInCode: string): Remark | undefined {
  const match = [...text.matchAll(REMARK)].at(-1);
  if (match === undefined) return undefined;
  const [, side, field, parameters, conditions] = match;
  const identity = side.toLowerCase() as Identity;
  return {
    identity,
    field: primeOf(field) === primeOf(fieldInCode) ? field.trim() : fieldInCode,
    parameters: parameters?.trim().split(', ') ?? [],
    conditions,
  };
}
