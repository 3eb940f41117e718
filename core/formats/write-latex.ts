import { IDENTITY_NAMES } from '../results/latex.js';
import { fieldLatex, formulaLatex, nameLatex, vectorLatex } from '../results/latex-notation.js';
import type { AlgebraResult } from '../results/result.js';
import { listedProducts } from '../results/source.js';

/** Products share a line while they are about this long together, in characters of LaTeX. */
const WIDTH = 100;

/** A paragraph and a display that can be pasted into a paper, and read back. They need amsmath and amssymb. */
export function algebraLatex(name: string, algebra: AlgebraResult): string {
  const { basis, field, identity, parameters = [], conditions = [] } = algebra;
  const math = (texts: readonly string[]): string => texts.map((text) => `$${text}$`).join(', ');
  const isLong = basis.length > 4 && basis.every((vector, k) => vector === `e${k + 1}`);
  const vectors = isLong
    ? [`e_{1}, \\ldots, e_{${basis.length}}`]
    : basis.length === 0
      ? ['\\emptyset']
      : basis.map(nameLatex);
  const members = parameters.length === 0 ? [] : [`${parameters.map(nameLatex).join(', ')} \\in ${fieldLatex(field)}`];
  const where = members.length === 0 ? '' : `, where ${math([...members, ...conditions.map(formulaLatex)])}`;
  const head = `\\noindent $${nameLatex(name)}$: the ${IDENTITY_NAMES[identity]} algebra over $${fieldLatex(field)}$ with basis ${math(vectors)}${where}.`;
  // The braces keep a row that starts with [ from being read as an optional argument.
  const products = listedProducts(algebra).map(
    ([x, y, value]) => `{}[${nameLatex(x)}, ${nameLatex(y)}] &= ${vectorLatex(value)}`,
  );
  if (products.length === 0) return `${head}\nAll products are zero.`;
  const longest = products.reduce((most, product) => Math.max(most, product.length), 0);
  const columns = Math.min(3, Math.max(1, Math.floor(WIDTH / longest)));
  const body = products.map(
    (product, k) => product + (k === products.length - 1 ? '.' : (k + 1) % columns === 0 ? ', \\\\\n' : ', & '),
  );
  return `${head}\nThe non-zero products are\n{\\allowdisplaybreaks\\begin{align*}\n${body.join('')}\n\\end{align*}}`;
}
