// The build writes these two modules.

declare module '#engine/engine.js' {
  type Answer =
    | { value: unknown }
    | { error: { code: 'invalid' | 'overloaded' | 'too-large'; field: string; message: string } };

  export type Method = Exclude<keyof import('./solver.ts').Solver, 'memoryBytes'>;
  export type Engine = Record<Method, (scenario: unknown, options: unknown) => Answer> & {
    memoryBytes(): number;
  };

  export default function createEngine(settings: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): object;
  }): Promise<Engine>;
}

declare module '#engine/binary.js' {
  /** The WebAssembly binary, gzipped, in base64. */
  const binary: string;
  export default binary;
}
