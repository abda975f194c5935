// A gzip, after RFC 1952. fflate neither checks its sum nor expects padding.
import crc32 from 'crc-32';
import { Gunzip } from 'fflate';
import { checkSize, refuseFile } from '../../contract/refusals.ts';
import { inflated, joined } from './inflate.ts';

/** The checksum and the size, of four bytes each. */
const trailerBytes = 8;
/** fflate takes any more bytes than these after a trailer for another gzip. */
const harmlessZeros = 3;

export function gunzipped(bytes: Uint8Array): Uint8Array {
  const refuse = () => refuseFile('The gzip file is damaged or cut off.');
  // Tapes and some servers fill a file up with zeros, and the trailer may end in some too.
  const filled = bytes.findLastIndex(Boolean) + 1;
  const stream = new Gunzip();
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Several gzips may follow each other, and then no trailer speaks of the whole, so none is checked.
  let isSingle = true;
  stream.onmember = () => (isSingle = false);
  for (const chunk of inflated(bytes.subarray(0, filled + harmlessZeros), stream, refuse)) {
    checkSize((size += chunk.length), 'The unpacked file', false);
    chunks.push(chunk);
  }
  const content = joined(chunks);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const sum = crc32.buf(content);
  const endsAt = (end: number) =>
    end <= bytes.length &&
    view.getInt32(end - trailerBytes, true) === sum &&
    view.getUint32(end - trailerBytes / 2, true) === size;
  // The trailer may end in up to three zeros, or a line end may have been added after it.
  const isWhole = size === 0 || [0, 1, 2, 3, -1, -2].some((more) => endsAt(filled + more));
  return isWhole || !isSingle ? content : refuse();
}
