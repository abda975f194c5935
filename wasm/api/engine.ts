// An instance of the C++ core, as embind exports it.
import type * as Built from '#engine/whole';
import type { ScenarioErrorCode } from './scenario-error.ts';
import type { Solver } from './solver.ts';

/** A `fault` is an exception that the core did not expect, such as running out of memory. */
export type Answer =
  | { value: unknown }
  | { error: { code: ScenarioErrorCode; field: string; message: string } }
  | { fault: string };

/** Only some methods use the solver's memory. */
export type Call = (scenario: unknown, options: unknown, memory?: object) => Answer;

export interface Engine extends Record<Exclude<keyof Solver, 'memoryBytes' | 'routeTime'>, Call> {
  Memory: new () => object;
  routeTime(floor: unknown): Answer;
  memoryBytes(): number;
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const builtIn = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  if (builtIn.fromBase64) return builtIn.fromBase64(text);
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** The binary travels inside the script, so no host has to serve it with the right type. */
async function compile(packedBinary: string): Promise<WebAssembly.Module> {
  const packed = fromBase64(packedBinary);
  const bytes = new Response(packed).body?.pipeThrough(new DecompressionStream('gzip'));
  return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}

const compiled = new WeakMap<typeof Built, Promise<WebAssembly.Module>>();

/** A new instance, with a memory of its own. */
export async function loadEngine(built: typeof Built): Promise<Engine> {
  const compiling = compiled.get(built) ?? compile(built.packedBinary);
  compiled.set(built, compiling);
  const module = await compiling;
  return new Promise((resolve, reject) => {
    built
      .createEngine({
        instantiateWasm(imports, receive) {
          WebAssembly.instantiate(module, imports).then(receive).catch(reject);
          return {};
        },
      })
      .then(resolve, reject);
  });
}
