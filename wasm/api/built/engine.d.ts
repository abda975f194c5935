// A module that the build writes, once for the whole solver and once for the means alone.
import type { Engine } from '../engine.ts';

/** The WebAssembly binary, gzipped, in base64. */
export const packedBinary: string;

/** Emscripten's glue. */
export function createEngine(settings: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<Engine>;
