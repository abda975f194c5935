// A long value travels as `packed:`, its checksum, a colon, and its deflated text in base64url.
import { Unreadable } from '#text/unreadable.ts';
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';

const longestPlain = 400;
const longestUnpacked = 2_000_000;
/** Small, so that a value made to blow up is stopped early. */
const chunkSize = 512;

/** FNV-1a. Deflate alone would not notice a changed character. */
function checksum(bytes: Uint8Array): string {
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 16_777_619), 2_166_136_261);
  return (hash >>> 0).toString(36);
}

export function packIfLong(text: string): string {
  if (text.length <= longestPlain) return text;
  const bytes = strToU8(text);
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  return `packed:${checksum(bytes)}:${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function inflate(packed: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(longestUnpacked);
  let length = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, length); // throws past the limit
    length += chunk.length;
  });
  for (let start = 0; start < packed.length; start += chunkSize) {
    stream.push(packed.subarray(start, start + chunkSize), start + chunkSize >= packed.length);
  }
  return bytes.subarray(0, length);
}

export function unpack(text: string): string {
  if (!text.startsWith('packed:')) return text;
  const [, expected, base64 = ''] = text.split(':');
  try {
    const bytes = inflate(strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true));
    if (checksum(bytes) === expected) return strFromU8(bytes);
  } catch {
    // The message below covers every kind of damage.
  }
  throw new Unreadable('is cut off or damaged');
}
