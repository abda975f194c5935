import { ScenarioError, type ScenarioErrorCode } from '#solver/scenario-error.ts';
import type { FitOptions } from './types.ts';

export interface Choice {
  /** Null says that the file has no such column. */
  value: string | null;
  label: string;
}

const mostListed = 30;

/** The file leaves something open that changes the result. `field` is the option that settles it. */
export class Question extends ScenarioError {
  /** The cause alone, for a page that offers the choices itself. */
  readonly question: string;
  /** The likely ones first. */
  readonly choices: Choice[];

  constructor(
    option: keyof FitOptions,
    question: string,
    choices: Choice[],
    code: ScenarioErrorCode = 'invalid',
  ) {
    const values = choices.slice(0, mostListed).map(({ value }) => JSON.stringify(value));
    super(
      code,
      option,
      `${question} Set the option ${option} to ${values.length > 1 ? 'one of ' : ''}${values.join(', ')}.`,
    );
    this.question = question;
    this.choices = choices;
  }
}

export const asChoices = (names: string[]): Choice[] =>
  names.map((name) => ({ value: name, label: name }));

export function refuseFile(message: string, code: ScenarioErrorCode = 'invalid'): never {
  throw new ScenarioError(code, 'file', message);
}

export function refuseOption(option: keyof FitOptions, message: string): never {
  throw new ScenarioError('invalid', option, message);
}

const largestMB = 250;
export const largestBytes = largestMB * 1e6;

export function checkSize(bytes: number, subject = 'The file', isAll = true): void {
  if (bytes <= largestBytes) return;
  const size = isAll ? `${Math.ceil(bytes / 1e6)} MB` : 'more';
  refuseFile(
    `${subject} must be at most ${largestMB} MB (got ${size}). Export a shorter period.`,
    'too-large',
  );
}
