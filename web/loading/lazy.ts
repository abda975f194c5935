/** A part of the page's code that the first chart does not wait for. */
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
    return (this.#loading ??= this.#import().then(
      (module) => (this.module = module),
      (error: unknown) => {
        this.#loading = undefined;
        throw error;
      },
    ));
  }
}

export const notLoaded =
  'Part of the calculator could not be loaded. Check your connection and try again, or reload the page. Your inputs are safe.';

/** Safari has no idle callback. */
const idle = () =>
  new Promise((resolve) => (globalThis.requestIdleCallback ?? setTimeout)(resolve));

/** One at a time, so that they never hold up a part that is asked for. That part reports a failure. */
export async function loadWhileIdle(parts: Lazy[]): Promise<void> {
  for (const part of parts) {
    await idle();
    await part.load().catch(() => undefined);
  }
}
