import { ScenarioError, type ScenarioErrorCode } from '#solver/scenario-error.ts';
import { checkShape } from '#solver/schema.ts';
import * as v from 'valibot';
import type { FitOptions } from './types.ts';

const text = v.string('text');
const flag = v.optional(v.boolean('true or false'));
const oneOf = <const Names extends string[]>(...names: Names) =>
  v.optional(v.picklist(names, `one of ${names.join(', ')}`));
const column = v.nullish(v.union([text, v.number()], 'a column’s name, or its index from 0'));

const entries = {
  fileName: v.optional(text),
  hoursPerDay: v.optional(
    v.pipe(
      v.number('a number'),
      v.check((hours) => hours >= 0.01 && hours <= 24, 'from 0.01 to 24'),
    ),
  ),
  sheet: v.optional(text),
  orderColumn: column,
  itemColumn: column,
  quantityColumn: column,
  locationColumn: column,
  dateColumn: column,
  timeColumn: column,
  routeColumn: column,
  reverse: flag,
  abcClasses: flag,
  dateOrder: oneOf('day-first', 'month-first', 'year-first'),
  blankOrders: oneOf('fill', 'skip'),
  largeOrders: oneOf('skip'),
};

export function checkOptions(input: unknown): FitOptions {
  const options = checkShape(v.object(entries, 'an object'), input);
  const stranger = Object.keys(input as object).find((name) => !(name in entries));
  if (stranger) {
    const known = Object.keys(entries).join(', ');
    throw new ScenarioError(
      'invalid',
      stranger,
      `${stranger} is not an option. The options are ${known}.`,
    );
  }
  return options;
}

export interface Choice {
  value: string;
  label: string;
}

/** The file leaves something open that changes the result. `field` is the option that settles it. */
export class Question extends ScenarioError {
  /** The cause alone, for a page that offers the choices itself. */
  readonly question: string;
  readonly choices: Choice[];

  constructor(
    option: keyof FitOptions,
    question: string,
    choices: Choice[],
    code: ScenarioErrorCode = 'invalid',
  ) {
    const values = choices.slice(0, 30).map(({ value }) => `"${value}"`);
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

const largestMB = 250;

export function checkSize(bytes: number, subject = 'The file'): void {
  if (bytes <= largestMB * 1e6) return;
  refuseFile(
    `${subject} must be at most ${largestMB} MB (got ${Math.ceil(bytes / 1e6)} MB). Export a shorter period.`,
    'too-large',
  );
}
