import { alternativesText } from '../../core/results/alternatives.js';
import { type Result, statusOf } from '../../core/results/result.js';
import { scalarText } from '../../core/results/source.js';
import type { Statement } from '../program.js';
import type { OpenFile } from './open-file.js';
import { shortSummary } from './summary.js';

export interface Verdict {
  readonly status: 'holds' | 'fails' | 'unknown' | 'family';
  readonly text: string;
}

/** Strongest first: the verdict names the first that always holds. */
const PROPERTIES = [
  ['isAbelian', 'abelian'],
  ['isNilpotent', 'nilpotent'],
  ['isSolvable', 'solvable'],
  ['isSemisimple', 'semisimple'],
] as const;

const LONGEST_CONDITION = 24;

/** True, false, or the condition under which it is true. Nothing, if that is not known. */
function truthOf(result?: Result): boolean | string | undefined {
  if (result?.kind === 'boolean') return result.value;
  if (result?.kind !== 'cases' || result.cases.some((c) => c.result.kind !== 'boolean')) return undefined;
  return scalarText(alternativesText(result.cases.filter((c) => truthOf(c.result)).map((c) => c.when)));
}

/** A long verdict would push the other lenses out of sight. */
function qualified(adjective: string, condition: string): string {
  return condition.length > LONGEST_CONDITION ? `sometimes ${adjective}` : `${adjective} if ${condition}`;
}

function description(valueOf: (operation: string) => Result | undefined, leibniz: string): string[] {
  const lie = truthOf(valueOf('isLie'));
  const parts = [
    lie === true ? 'Lie' : lie === undefined ? leibniz : `${leibniz}, ${lie ? qualified('Lie', lie) : 'not Lie'}`,
  ];
  let sometimes: string[] = [];
  for (const [operation, adjective] of PROPERTIES) {
    const truth = truthOf(valueOf(operation));
    if (truth === true) return [...parts, [adjective, ...sometimes].join(', ')];
    if (truth === undefined) break;
    if (truth !== false) sometimes = [qualified(adjective, truth)];
  }
  return [...parts, ...sometimes];
}

/** `✓ Leibniz, not Lie · nilpotent · dim 4`. It says only what is proved, and grows as answers arrive. */
export function verdictOf(file: OpenFile, statement: Statement, isBrief = false): Verdict {
  if (file.hasErrors(statement)) {
    return { status: 'fails', text: '✗ has errors' };
  }
  if (statement.isFamily) return { status: 'family', text: 'family' };
  const definition = file.program.algebra(statement)?.definition;
  const outcome = file.identity(statement);
  if (definition === undefined || outcome.state !== 'done') {
    return { status: 'unknown', text: outcome.state === 'running' ? 'checking…' : '? not checked' };
  }
  const answer = outcome.value;
  const leibniz = definition.identity === 'left' ? 'left Leibniz' : 'Leibniz';
  if (answer.status === 'undecided') return { status: 'unknown', text: '? identity undecided' };
  if (answer.status === 'error') return { status: 'fails', text: '✗ has errors' };
  if (answer.status === 'fails') {
    const identity = definition.identity === 'lie' ? 'Jacobi' : leibniz;
    return {
      status: 'fails',
      text: `✗ ${identity} identity fails${answer.holdsWhen.length > 0 ? ' for some parameters' : ''}`,
    };
  }
  if (isBrief && definition.kind === 'table') {
    const identity = definition.identity === 'lie' ? 'Lie' : leibniz;
    return { status: 'holds', text: `✓ ${identity} · dim ${definition.basis.length}` };
  }
  const valueOf = (operation: string): Result | undefined => {
    const value = file.value(`${operation}(${statement.name})`, file.startOf(statement));
    return value.state === 'done' ? value.value : undefined;
  };
  const size: Result | undefined =
    definition.kind === 'table' ? { kind: 'integer', value: definition.basis.length } : valueOf('dim');
  if (size === undefined) return { status: 'unknown', text: 'checking…' };
  if (statusOf(size) !== 'decided') return { status: 'unknown', text: '? dimension not found' };
  return {
    status: 'holds',
    text: `✓ ${[...description(valueOf, leibniz), `dim ${shortSummary(size, 30)}`].join(' · ')}`,
  };
}
