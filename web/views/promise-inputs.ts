// The parts of a promise, which several views share.
import type { Measure } from '#solver/scenario.ts';
import { largestCart } from '../state/day-parameters.ts';
import { isLevel } from '../state/setting-parameters.ts';
import type { Change, State } from '../state/state.ts';
import { requiring } from '../state/syntax.ts';
import { choicesOf, select } from '../ui/controls.ts';
import { field } from '../ui/field.ts';
import { optional, percent, positive, time, wholeNumber } from '../ui/formats.ts';

export const measureWords: Record<Measure, string> = {
  sojourn: 'picked',
  delivery: 'at the depot',
};
const measureChoices = choicesOf(measureWords);

const levelFormat = requiring(percent, 'above 0 and at most 99.99 %', isLevel);

export const measureInput = ({ measure }: State, change: Change, label: string) =>
  select(label, measureChoices, measure, (chosen) => change({ measure: chosen }));

export const withinInput = ({ within, unit }: State, change: Change, label: string) =>
  field({
    label,
    value: within,
    format: positive(time(unit, 'min')),
    onInput: (seconds) => change({ within: seconds }),
  });

export const levelInput = ({ level }: State, change: Change, allowsMean = true) =>
  field<number | null>({
    label: 'Promise',
    help: `The share of orders that must make it.${allowsMean ? ' Leave it empty to promise the mean time.' : ''}`,
    value: level,
    format: allowsMean ? optional(levelFormat) : levelFormat,
    placeholder: allowsMean ? 'mean' : undefined,
    onInput: (share) => change({ level: share }),
  });

export const cartInput = ({ cart }: State, change: Change) =>
  field({
    label: 'Cart',
    help: 'The most orders that a picker can have on the cart at once.',
    value: cart,
    format: {
      ...optional(wholeNumber(1, largestCart)),
      unit: cart === null ? undefined : 'orders',
    },
    placeholder: 'no limit',
    onInput: (orders) => change({ cart: orders }),
  });
