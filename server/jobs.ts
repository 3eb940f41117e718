import type { Definition } from '../core/algebra/definition.js';
import type { Answer, Query } from '../core/evaluation/query.js';
import { type ErrorResult, type Result, statusOf } from '../core/results/result.js';
import { falseClaim } from './checks/expectation.js';
import { filledIn, identityDiagnostics } from './checks/identity.js';
import { type Diagnostic, moved, Rejection, undecided } from './diagnostics/diagnostic.js';
import { type PlacedAlgebra, placedAlgebra, type Program } from './program.js';
import { expressionStatement, type Statement } from './statements.js';
import { type ExpectSyntax, oneLine, shifted, type ShowSyntax, type Span } from './syntax/tree.js';
import { Pending } from './terms/definitions.js';
import type { Reading } from './terms/statement.js';

export interface Timed<A = Answer> {
  readonly answer: A;
  /** The computation alone. */
  readonly ms: number;
}

/** Work that needs the mathematics. It yields queries and is sent their answers, by `runJob` or by a `Pool`. */
export type Job<T> = Generator<Query, T, Timed>;

export interface Evaluation {
  readonly expr: string;
  readonly result: Result;
  readonly ms: number;
  /** An error in the result, at its place, unless the file's other diagnostics report it. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Verdict {
  readonly status: 'true' | 'false' | 'undecided' | 'error';
  readonly diagnostics: readonly Diagnostic[];
}

function* ask<Q extends Query>(query: Q): Job<Timed<Answer<Q>>> {
  return (yield query) as Timed<Answer<Q>>;
}

/** Reads a `let`, `show` or `expect`, computing the arguments of families where it must. */
function* read(program: Program, statement: Statement): Job<Reading | Rejection> {
  if (statement.error) return new Rejection(statement.error);
  for (let { definitions } = program; ;) {
    const outcome = definitions.read(statement);
    if (!(outcome instanceof Pending)) return outcome;
    const { answer } = yield* ask({ kind: 'value', term: outcome.term });
    definitions = definitions.withValue(outcome.term, answer.result);
  }
}

/** Checks an algebra's identity, or those of the family members that another statement names. */
export function* identityJob(program: Program, statement: Statement): Job<Diagnostic[]> {
  if (statement.syntax === undefined) return [];
  if (statement.kind === 'algebra') {
    const algebra = program.algebra(statement);
    return algebra ? yield* identityOf(algebra, statement) : [];
  }
  const { start } = statement.span;
  const reading = yield* read(program, statement);
  if (reading instanceof Rejection) {
    const isNew = program.definitions.read(statement) !== reading && reading.diagnostic.code !== 'name/has-errors';
    return isNew ? [moved(reading.diagnostic, start)] : [];
  }
  const diagnostics: Diagnostic[] = [];
  for (const { family, elaboration, span } of reading.members) {
    const algebra = placedAlgebra(elaboration, family) as PlacedAlgebra;
    const [first] = yield* identityOf(algebra, family);
    if (first === undefined) continue;
    const related = [{ span: first.span, message: first.message }, ...(first.related ?? [])];
    diagnostics.push({
      ...first,
      span: shifted(span, start),
      message: `In ${algebra.definition.name}: ${first.message}`,
      related,
    });
  }
  return diagnostics;
}

function* identityOf(algebra: PlacedAlgebra, statement: Statement): Job<Diagnostic[]> {
  const { definition } = algebra;
  // Matrices and relations give an algebra that satisfies its identity by construction.
  if (definition.kind !== 'table') return [];
  const { answer } = yield* ask({ kind: 'identity', definition });
  const name = statement.nameSpan as Span;
  switch (answer.status) {
    case 'holds':
      return [];
    case 'undecided':
      return [undecided('identity/undecided', name, `The identity is undecided: ${answer.reason}.`)];
    case 'error':
      return [refusal(answer.error, name)];
    case 'fails': {
      const lie = filledIn(definition);
      const holdsAsLie =
        lie !== undefined && (yield* ask({ kind: 'identity', definition: lie })).answer.status === 'holds';
      return identityDiagnostics(algebra, statement, answer, holdsAsLie);
    }
  }
}

export function* expectJob(program: Program, statement: Statement): Job<Verdict> {
  const reading = yield* read(program, statement);
  if (reading instanceof Rejection) {
    return { status: reading.diagnostic.severity === 'error' ? 'error' : 'undecided', diagnostics: [] };
  }
  const { value, expected, when } = reading;
  const claim = expected?.term ?? { kind: 'boolean', value: true };
  const { answer } = yield* ask({ kind: 'expect', actual: value.term, expected: claim, when });
  const { status } = answer;
  const syntax = statement.syntax as ExpectSyntax;
  if (status === 'true') return { status, diagnostics: [] };
  if (status === 'error') return { status, diagnostics: yield* explain(answer.error, statement, reading) };
  const diagnostic =
    status === 'false'
      ? falseClaim(statement, answer)
      : undecided('expect/undecided', syntax, `This claim is undecided: ${answer.reason}.`);
  return { status, diagnostics: [moved(diagnostic, statement.span.start)] };
}

export function* showJob(program: Program, statement: Statement): Job<Evaluation> {
  const expr = oneLine(statement.text, { start: 'show'.length, end: statement.text.length }).trim();
  const reading = yield* read(program, statement);
  if (reading instanceof Rejection) {
    const { severity, code, message } = reading.diagnostic;
    const result: Result =
      severity === 'error' ? { kind: 'error', code, message } : { kind: 'undecided', reason: message };
    return { expr, result, ms: 0, diagnostics: [] };
  }
  const { answer, ms } = yield* ask({ kind: 'value', term: reading.value.term, when: reading.when });
  const { result } = answer;
  return { expr, result, ms, diagnostics: result.kind === 'error' ? yield* explain(result, statement, reading) : [] };
}

/** Evaluates text such as `alpha(L)` or `alpha(L) when a = 1` among the file's names. Spans count from that text. */
export function* expressionJob(program: Program, expression: string): Job<Evaluation> {
  return { ...(yield* showJob(program, expressionStatement(expression))), expr: expression };
}

/** All that `leib check` has to say of one statement. */
export function* checkJob(
  program: Program,
  statement: Statement,
): Job<{ diagnostics: Diagnostic[]; claim?: Verdict['status'] }> {
  const diagnostics = [...program.diagnostics(statement), ...(yield* identityJob(program, statement))];
  if (statement.kind === 'show' && !program.isCostly(statement)) {
    return { diagnostics: [...diagnostics, ...(yield* showJob(program, statement)).diagnostics] };
  }
  if (statement.kind !== 'expect') return { diagnostics };
  const verdict = yield* expectJob(program, statement);
  return { diagnostics: [...diagnostics, ...verdict.diagnostics], claim: verdict.status };
}

/** Places a refusal, unless it only repeats what the check of an algebra reports. */
function* explain(error: ErrorResult, statement: Statement, reading: Reading): Job<Diagnostic[]> {
  const definitions: Definition[] = [reading.value, reading.expected].flatMap(
    (piece) => piece?.scope.definitions ?? [],
  );
  const isChecked = (definition: Definition): boolean =>
    reading.members.some(({ elaboration }) => elaboration.definition === definition);
  for (const definition of error.code === 'algebra/invalid' || error.code === 'parameter/no-values'
    ? definitions
    : []) {
    if (definition.kind !== 'table' || (definition.name.includes('(') && !isChecked(definition))) continue;
    const { status } = (yield* ask({ kind: 'identity', definition })).answer;
    if (status === 'fails' || status === 'error') return [];
  }
  const span = reading.sites.get(error.site) ?? (statement.syntax as ShowSyntax).value;
  return [refusal(error, shifted(span, statement.span.start))];
}

function refusal({ code, message }: ErrorResult, span: Span): Diagnostic {
  return { code, severity: 'error', message, span };
}

export function isDecided(answer: Answer): boolean {
  return answer.kind === 'value' ? statusOf(answer.result) !== 'undecided' : answer.status !== 'undecided';
}

/** Whether more time or memory might give another answer. */
export function isCutShort(answer: Answer): boolean {
  const result = answer.kind === 'value' ? answer.result : answer.status === 'error' ? answer.error : undefined;
  return !isDecided(answer) || (result?.kind === 'error' && result.code === 'limit/memory');
}
