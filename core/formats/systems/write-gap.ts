import { isSum } from '../../fields/notation.js';
import type { AlgebraResult } from '../../results/result.js';
import { listedProducts } from '../../results/source.js';
import { identifier, primeOf, radicandsOf, scalarCode, withIdentifiers } from './export.js';
import { remarkLines } from './remark.js';

/** Keywords, our own variables, and whatever may be a read-only global: those are capitalised words, as NF is. */
const RESERVED =
  /^(and|atomic|break|continue|do|elif|else|end|false|fi|for|function|if|in|local|mod|not|od|or|quit|readonly|readwrite|rec|repeat|return|then|true|until|while|fail|infinity|last|time|[EFTXZi]|[A-Z][A-Za-z]\w*)$/;

const root = (radicand: string): string => (radicand === '-1' ? 'E(4)' : `Sqrt(${radicand})`);

/** @param names The variables that the file has given to algebras. */
export function gapSource(name: string, given: AlgebraResult, names: Set<string>): string {
  const variable = identifier(name, names, RESERVED);
  const algebra = withIdentifiers(given, new Set(names), RESERVED);
  const { basis, parameters = [], identity } = algebra;
  const [p, roots] = [primeOf(algebra.field), radicandsOf(algebra).map(root)];
  const constants = p ? `GF(${p})` : roots.length === 0 ? 'Rationals' : `Field([ ${roots.join(', ')} ])`;
  const strings = (texts: readonly string[]): string => `[ ${texts.map((text) => JSON.stringify(text)).join(', ')} ]`;
  const position = new Map(basis.map((vector, k) => [vector, k + 1]));
  const coefficient = (text: string): string => {
    const code = scalarCode(text, root);
    return p || parameters.length > 0 ? `${isSum(code) ? `(${code})` : code}*One(F)` : code;
  };
  return [
    ...remarkLines(algebra),
    `F := ${parameters.length === 0 ? constants : `FunctionField(${constants}, ${strings(parameters)})`};;`,
    ...parameters.map((parameter, k) => `${parameter} := IndeterminatesOfFunctionField(F)[${k + 1}];;`),
    `T := EmptySCTable(${basis.length}, Zero(F)${identity === 'lie' ? ', "antisymmetric"' : ''});;`,
    ...listedProducts(algebra).map(([x, y, value]) => {
      const terms = Object.entries(value).map(([z, c]) => `${coefficient(c)}, ${position.get(z)}`);
      return `SetEntrySCTable(T, ${position.get(x)}, ${position.get(y)}, [ ${terms.join(', ')} ]);;`;
    }),
    `${variable} := ${identity === 'lie' ? 'Lie' : ''}AlgebraByStructureConstants(F, T${basis.length === 0 ? '' : `, ${strings(basis)}`});;`,
  ].join('\n');
}
