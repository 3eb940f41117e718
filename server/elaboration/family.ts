import { type Diagnostic, problem, Rejection } from '../diagnostics/diagnostic.js';
import { SOURCE_LIMITS } from '../limits.js';
import { localOccurrences } from '../names/local.js';
import { keyOf } from '../names/spelling.js';
import type { AlgebraSyntax } from '../syntax/tree.js';
import { kindOf } from './declarations.js';
import { explained } from './undeclared.js';
import { unknownName } from './unknown-names.js';

/** What is wrong with a family whatever its arguments are. The rest is found where it is used. */
export function familyProblems(syntax: AlgebraSyntax, isLet: (name: string) => boolean): readonly Diagnostic[] {
  const keys = syntax.arguments.map(({ stem }) => keyOf(stem));
  const odd = syntax.arguments.find((name, i) => name.indices || keys.indexOf(keys[i]) < i);
  if (odd) return [problem('name/duplicate', odd, 'Each argument of a family needs a plain name of its own.')];
  try {
    kindOf(syntax);
  } catch (error) {
    if (error instanceof Rejection) return explained([error.diagnostic], syntax);
    throw error;
  }
  const occurrences = localOccurrences(syntax);
  const known = occurrences.filter((occurrence) => occurrence.declaration === occurrence.span);
  const declared = new Map(known.map(({ name }) => [keyOf(name), { spelling: name }]));
  const unknown = occurrences
    .filter(({ role, name }) => role === 'unknown' && name !== 'i' && !isLet(name))
    .slice(0, SOURCE_LIMITS.errors)
    .map(({ name, span }) => unknownName(name, span, { declared, variables: new Map() }));
  return explained(unknown, syntax);
}
