import type { ScenarioErrorCode } from '#solver/scenario-error.ts';

/** Why a job has no answer: the input was refused, or the worker `failed`. */
export interface Problem {
  code: ScenarioErrorCode | 'failed';
  field: string;
  message: string;
}

export interface Request {
  job: string;
  input: unknown;
}

/** A job sends any number of signs of life and `partial` values, then one `done` or one `problem`. */
export type Reply =
  | { kind: 'alive' }
  | { kind: 'partial'; value: unknown }
  | { kind: 'done'; value: unknown }
  | { kind: 'problem'; problem: Problem };
