import { GrammarUtils } from 'langium';
import type { Relation } from '../../core/cases/condition.js';
import { reject } from '../diagnostics/diagnostic.js';
import type * as ast from '../generated/ast.js';
import { lowerExpression, lowerName, spanOfNode } from './lower-expression.js';
import type { Chain, Comparison, Item, Iteration, NameGroup, Range, StatementSyntax } from './tree.js';

const SIGNS: Readonly<Record<string, Relation>> = { '≠': '!=', '≤': '<=', '≥': '>=' };

/** From the parser's tree to ours. */
export function lowerStatement(node: ast.Statement): StatementSyntax {
  const span = spanOfNode(node);
  switch (node.$type) {
    case 'Algebra':
      return {
        kind: 'algebra',
        modifiers: node.modifiers,
        name: lowerName(node.name),
        arguments: node.arguments.map((name) => lowerName(name)),
        field: node.field && lowerExpression(node.field),
        bodyStart: GrammarUtils.findNodeForKeyword(node.$cstNode, '{')?.end ?? span.end,
        items: node.items.map(lowerItem),
        ...span,
      };
    case 'Let':
      return { kind: 'let', name: lowerName(node.name), value: lowerExpression(node.value), ...span };
    case 'Show':
      return { kind: 'show', value: lowerExpression(node.value), conditions: lowerConditions(node), ...span };
    case 'Expect':
      return {
        kind: 'expect',
        value: lowerExpression(node.actual),
        expected: node.expected && lowerExpression(node.expected),
        conditions: lowerConditions(node),
        ...span,
      };
  }
}

function lowerItem(node: ast.Item): Item {
  const { start, end } = spanOfNode(node);
  switch (node.$type) {
    case 'Chain':
      return lowerChain(node);
    case 'Size':
      return { kind: node.keyword, value: lowerExpression(node.value), start, end };
    case 'Names':
      return { kind: node.keyword, groups: node.groups.map(lowerGroup), conditions: [], start, end };
    case 'Parameters':
      return { kind: 'params', groups: node.groups.map(lowerGroup), conditions: lowerConditions(node), start, end };
    case 'Matrices': {
      const matrices = node.matrices.map(({ name, value }) => ({
        name: lowerName(name),
        value: lowerExpression(value),
      }));
      return { kind: 'matrices', matrices, start, end };
    }
    case 'Relations':
      return { kind: 'relations', start, end };
    case 'Loop':
      return { kind: 'loop', items: node.items.map(lowerItem), ...lowerIteration(node) };
  }
}

export function lowerChain(node: ast.Chain): Chain {
  const { start, end } = spanOfNode(node);
  return { kind: 'chain', sides: node.sides.map(lowerExpression), start, end };
}

function lowerGroup(node: ast.NameGroup): NameGroup {
  return { name: lowerName(node.name), ...lowerIteration(node) };
}

function lowerIteration(node: ast.Loop | ast.NameGroup): Iteration {
  return { ranges: node.ranges.map(lowerRange), conditions: lowerConditions(node), ...spanOfNode(node) };
}

function lowerRange(node: ast.Range): Range {
  const values = (node.from && node.to ? [node.from, node.to] : node.values).map(lowerExpression);
  return { variable: lowerName(node.variable), values, interval: node.from !== undefined, ...spanOfNode(node) };
}

function lowerConditions(owner: { conditions: ast.Condition[] }): Comparison[] {
  return owner.conditions.flatMap((node): Comparison[] => {
    const sides = node.sides.map(lowerExpression);
    if (node.relations.length === 0) {
      const right = node.values.map(lowerExpression);
      return [{ relation: node.excluded ? 'not in' : 'in', left: sides[0], right, ...spanOfNode(node) }];
    }
    const relations = node.relations.map((sign) => SIGNS[sign] ?? sign);
    // `0 < a < 1` is two conditions. `a != 1 b != 2` is a missing comma, and must not be read as a != b != 2.
    const isPlainChain =
      !relations.includes('!=') && node.sides.slice(1, -1).every((side) => side.factors.length === 1);
    if (relations.length > 1 && !isPlainChain) {
      reject('syntax/unexpected', spanOfNode(node), 'Write these as separate conditions, with a comma between them.');
    }
    return relations.map((relation, i) => {
      const [left, right] = [sides[i], sides[i + 1]];
      return { relation, left, right: [right], start: left.start, end: right.end };
    });
  });
}
