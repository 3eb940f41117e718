import type { CodeLens, Command } from 'vscode-languageserver';
import { type Result, statusOf } from '../../core/results/result.js';
import { resultSummary } from '../../core/results/text.js';
import type { Statement } from '../program.js';
import { COMMANDS, type Place } from '../protocol.js';
import { type Action, ACTION_NAMES, ACTIONS, expressionsOf } from '../protocol-views.js';
import type { OpenFile } from './open-file.js';
import { shortSummary } from './summary.js';
import { verdictOf } from './verdict.js';

const LENGTH = 36;

/** In a file with more algebras, the lenses start no work and look up only what the user has asked for. */
const MANY_ALGEBRAS = 200;

/** If not, the lens has only the number of its cases. */
const fits = (result: Result): boolean => resultSummary(result).length <= LENGTH;

function number(name: string, result: Result): string {
  if (result.kind === 'bounds') return `${result.lower} ≤ ${name} ≤ ${result.upper}`;
  if (result.kind === 'error') return `${name}: no value`;
  if (result.kind === 'undecided') return `${name} undecided`;
  return `${name}${fits(result) ? ' =' : ':'} ${shortSummary(result, LENGTH)}`;
}

function alphaAndBeta(alpha: Result, beta: Result): string {
  // Cases are long, and the other lenses should stay in sight.
  const isProved = alpha.kind === 'cases' && statusOf(alpha) === 'decided' && fits(alpha);
  if (isProved && resultSummary(alpha) === resultSummary(beta)) return number('α = β', alpha);
  return `${number('α', alpha)}; ${number('β', beta)}`;
}

/** The dimensions alone, case by case. */
function dimensions(result: Result): Result {
  if (result.kind === 'algebra' || result.kind === 'subspace') return { kind: 'integer', value: result.dim };
  if (result.kind !== 'cases') return result;
  return { kind: 'cases', cases: result.cases.map(({ when, result }) => ({ when, result: dimensions(result) })) };
}

function dimension(name: string, result: Result): string {
  if (result.kind === 'error' || result.kind === 'undecided') return number(name, result);
  const dims = dimensions(result);
  const title = result.kind === 'algebra' ? (result.title ?? name) : name;
  return `${title}: ${fits(dims) ? 'dim ' : ''}${shortSummary(dims, LENGTH)}`;
}

const TITLES: Record<Action, (results: readonly Result[]) => string> = {
  alphaBeta: ([alpha, beta]) => alphaAndBeta(alpha, beta),
  cover: ([cover]) => dimension('Cover', cover),
  identify: ([found]) => {
    const text = found.kind === 'error' ? 'no value' : shortSummary(found, 2 * LENGTH);
    return text === 'none' ? 'Not in the catalogue' : `Identify: ${text}`;
  },
  levi: ([levi]) => {
    const radical = levi.related?.radical;
    return dimension('Levi', levi) + (radical?.kind === 'subspace' ? `, radical ${radical.dim}` : '');
  },
};

function actionCommand(file: OpenFile, statement: Statement, action: Action, place: Place, isBrief: boolean): Command {
  const { title } = ACTIONS[action];
  const start = { title, command: COMMANDS[action], arguments: [place] };
  if (statement.isFamily) return start;
  const expressions = expressionsOf(action, statement.name ?? '');
  if (isBrief && !expressions.some((expression) => file.requested.has(expression))) return start;
  const outcomes = expressions.map((expression) => file.value(expression));
  if (outcomes.some(({ state }) => state === 'running')) {
    return {
      title: `${title}: computing… (cancel)`,
      command: COMMANDS.cancel,
      arguments: [{ uri: place.uri, expressions }],
    };
  }
  const results = outcomes.flatMap((outcome) => (outcome.state === 'done' ? [outcome.value] : []));
  return results.length === outcomes.length ? { ...start, title: TITLES[action](results) } : start;
}

export function lensesOf(file: OpenFile, enabled: readonly string[]): CodeLens[] {
  if (enabled.length === 0) return [];
  const algebras = file.program.statements.filter(({ kind, name }) => kind === 'algebra' && name !== undefined);
  const isBrief = algebras.length > MANY_ALGEBRAS;
  return algebras.flatMap((statement) => {
    const { start } = file.rangeOf(statement.span);
    const place = { uri: file.uri, position: file.rangeOf(statement.nameSpan ?? statement.span).start };
    const verdict = verdictOf(file, statement, isBrief);
    const actions = ACTION_NAMES.filter((action) => enabled.includes(action) && verdict.status !== 'fails');
    return [
      ...(enabled.includes('verdict')
        ? [{ title: verdict.text, command: COMMANDS.showResults, arguments: [place] }]
        : []),
      ...actions.map((action) => actionCommand(file, statement, action, place, isBrief)),
    ].map((command) => ({ range: { start, end: start }, command }));
  });
}
