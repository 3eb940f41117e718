import { findOperation } from '../../core/operations/table.js';
import type { Program, Statement } from '../program.js';
import {
  type AlgebraSyntax,
  childrenOf,
  type Expression,
  type Name,
  namesIn,
  shifted,
  type Span,
  textAt,
  withCalls,
} from '../syntax/tree.js';
import { takesAlgebra } from '../terms/piece.js';
import { fieldWords, literalSpelling, localOccurrences, type Occurrence } from './local.js';
import { keyOf, stemOf } from './spelling.js';

// Declarations and their uses, from the syntax alone, with spans that count from the start of the file.

const CONSTANTS = new Set(['i', 'true', 'false', 'infinite']);

const cache = new WeakMap<Statement, Occurrence[]>();

/** Every name in a statement, in order. After a syntax error, only the name that it declares. */
export function occurrencesIn(program: Program, statement: Statement): readonly Occurrence[] {
  let found = cache.get(statement);
  if (found === undefined) {
    const { name, nameSpan } = statement;
    const own = name !== undefined && nameSpan ? [declarationOf(statement, name, nameSpan)] : [];
    const inner =
      statement.syntax?.kind === 'algebra' ? inAlgebra(program, statement) : inExpressions(program, statement);
    cache.set(statement, (found = [...own, ...inner].sort((a, b) => a.span.start - b.span.start)));
  }
  return found;
}

export function occurrenceAt(program: Program, offset: number): Occurrence | undefined {
  const statement = program.statementAt(offset);
  return (
    statement && occurrencesIn(program, statement).findLast(({ span }) => span.start <= offset && offset <= span.end)
  );
}

/**
 * All occurrences of the same thing, its declaration included. Where `dim` or a pattern declares many names at once,
 * these are the occurrences of this name, and the patterns that may stand for it.
 */
export function referencesTo(program: Program, target: Occurrence): Occurrence[] {
  if (target.declaration === undefined) return [];
  const { start } = target.declaration;
  const isSame = ({ declaration, name, isPattern }: Occurrence): boolean =>
    declaration?.start === start && (isPattern || target.isPattern || keyOf(name) === keyOf(target.name));
  return program.statements.flatMap((statement) => occurrencesIn(program, statement).filter(isSame));
}

function declarationOf({ kind, nameSpan }: Statement, name: string, span: Span): Occurrence {
  return { name, span, role: kind === 'let' ? 'let' : 'algebra', declaration: nameSpan };
}

function inAlgebra(program: Program, statement: Statement): Occurrence[] {
  const { start } = statement.span;
  return localOccurrences(statement.syntax as AlgebraSyntax).map((local): Occurrence => {
    const span = shifted(local.span, start);
    if (local.role !== 'unknown')
      return { ...local, span, declaration: local.declaration && shifted(local.declaration, start) };
    const outer = program.definitions.find(local.name);
    if (outer?.kind === 'let') return declarationOf(outer, local.name, span);
    return { ...local, span, role: local.name === 'i' ? 'constant' : 'unknown' };
  });
}

function expressionsOf({ syntax }: Statement): Expression[] {
  if (syntax === undefined || syntax.kind === 'algebra') return [];
  if (syntax.kind === 'let') return [syntax.value];
  const expected = syntax.kind === 'expect' && syntax.expected ? [syntax.expected] : [];
  return [syntax.value, ...expected, ...syntax.conditions.flatMap(({ left, right }) => [left, ...right])];
}

/** The algebras that these names lead to, through any `let`s. */
function algebrasBehind(program: Program, first: Statement): Statement[] {
  const reached = new Set([first]);
  for (const statement of reached) {
    for (const name of expressionsOf(statement).flatMap(namesIn)) {
      const next = program.definitions.find(textAt(statement.text, name));
      if (next) reached.add(next);
    }
  }
  return [...reached].filter(({ syntax }) => syntax?.kind === 'algebra');
}

/** What a name means inside an algebra: its declaration there, or the pattern or `dim` that gives it. */
function memberOf(
  program: Program,
  algebra: Statement,
  name: string,
): Pick<Occurrence, 'role' | 'declaration'> | undefined {
  const declared = occurrencesIn(program, algebra).filter(
    ({ role, span, declaration }) => (role === 'vector' || role === 'parameter') && declaration?.start === span.start,
  );
  const exact = declared.find((other) => !other.isPattern && keyOf(other.name) === keyOf(name));
  if (exact || name === stemOf(name)) return exact;
  const { items } = algebra.syntax as AlgebraSyntax;
  const size = items.some(({ kind }) => kind === 'basis') ? undefined : items.find(({ kind }) => kind === 'dim');
  if (size && /^e\d+$/.test(keyOf(name))) return { role: 'vector', declaration: shifted(size, algebra.span.start) };
  return declared.find((other) => other.isPattern && other.name === stemOf(name));
}

function inExpressions(program: Program, statement: Statement): Occurrence[] {
  const found: Occurrence[] = [];
  const spanOf = (node: Span): Span => shifted(node, statement.span.start);
  const plain = (node: Name, role: Occurrence['role']): void =>
    void found.push({ name: node.stem, span: spanOf(node), role });

  const member = (name: string, scope: readonly Statement[]): ReturnType<typeof memberOf> =>
    scope.map((algebra) => memberOf(program, algebra, name)).find(Boolean);

  /** Returns the algebras that what follows may see. */
  function visitName(node: Name, scope: readonly Statement[], isAlgebra: boolean): Statement[] {
    const name = literalSpelling(node) ?? node.stem;
    const [inner, outer] = [member(name, scope), program.definitions.find(name)];
    if (outer && (isAlgebra || !inner)) {
      found.push(declarationOf(outer, name, spanOf(node)));
      return algebrasBehind(program, outer);
    }
    const role = inner?.role ?? (CONSTANTS.has(name) ? 'constant' : findOperation(name) ? 'function' : 'unknown');
    found.push({ name, span: spanOf(node), role, declaration: inner?.declaration });
    return [];
  }

  function visitAll(
    nodes: readonly Expression[],
    outer: readonly Statement[],
    isAlgebra: (i: number) => boolean,
  ): Statement[] {
    let seen: Statement[] = [];
    nodes.forEach((node, i) => (seen = [...new Set([...seen, ...visit(node, [...seen, ...outer], isAlgebra(i))])]));
    return seen;
  }

  function visit(node: Expression, scope: readonly Statement[], isAlgebra: boolean): Statement[] {
    if (node.kind === 'name') return visitName(node, scope, isAlgebra);
    if (node.kind === 'over') {
      const words = fieldWords(node.field);
      for (const name of namesIn(node.field)) {
        if (words.includes(name) || name.stem === 'sqrt') plain(name, name.stem === 'sqrt' ? 'function' : 'field');
        else visitName(name, [], false);
      }
      return visit(node.operand, scope, true);
    }
    if (node.kind === 'product') {
      const isCall = (name: Name, { entries }: { entries: readonly Expression[] }): boolean =>
        !member(name.stem, scope) || namesIn(entries[0]).some(({ stem }) => program.definitions.find(stem));
      return visitAll(
        withCalls(node, isCall).map(({ value }) => value),
        scope,
        () => isAlgebra,
      );
    }
    if (node.kind !== 'call') return visitAll(childrenOf(node), scope, (i) => isAlgebra && i === 0);
    const { callee, entries } = node;
    const operation = program.definitions.find(callee.stem)?.isFamily ? undefined : findOperation(callee.stem);
    if (!operation && callee.stem !== 'sqrt') return visitAll([callee, ...entries], scope, (i) => i === 0);
    plain(callee, 'function');
    return visitAll(entries, scope, (i) => operation !== undefined && takesAlgebra(operation, i));
  }

  visitAll(expressionsOf(statement), [], () => false);
  return found;
}
