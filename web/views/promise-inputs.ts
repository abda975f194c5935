// The parts of a promise, which the Percentiles and Plan views share.
import type { Measure } from '#solver/scenario.ts';
import { isLevel } from '../state/setting-parameters.ts';
import type { Change, State } from '../state/state.ts';
import { requiring } from '../state/syntax.ts';
import { choicesOf, select } from '../ui/controls.ts';
import { field } from '../ui/field.ts';
import { optional, percent, positive, time } from '../ui/formats.ts';

export const measureWords: Record<Measure, string> = {
  sojourn: 'picked',
  delivery: 'at the depot',
};
const measureChoices = choicesOf(measureWords);

const levelFormat = optional(requiring(percent, 'above 0 and at most 99.99 %', isLevel));

export const measureInput = ({ measure }: State, change: Change, label: string) =>
  select(label, measureChoices, measure, (chosen) => change({ measure: chosen }));

export const withinInput = ({ within, unit }: State, change: Change, label: string) =>
  field({
    label,
    value: within,
    format: positive(time(unit, 'min')),
    onInput: (seconds) => change({ within: seconds }),
  });

export const levelInput = ({ level }: State, change: Change) =>
  field({
    label: 'Promise',
    help: 'The share of orders that must make it. Leave it empty to promise the mean time.',
    value: level,
    format: levelFormat,
    placeholder: 'mean',
    onInput: (share) => change({ level: share }),
  });
