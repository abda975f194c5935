import { ScenarioError } from '#solver/scenario-error.ts';
import { checkShape } from '#solver/schema.ts';
import * as v from 'valibot';
import { codePages, type CodePage, type FitOptions } from './types.ts';

const text = v.string('text');
const flag = v.optional(v.boolean('true or false'));
const oneOf = <const Names extends string[]>(...names: Names) =>
  v.optional(v.picklist(names, `one of ${names.join(', ')}`));
const givenColumn = v.union([text, v.number()], 'a column’s name, or its index from 0');
const column = v.nullish(givenColumn);
const filter = v.object(
  { column: givenColumn, values: v.array(text, 'a list of texts') },
  'an object with a column and values',
);

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const entries = {
  fileName: v.optional(text),
  hoursPerDay: v.optional(
    v.pipe(
      v.union([v.number(), v.literal('auto')], 'a number, or auto'),
      v.check((hours) => hours === 'auto' || (hours >= 0.01 && hours <= 24), 'from 0.01 to 24'),
    ),
  ),
  history: flag,
  entry: v.optional(text),
  sheet: v.optional(text),
  orderTable: v.nullish(text),
  encoding: oneOf('utf-8', ...(Object.keys(codePages) as CodePage[])),
  layout: oneOf('lines', 'baskets'),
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
  afternoon: v.nullish(text),
  timeZone: v.optional(v.pipe(text, v.check(isTimeZone, 'a zone’s name, such as Europe/Berlin'))),
  leaveOut: v.optional(v.array(filter, 'a list of columns with their values')),
  orderNumbers: oneOf('unique', 'reused'),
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
