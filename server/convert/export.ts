import type { Table } from '../../core/algebra/definition.js';
import { formatCondition } from '../../core/cases/condition.js';
import { formatGround } from '../../core/fields/ground.js';
import type { AlgebraResult, Result } from '../../core/results/result.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { expressionJob, type Job } from '../jobs.js';
import type { Program, Statement } from '../program.js';

export interface Export {
  readonly algebra?: AlgebraResult;
  readonly diagnostic?: Diagnostic;
}

/**
 * The table that an `algebra` or a `let` names, if it names one. A typed table is given as it stands, valid or not and
 * with no cases.
 */
export function* exportJob(program: Program, statement: Statement): Job<Export> {
  const { name, nameSpan: span } = statement;
  if (name === undefined || span === undefined || program.diagnostics(statement).length > 0) return {};
  const refuse = (code: string, message: string, severity: Diagnostic['severity'] = 'error'): Export => ({
    diagnostic: { code, severity, message: `${name} is not converted. ${message}`, span },
  });
  if (statement.isFamily)
    return refuse('convert/family', `It is a family. Name a member, as in let M = ${name}(5).`, 'warning');
  const { done, value: query } = expressionJob(program, name).next();
  const definition =
    !done && query.kind === 'value' && query.term.kind === 'algebra' ? query.term.definition : undefined;
  if (definition?.kind === 'table') return { algebra: typedTable(definition, yield* divisorsOf(definition)) };
  const { result } = yield* expressionJob(program, name);
  if (result.kind === 'error') return refuse(result.code, result.message);
  if (result.kind === 'undecided') return refuse('convert/undecided', `It is undecided: ${result.reason}.`, 'warning');
  if (result.kind === 'algebra') return { algebra: bareTable(result) };
  return isTable(result)
    ? refuse('convert/cases', 'Its table depends on the case of its parameters. Fix them, or add conditions.')
    : {};
}

function isTable(result: Result): boolean {
  return result.kind === 'cases' ? result.cases.some((one) => isTable(one.result)) : result.kind === 'algebra';
}

/** That the divisors are not zero, where the conditions do not say so already. One may have cancelled in the table. */
function* divisorsOf(definition: Table): Job<readonly string[]> {
  if (definition.denominators.length === 0) return [];
  const { answer } = yield {
    kind: 'value',
    term: { kind: 'call', name: 'dim', args: [{ kind: 'algebra', definition }] },
  };
  const isSettled = answer.kind === 'value' && answer.result.kind === 'integer';
  return isSettled ? (answer.result.assumptions ?? []) : definition.denominators.map((d) => `${d} != 0`);
}

function typedTable(
  { basis, rows, ground, identity, parameters, conditions }: Table,
  divisors: readonly string[],
): AlgebraResult {
  const table = rows.map(
    ([i, j, terms]) => [basis[i], basis[j], Object.fromEntries(terms.map(([k, c]) => [basis[k], c]))] as const,
  );
  const all = [...conditions.map(formatCondition), ...divisors];
  const algebra = { kind: 'algebra', dim: basis.length, basis, table, field: formatGround(ground), identity } as const;
  return parameters.length === 0 ? algebra : { ...algebra, parameters, conditions: all };
}

/** Without maps and titles, and with each algebraic number as a parameter. */
function bareTable({ kind, dim, basis, table, field, identity, roots = {}, ...rest }: AlgebraResult): AlgebraResult {
  const parameters = [...(rest.parameters ?? []), ...Object.keys(roots)];
  const equations = Object.values(roots).map((polynomial) => `${polynomial} = 0`);
  const conditions = [
    ...new Set([...(rest.conditions ?? []), ...(rest.parameters ? (rest.assumptions ?? []) : []), ...equations]),
  ];
  return { kind, dim, basis, table, field, identity, ...(parameters.length > 0 && { parameters, conditions }) };
}
