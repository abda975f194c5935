import type { PickTime } from '#solver/scenario.ts';
import { html, nothing } from 'lit';
import { choicesOf, select } from '../ui/controls.ts';
import { field } from '../ui/field.ts';
import type { Editor } from './editor.ts';
import { ranges } from './ranges.ts';
import { pickStops, steps } from './stops.ts';

const kinds = choicesOf<PickTime['kind']>({
  constant: 'Always the same',
  exponential: 'Varying widely (exponential)',
  gamma: 'Varying as given (gamma)',
});

const cvStops = steps(0, [0.05, 2], [0.25, 5]);

export const pickTimeInput = ({ scenario: { pickTime }, unit, terms, edit, errorAt }: Editor) =>
  field({
    ...terms.inputs.pickTime,
    value: pickTime.mean,
    format: ranges.duration(unit),
    stops: pickStops[unit],
    error: errorAt('pickTime.mean'),
    onInput: (mean) => edit({ pickTime: { ...pickTime, mean } }),
  });

export function pickLawInput({ scenario: { pickTime }, edit, errorAt }: Editor) {
  const { mean } = pickTime;
  const choose = (kind: PickTime['kind']) =>
    edit({ pickTime: kind === 'gamma' ? { kind, mean, cv: 0.5 } : { kind, mean } });
  return html`${select('Pick times', kinds, pickTime.kind, choose)}
  ${
    pickTime.kind === 'gamma'
      ? field({
          label: 'Variation',
          help: 'The standard deviation of a pick time, divided by its mean.',
          value: pickTime.cv,
          format: ranges.pickVariation,
          stops: cvStops,
          error: errorAt('pickTime.cv'),
          onInput: (cv) => edit({ pickTime: { ...pickTime, cv } }),
        })
      : nothing
  }`;
}
