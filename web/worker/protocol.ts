import { ScenarioError, type ScenarioErrorCode } from '#solver/scenario-error.ts';

/** Why a job has no answer: the input was refused, or the worker `failed`. */
export interface Problem {
  code: ScenarioErrorCode | 'failed';
  field: string;
  message: string;
}

export const failure = (message: string): Problem => ({ code: 'failed', field: '', message });

export interface Request {
  job: string;
  input: unknown;
}

/**
 * A job sends any number of signs of life and `partial` values, then one `done` or one `problem`.
 * A worker that could not set itself up is `unusable`.
 */
export type Reply =
  | { kind: 'alive' }
  | { kind: 'unusable' }
  | { kind: 'partial'; value: unknown }
  | { kind: 'done'; value: unknown }
  | { kind: 'problem'; problem: Problem };

const send = (reply: Reply) => self.postMessage(reply);

/** Far more often than any lane asks, and too rarely to keep the page busy. */
const signOfLifeMs = 250;
let lastSign = 0;

/** Cheap to call as often as work goes on. */
export function showLife(): void {
  if (performance.now() - lastSign < signOfLifeMs) return;
  lastSign = performance.now();
  send({ kind: 'alive' });
}

/** In place of a value: the solver's sentence on why there is none. */
export interface Refused {
  reason: string;
}

export const isRefused = (value: object): value is Refused => 'reason' in value;

export function orReason<Value>(compute: () => Value): Value | Refused {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ScenarioError) return { reason: error.message };
    throw error;
  }
}

function isGenerator(value: unknown): value is Generator {
  return Object.prototype.toString.call(value) === '[object Generator]';
}

function problemOf(job: string, error: unknown): Problem {
  if (error instanceof ScenarioError) {
    return { code: error.code, field: error.field, message: error.message };
  }
  console.error(error);
  return failure(`The calculation “${job}” failed (${String(error)}). Your inputs are safe.`);
}

/**
 * Answers a lane's requests, once `setUp` has given the tool that the jobs need. A job that is a
 * generator yields ever more complete answers.
 */
export function serveJobs<Tool>(
  setUp: Promise<Tool>,
  run: (tool: Tool, request: Request, report: (value: unknown) => void) => unknown,
): void {
  const report = (value: unknown) => send({ kind: 'partial', value });
  async function serve(tool: Tool, request: Request) {
    try {
      let value = await run(tool, request, report);
      if (isGenerator(value)) {
        const steps = value;
        for (value of steps) report(value);
      }
      send({ kind: 'done', value });
    } catch (error) {
      send({ kind: 'problem', problem: problemOf(request.job, error) });
    }
  }
  self.onmessage = ({ data }: MessageEvent<Request>) =>
    setUp.then(
      (tool) => serve(tool, data),
      () => send({ kind: 'unusable' }),
    );
}
