/** Keeps one value while what it is made from stays the same, so that a chart is not drawn again. */
export class Latest<Value> {
  #kept: { sources: unknown[]; value: Value } | undefined;

  of(sources: unknown[], make: () => Value): Value {
    if (!this.#kept?.sources.every((source, i) => source === sources[i]))
      this.#kept = { sources, value: make() };
    return this.#kept.value;
  }
}
