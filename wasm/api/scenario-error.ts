import type { Scenario } from './scenario.ts';

/**
 * `overloaded`: the load is 1 or more. `too-large`: a value is past a stated limit. `unsolved`: the
 * input is valid, but a numerical method failed on it. `invalid`: anything else.
 */
export type ScenarioErrorCode = 'invalid' | 'overloaded' | 'too-large' | 'unsolved';

/** Input that the solver refuses. The message names the field, the value and the rule. */
export class ScenarioError extends Error {
  override readonly name = 'ScenarioError';
  readonly code: ScenarioErrorCode;
  /** The path of the field or option, such as `pickTime.mean` or `demand.zones.2.share`. */
  readonly field: string;

  constructor(code: ScenarioErrorCode, field: string, message: string) {
    super(message);
    this.code = code;
    this.field = field;
  }
}

/** The core knows zones by their number. Where a zone has a name, people know it by that. */
export function withZoneName(message: string, field: string, { demand }: Scenario): string {
  const index = Number(/^demand\.zones\.(\d+)\./.exec(field)?.[1]);
  const name = demand.kind === 'zones' ? demand.zones[index]?.name : undefined;
  return name ? message.replace(`zone ${index + 1}`, () => `zone ${name}`) : message;
}
