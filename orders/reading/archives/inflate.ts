import type { FlateStreamHandler } from 'fflate';

/** At most a thousand times this comes out at once, however well it was packed. */
const sliceBytes = 16_384;

interface Stream {
  ondata?: FlateStreamHandler;
  push(chunk: Uint8Array, isLast: boolean): void;
}

/** Unpacks bit by bit, so that a reader can stop at a limit. `refuse` is called for damage. */
export function* inflated(
  packed: Uint8Array,
  stream: Stream,
  refuse: () => never,
): Generator<Uint8Array> {
  const chunks: Uint8Array[] = [];
  stream.ondata = (chunk) => chunks.push(chunk);
  for (let at = 0; at < packed.length; at += sliceBytes) {
    try {
      stream.push(packed.subarray(at, at + sliceBytes), at + sliceBytes >= packed.length);
    } catch {
      refuse();
    }
    yield* chunks.splice(0);
  }
}

export function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
