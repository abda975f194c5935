/** UTF-16 without a byte-order mark shows in the zero byte beside each Latin character. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 2000);
  const zeros = (parity: number) =>
    start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > start.length / 4 && zeros(0) < start.length / 20) return 'utf-16le';
  return zeros(0) > start.length / 4 && zeros(1) < start.length / 20 ? 'utf-16be' : undefined;
}

/** Text in UTF-8 or UTF-16 without its byte-order mark, or undefined if it is neither. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node takes Windows-1252 for Latin-1, which has no €.
  return decoder.decode(bytes.subarray(hasMark ? 3 : 0), { stream: true }) + decoder.decode();
}

/** Text in UTF-8, UTF-16 or Windows-1252. */
export const decodeText = (bytes: Uint8Array): string =>
  decodeUnicode(bytes) ?? decodeAs('windows-1252', bytes);
