import { createReadStream } from 'node:fs';
import { dirname } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { decodeText } from '../server/decode.js';
import { SOURCE_LIMITS } from '../server/limits.js';
import { raiseStatus } from './status.js';

export interface Input {
  /** As it is shown in messages. */
  readonly name: string;
  /** Where the files that it names are. */
  readonly folder: string;
  readonly bytes: Buffer;
  readonly text: string;
  readonly encoding: string;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'its disk is read-only',
  ENOSPC: 'the disk is full',
};

/** @param action Such as "read a.leib". */
export function reportFileError(action: string, error: unknown): void {
  const { code = '', message } = error as NodeJS.ErrnoException;
  process.stderr.write(`leib: cannot ${action}: ${REASONS[code] ?? message}.\n`);
  raiseStatus('usage');
}

/** Tables take about this many times their size once they are read, and a command keeps all its files. */
const EXPANSION = 70;

let bytesRead = 0;

/** Node would otherwise die with a dump of its own. */
function reserveMemory(bytes: number): void {
  const needed = (bytesRead + bytes) * EXPANSION;
  if (needed > getHeapStatistics().heap_size_limit) {
    const option = `NODE_OPTIONS=--max-old-space-size=${Math.ceil(needed / 2 ** 20)}`;
    throw new Error(`there is too little memory for so much input. Divide it, or set ${option}`);
  }
  bytesRead += bytes;
}

/** Reads a file, or standard input for `-`. If it cannot, it says so and sets the exit status. */
export async function readInput(path: string): Promise<Input | undefined> {
  const name = path === '-' ? '<stdin>' : path;
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk as Buffer);
      if ((size += (chunk as Buffer).length) <= SOURCE_LIMITS.fileSize) continue;
      throw new Error(`it is larger than the limit of ${SOURCE_LIMITS.fileSize / 1e6} MB`);
    }
    reserveMemory(size);
    const bytes = Buffer.concat(chunks);
    return { name, folder: dirname(path), bytes, ...decodeText(bytes) };
  } catch (error) {
    reportFileError(`read ${name}`, error);
    return undefined;
  }
}
