// The module that Emscripten writes.
import type { ScenarioErrorCode } from '../scenario-error.ts';
import type { Solver } from '../solver.ts';

/** A `fault` is an exception that the core did not expect, such as running out of memory. */
export type Answer =
  | { value: unknown }
  | { error: { code: ScenarioErrorCode; field: string; message: string } }
  | { fault: string };

/** Some methods take the solver's memory too. */
export type Call = (scenario: unknown, options: unknown, memory?: object) => Answer;

export interface Engine extends Record<Exclude<keyof Solver, 'memoryBytes' | 'routeTime'>, Call> {
  Memory: new () => object;
  routeTime(floor: unknown): Answer;
  memoryBytes(): number;
}

export default function createEngine(settings: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<Engine>;
