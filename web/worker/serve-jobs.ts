import { ScenarioError } from '#solver/scenario-error.ts';
import type { Problem, Reply, Request } from './protocol.ts';

export const send = (reply: Reply) => self.postMessage(reply);

function isGenerator(value: unknown): value is Generator {
  return Object.prototype.toString.call(value) === '[object Generator]';
}

function problemOf(error: unknown): Problem {
  if (error instanceof ScenarioError) {
    return { code: error.code, field: error.field, message: error.message };
  }
  console.error(error);
  return { code: 'failed', field: '', message: String(error) };
}

/** Answers a lane's requests. A job that is a generator yields ever more complete answers. */
export function serveJobs(
  run: (request: Request, report: (value: unknown) => void) => Promise<unknown>,
): void {
  const report = (value: unknown) => send({ kind: 'partial', value });
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    try {
      let value = await run(data, report);
      if (isGenerator(value)) {
        const steps = value;
        for (value of steps) report(value);
      }
      send({ kind: 'done', value });
    } catch (error) {
      send({ kind: 'problem', problem: problemOf(error) });
    }
  };
}
