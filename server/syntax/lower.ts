import { GrammarUtils } from 'langium';
import type * as ast from '../generated/ast.js';
import { lowerExpression, lowerName, spanOfNode } from './lower-expression.js';
import { lowerConditions, lowerIteration } from './lower-iteration.js';
import type { Chain, Item, NameGroup, StatementSyntax } from './tree.js';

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
