import type { Condition } from '../../core/cases/condition.js';
import type { Term } from '../../core/evaluation/query.js';
import { at } from '../diagnostics/diagnostic.js';
import { readCondition } from '../elaboration/conditions.js';
import type { Statement } from '../statements.js';
import type { AlgebraSyntax, Span, StatementSyntax } from '../syntax/tree.js';
import type { Definitions } from './definitions.js';
import { constantOf, joined, NO_SCOPE, type Piece } from './piece.js';
import { type Member, TermReader } from './reader.js';

/** A `let`, `show` or `expect`, ready to compute. Its spans count from the start of the statement. */
export interface Reading {
  readonly value: Piece;
  readonly expected?: Piece;
  readonly when?: readonly Condition[];
  readonly sites: ReadonlyMap<Term['site'], Span>;
  /** The members of families that it names, whose identity is to be checked here. */
  readonly members: readonly Member[];
}

export function readStatement(statement: Statement, definitions: Definitions): Reading {
  const syntax = statement.syntax as Exclude<StatementSyntax, AlgebraSyntax>;
  const reader = new TermReader(statement, definitions);
  const value = reader.read(syntax.value, NO_SCOPE);
  const expected = syntax.kind === 'expect' && syntax.expected ? reader.read(syntax.expected, value.scope) : undefined;
  // Plain arithmetic is done at once, so that a number which doubles its length at each `let` is refused early.
  if (syntax.kind === 'let' && value.scope === NO_SCOPE) at(syntax.value, () => constantOf(value.term));
  const reading = { value, expected, sites: reader.sites, members: reader.members };
  if (syntax.kind === 'let' || syntax.conditions.length === 0) return reading;

  const evaluator = reader.scalarEvaluator(joined([value.scope, expected?.scope ?? NO_SCOPE]));
  const when = syntax.conditions.map((condition) => readCondition(evaluator, condition));
  for (const left of evaluator.scalars.denominators) when.unshift({ left, relation: '!=', right: '0' });
  return { ...reading, when };
}
