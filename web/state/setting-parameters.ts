import { inputLimits, measures, policies, sweepParameters } from '#solver/scenario.ts';
import { trafficForms } from '#solver/traffic.ts';
import type { ParameterTable } from './scenario-parameters.ts';
import { inputs, parts, quantities, scales, views, type State } from './state.ts';
import { duration, flag, number, oneOf, orWord, requiring, someOf } from './syntax.ts';

/** The state apart from its scenarios. */
export type Settings = Omit<State, 'preset' | 'scenario' | 'pins' | 'file'>;

const positive = (syntax: typeof number) => requiring(syntax, 'above 0', (value) => value > 0);

export const isLevel = (level: number): boolean => level > 0 && level <= inputLimits.level;
export const isPlace = (place: number): boolean => place >= 0 && place <= 1;

export const settingParameters: ParameterTable<Settings, 'label'> = {
  view: { help: 'The open view.', syntax: oneOf(views) },
  unit: { help: '`none` shows times as bare numbers.', syntax: oneOf(['seconds', 'none']) },
  hold: {
    help: 'What stays put when pickers, pick time or order size change. The other follows.',
    syntax: orWord('auto', oneOf(trafficForms)),
  },
  x: { help: 'What the curves run along.', syntax: oneOf(sweepParameters) },
  y: { help: 'What the curves show; `both` is sojourn and delivery.', syntax: oneOf(quantities) },
  xMin: { help: 'The left end of the curves.', syntax: orWord('auto', number) },
  xMax: { help: 'The right end of the curves.', syntax: orWord('auto', number) },
  yMax: {
    help: 'The top of the curves, in seconds or lines.',
    syntax: orWord('auto', positive(number)),
  },
  policy: { help: 'Whose curves are drawn.', syntax: oneOf(['both', ...policies]) },
  scale: {
    help: '`percent` is against the first pin; `scaled` multiplies by 1 − ρ.',
    syntax: oneOf(scales),
  },
  asymptotes: { help: 'Draws the light- and heavy-traffic limits.', syntax: flag },
  holdWork: { help: 'Along `orderSize.mean`, keeps the work per order the same.', syntax: flag },
  measure: { help: 'What the deadline and the promise are about.', syntax: oneOf(measures) },
  within: { help: 'The deadline.', syntax: positive(duration) },
  level: {
    help: 'The share of orders that is promised.',
    syntax: orWord('mean', requiring(number, 'above 0 and at most 0.9999', isLevel)),
  },
  planPolicy: { help: 'The policy that the plan starts from.', syntax: oneOf(policies) },
  place: {
    help: 'The picker’s place among the waiting lines.',
    syntax: requiring(number, 'from 0 to 1', isPlace),
  },
  hide: { help: 'The parts of the page to leave out.', syntax: someOf(parts) },
  edit: { help: 'The inputs that can be changed.', syntax: someOf(inputs) },
};
