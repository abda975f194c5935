// The module that Emscripten writes.
import type { ScenarioErrorCode } from './scenario-error.ts';
import type { Solver } from './solver.ts';

type Answer =
  { value: unknown } | { error: { code: ScenarioErrorCode; field: string; message: string } };

export type Method = Exclude<keyof Solver, 'memoryBytes'>;
export type Engine = Record<Method, (scenario: unknown, options: unknown) => Answer> &
  Pick<Solver, 'memoryBytes'>;

export default function createEngine(settings: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<Engine>;
