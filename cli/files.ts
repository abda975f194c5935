// Where the table comes from, and where it goes.
import { open, readFile, stat } from 'node:fs/promises';
import type { Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getSystemErrorMap } from 'node:util';
import type { Options } from './options.ts';
import { Refusal } from './refusal.ts';

export interface Streams {
  stdin: Readable;
  stdout: Writable & { isTTY?: boolean };
  stderr: Writable & { isTTY?: boolean };
}

/** Any error that is not the system's is a fault of ours, and stays as it is. */
function refuse(action: string, error: unknown): never {
  const { errno } = error as NodeJS.ErrnoException;
  const [, cause] = (errno && getSystemErrorMap().get(errno)) || [];
  throw cause ? new Refusal(`Cannot ${action}: ${cause}.`) : error;
}

export function readInput({ file }: Options, { stdin }: Streams): Promise<Uint8Array> {
  const reading = file === '-' ? buffer(stdin) : readFile(file);
  return reading.catch((error) => refuse(`read ${file}`, error));
}

async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [first, second] = await Promise.all(
    paths.map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

const batchMs = 50;

/** Joins pieces that come quickly, since a write for each row of means would slow it down. */
export async function* inBatches(pieces: Iterable<string>, beforeEach: () => void) {
  let [batch, due] = ['', 0];
  for (const piece of pieces) {
    batch += piece;
    if (performance.now() < due) continue;
    beforeEach();
    yield batch;
    // A closed pipe is only noticed between turns of the event loop.
    await nextTurn();
    [batch, due] = ['', performance.now() + batchMs];
  }
  beforeEach();
  yield batch;
}

/** Writes each piece as it comes. It stops early if the reader has gone, as `head` does. */
export async function writeOutput(
  pieces: AsyncIterable<string>,
  { file, output }: Options,
  { stdout }: Streams,
): Promise<void> {
  // An interrupted run would leave only a part of the user's table.
  if (output !== undefined && (await isSameFile(file, output)))
    throw new Refusal(`--output must be another file than the input (got ${output}).`);
  try {
    const target = output === undefined ? stdout : (await open(output, 'w')).createWriteStream();
    await pipeline(pieces, target);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE')
      refuse(`write ${output ?? 'the results'}`, error);
  }
}
