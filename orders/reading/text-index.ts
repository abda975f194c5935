/** FNV-1a, with a last mix for the low bits that pick the slot. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Numbers distinct texts from 1 on. A `Map` of millions would keep the garbage collector busy. */
export class TextIndex {
  /** By number. Number 0 is the empty text. */
  readonly texts = [''];
  /** Pairs of a hash and a number, at most half of them in use. */
  #slots = new Int32Array(256);

  /** 0 if the text is not there. */
  find(text: string): number {
    return this.#slots[this.#slotOf(hashOf(text), text) + 1] ?? 0;
  }

  /** The text must be new. */
  add(text: string): number {
    if (4 * this.texts.length > this.#slots.length) this.#grow();
    this.#put(hashOf(text), this.texts.length);
    return this.texts.push(text) - 1;
  }

  /** Where the text is, or the free slot where it belongs. */
  #slotOf(hash: number, text?: string): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (let id; (id = slots[slot + 1]); slot = (slot + 2) & mask)
      if (slots[slot] === hash && this.texts[id] === text) break;
    return slot;
  }

  #put(hash: number, id: number): void {
    const slot = this.#slotOf(hash);
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = id;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2)
      if (old[slot + 1]) this.#put(old[slot] ?? 0, old[slot + 1] ?? 0);
  }
}
