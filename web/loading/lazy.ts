/** The parts that are on their way. */
const underWay = new Set<Promise<unknown>>();

/** A part of the page's code, which is loaded when it is first needed. */
export class Lazy<Module = unknown> {
  /** Once it has loaded. */
  module: Module | undefined;
  readonly #import: () => Promise<Module>;
  #loading: Promise<Module> | undefined;

  constructor(load: () => Promise<Module>) {
    this.#import = load;
  }

  /** After a failure, the next call tries again. */
  load(): Promise<Module> {
    if (this.#loading) return this.#loading;
    const loading = this.#import().then(
      (module) => (this.module = module),
      (error: unknown) => {
        this.#loading = undefined;
        throw error;
      },
    );
    const arrive = () => underWay.delete(loading);
    underWay.add((this.#loading = loading));
    void loading.then(arrive, arrive);
    return loading;
  }
}

export const notLoaded =
  'Part of the calculator could not be loaded. Check your connection and try again, or reload the page. Your inputs are safe.';

/** Safari has no idle callback. */
const idle = () =>
  new Promise((resolve) => (globalThis.requestIdleCallback ?? setTimeout)(resolve));

/** For work that must not take the network or the processor from a part that the user waits for. */
export async function whenQuiet(): Promise<void> {
  do {
    await Promise.allSettled(underWay);
    await idle();
  } while (underWay.size > 0);
}

/** One at a time. A failure is reported once the part is needed. */
export async function loadWhileIdle(parts: Lazy[]): Promise<void> {
  for (const part of parts) {
    await whenQuiet();
    await part.load().catch(() => undefined);
  }
}
