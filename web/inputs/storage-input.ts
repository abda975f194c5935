import type { Demand } from '#solver/scenario.ts';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Lazy } from '../loading/lazy.ts';
import { layoutNameOf, layouts } from '../state/layouts.ts';
import { togetherOf } from '../state/scenarios.ts';
import { select } from '../ui/controls.ts';
import { field } from '../ui/field.ts';
import type { Format } from '../ui/formats.ts';
import { inputName } from '../ui/help.ts';
import { whenLoaded } from '../ui/when-loaded.ts';
import type { Editor } from './editor.ts';
import { demandPicture } from './pictures.ts';
import { ranges } from './ranges.ts';
import { steps } from './stops.ts';

export const zoneScript = new Lazy(() => import('./zone-table.ts'));

const shapes: Record<string, { label: string; demand: Demand }> = {
  ...layouts,
  beta: { label: 'Beta curve', demand: { kind: 'beta', a: 3, b: 3 } },
  profile: { label: 'Custom shape', demand: { kind: 'profile', heights: [3, 1, 0, 1, 2] } },
};

const betaStops = steps(0.5, [0.1, 5], [1, 30]);

const togetherStops = steps(0, [0.01, 1]);

const heightsFormat: Format<number[]> = {
  parse: (text) =>
    text
      .trim()
      .split(/,?[\s;]+/)
      .map((height) => ranges.weight.parse(height)),
  print: (heights) => heights.join(' '),
};

/** What the shape is made of. */
export function storageDetails(editor: Editor): unknown {
  const { scenario, terms, edit, errorAt } = editor;
  const { demand } = scenario;
  if (demand.kind === 'beta') {
    return (['a', 'b'] as const).map((key) =>
      field({
        label: `Pull to the ${key === 'a' ? 'end' : 'start'}`,
        symbol: terms.set === 'paper' ? key : undefined,
        value: demand[key],
        format: ranges.beta,
        stops: betaStops,
        error: errorAt(`demand.${key}`),
        onInput: (value) => edit({ demand: { ...demand, [key]: value } }),
      }),
    );
  }
  if (demand.kind === 'profile') {
    return field({
      label: 'Heights',
      help: 'Demand at equally spaced points from depot to depot, with spaces in between.',
      value: demand.heights,
      format: heightsFormat,
      layout: 'wide',
      error: errorAt('demand.heights'),
      onInput: (heights) => edit({ demand: { kind: 'profile', heights } }),
    });
  }
  const zones = demand.kind === 'zones' ? demand.zones : [{ length: 100, share: 100 }];
  return whenLoaded(
    zoneScript,
    () => html`<milkrun-zone-table .editor=${editor} .zones=${zones}></milkrun-zone-table>`,
  );
}

export const togetherInput = ({ scenario, terms, edit, errorAt }: Editor) =>
  field({
    ...terms.inputs.together,
    value: togetherOf(scenario),
    format: ranges.together,
    stops: togetherStops,
    error: errorAt('together'),
    onInput: (together) => edit({ together: together || undefined }),
  });

export function storageInput({ scenario, terms, description, edit }: Editor) {
  const chosen = layoutNameOf(scenario.demand) ?? scenario.demand.kind;
  const choices = Object.entries(shapes).map(([name, shape]) => [name, shape.label] as const);
  if (chosen === 'zones') choices.push(['zones', 'Your own zones']);
  const loss =
    chosen === 'zones' || chosen === 'profile' ? `Replaced your own ${chosen}.` : undefined;
  const choose = (name: string) => edit({ demand: shapes[name]?.demand ?? scenario.demand }, loss);
  return html`<div class="storage">
    ${inputName(terms.inputs.demand)}
    ${select('Storage layout', choices, chosen, choose, { hideLabel: true })}
    ${guard([description, scenario.demand], () => (description ? demandPicture(description, scenario.demand) : nothing))}
  </div>`;
}
