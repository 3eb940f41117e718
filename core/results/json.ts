// An object with a key of its own takes 300 bytes and three microseconds, so a list of a million vectors is far
// cheaper as text.

const MARK = '\u0000verbatim\u0000';

/** The texts that wait for their places, while `toJson` runs. */
let waiting: string[] | undefined;

/** For a `toJSON` method: stands for the value that this JSON text describes. */
export function verbatim(json: string): { toJSON(): unknown } {
  return { toJSON: () => (waiting === undefined ? JSON.parse(json) : (waiting.push(json), MARK)) };
}

/** The same text as `JSON.stringify` gives, without building the values that are text already. */
export function toJson(value: unknown): string {
  const texts: string[] = (waiting = []);
  let json: string;
  try {
    json = JSON.stringify(value);
  } finally {
    waiting = undefined;
  }
  if (texts.length === 0) return json;
  const parts = json.split(JSON.stringify(MARK));
  if (parts.length !== texts.length + 1) return JSON.stringify(value);
  return parts.map((part, i) => part + (texts[i] ?? '')).join('');
}
