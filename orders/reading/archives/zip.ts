// A zip's directory, after PKWARE's APPNOTE. fflate's own readers either unpack an entry whole and
// trust its declared size, or search the packed data for the next entry and may find a false one.
import { decodeText } from '#text/encodings.ts';
import crc32 from 'crc-32';
import { Inflate } from 'fflate';
import { refuseFile } from '../../contract/refusals.ts';
import { inflated } from './inflate.ts';

export interface Entry {
  /** With forward slashes, and none in front. */
  name: string;
  /** Unpacked. No more than this ever comes out. */
  size: number;
  /** Refuses after the last one if the checksum is wrong. */
  chunks(): Iterable<Uint8Array>;
}

const signatures = { end: 0x06054b50, zip64Locator: 0x07064b50, entry: 0x02014b50 };
const methods = { stored: 0, deflated: 8 };
const storedSliceBytes = 65_536;
/** In a field of 32 bits: the value is in the zip64 record. */
const inZip64 = 0xffffffff;

export function refuseDamaged(): never {
  return refuseFile('The workbook or zip is damaged or cut off. Download it or save it again.');
}

class Fields {
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The unsigned number of so many bytes. */
  at(offset: number, bytes: 2 | 4 | 8): number {
    if (offset < 0 || offset + bytes > this.#view.byteLength) refuseDamaged();
    if (bytes === 8) return Number(this.#view.getBigUint64(offset, true));
    return bytes === 2 ? this.#view.getUint16(offset, true) : this.#view.getUint32(offset, true);
  }
}

function directoryStart(fields: Fields, length: number): number {
  let end = length - 22;
  while (fields.at(end, 4) !== signatures.end) end--;
  const isZip64 = end >= 20 && fields.at(end - 20, 4) === signatures.zip64Locator;
  return isZip64 ? fields.at(fields.at(end - 12, 8) + 48, 8) : fields.at(end + 16, 4);
}

/** The unpacked size, the packed size and the offset of the entry whose record is at `at`. */
function extents(fields: Fields, at: number): number[] {
  const values = [24, 20, 42].map((offset) => fields.at(at + offset, 4));
  if (!values.includes(inZip64)) return values;
  let extra = at + 46 + fields.at(at + 28, 2);
  while (fields.at(extra, 2) !== 1) extra += 4 + fields.at(extra + 2, 2);
  let next = extra - 4;
  return values.map((value) => (value === inZip64 ? fields.at((next += 8), 8) : value));
}

function* slices(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += storedSliceBytes)
    yield bytes.subarray(at, at + storedSliceBytes);
}

function entryAt(bytes: Uint8Array, fields: Fields, at: number): Entry {
  const [size = 0, packedSize = 0, offset = 0] = extents(fields, at);
  const path = decodeText(bytes.subarray(at + 46, at + 46 + fields.at(at + 28, 2)));
  function* chunks() {
    const method = fields.at(at + 10, 2);
    if (fields.at(at + 8, 2) & 1) refuseFile('The zip has a password. Unpack it first.');
    if (method !== methods.stored && method !== methods.deflated)
      refuseFile('The zip is packed in an unusual way. Unpack it first.');
    const start = offset + 30 + fields.at(offset + 26, 2) + fields.at(offset + 28, 2);
    const packed = bytes.subarray(start, start + packedSize);
    const source =
      method === methods.stored ? slices(packed) : inflated(packed, new Inflate(), refuseDamaged);
    let [left, checksum] = [size, 0];
    for (const chunk of source) {
      if ((left -= chunk.length) < 0) break;
      checksum = crc32.buf(chunk, checksum);
      yield chunk;
    }
    if (left !== 0 || checksum >>> 0 !== fields.at(at + 16, 4)) refuseDamaged();
  }
  return { name: path.replaceAll('\\', '/').replace(/^\//, ''), size, chunks };
}

export function zipEntries(bytes: Uint8Array): Entry[] {
  const fields = new Fields(bytes);
  const entries = [];
  let at = directoryStart(fields, bytes.length);
  while (fields.at(at, 4) === signatures.entry) {
    entries.push(entryAt(bytes, fields, at));
    at += 46 + fields.at(at + 28, 2) + fields.at(at + 30, 2) + fields.at(at + 32, 2);
  }
  return entries;
}
