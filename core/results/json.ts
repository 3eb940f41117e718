import type { PlainVector, SubspaceResult } from './result.js';

// An object with a key of its own takes 300 bytes and three microseconds, so a basis of a million vectors is far
// cheaper as text. It stays text from the worker to the output, unless it is read.

const MARK = '\u0000basis\u0000';

/** Made at its first use, since a replacer slows `JSON.stringify` down. */
let basisTexts: WeakMap<object, string> | undefined;

/** @param text The JSON of the basis, without spaces. */
export function subspaceFromText(dim: number, text: string): SubspaceResult {
  let basis: PlainVector[] | undefined;
  const subspace: SubspaceResult = {
    kind: 'subspace',
    dim,
    get basis() {
      return (basis ??= JSON.parse(text) as PlainVector[]);
    },
  };
  (basisTexts ??= new WeakMap()).set(subspace, text);
  return subspace;
}

/** The start of the basis, without building the rest. */
export function firstVectors(subspace: SubspaceResult, count: number): readonly PlainVector[] {
  const text = basisTexts?.get(subspace);
  if (text === undefined || subspace.dim <= count) return subspace.basis.slice(0, count);
  return JSON.parse(`${text.split('"},', count).join('"},')}"}]`) as PlainVector[];
}

/** With `basis(text)` in place of each basis that is held as text. Only a witness can be one. */
function stringify(value: unknown, basis: (text: string) => string): string {
  if (basisTexts === undefined) return JSON.stringify(value);
  return JSON.stringify(value, (key, part: SubspaceResult) => {
    const text = key === 'witness' ? basisTexts?.get(part) : undefined;
    return text === undefined ? part : { kind: 'subspace', dim: part.dim, basis: basis(text) };
  });
}

/** The same text as `JSON.stringify` gives. */
export function toJson(value: unknown): string {
  const texts: string[] = [];
  const json = stringify(value, (text) => (texts.push(text), MARK));
  if (texts.length === 0) return json;
  const parts = json.split(JSON.stringify(MARK));
  return parts.length === texts.length + 1
    ? parts.map((part, i) => part + (texts[i] ?? '')).join('')
    : JSON.stringify(value);
}

/** For another thread, which reads it with `fromMessage`. */
export function toMessage(value: unknown): string {
  return stringify(value, (text) => text);
}

export function fromMessage(json: string): unknown {
  if (!json.includes('"basis":"[')) return JSON.parse(json);
  return JSON.parse(json, (key, part: { dim?: unknown; basis?: unknown }) =>
    key === 'witness' && typeof part.dim === 'number' && typeof part.basis === 'string'
      ? subspaceFromText(part.dim, part.basis)
      : part,
  );
}
