import { dayPolicies } from '#solver/day.ts';
import { inputLimits, measures, policies, sweepParameters } from '#solver/scenario.ts';
import { trafficForms } from '#solver/traffic.ts';
import { dayParameters } from './day-parameters.ts';
import { flatViews, type FlatState } from './flat-state.ts';
import type { ParameterTable } from './scenario-parameters.ts';
import {
  inputs,
  judges,
  maxPins,
  pageLayouts,
  parts,
  quantities,
  scales,
  termSets,
} from './state.ts';
import {
  duration,
  flag,
  freeText,
  listOf,
  number,
  oneOf,
  orWord,
  requiring,
  someOf,
  whole,
} from './syntax.ts';

/** The state apart from its scenarios. */
type Settings = Omit<FlatState, 'preset' | 'scenario' | 'pins' | 'today'>;

const positive = (syntax: typeof number) => requiring(syntax, 'above 0', (value) => value > 0);

export const isLevel = (level: number): boolean => level > 0 && level <= inputLimits.level;
export const isWage = (wage: number): boolean => wage > 0 && wage <= 1e9;
export const wageRule = 'above 0 and at most 1e9';
export const isPlace = (place: number): boolean => place >= 0 && place <= 1;

export const settingParameters: ParameterTable<Settings> = {
  view: {
    help: 'The open view. `spread` is the waiting lines, under The loop. `day` is `staffing`, and `plan` is that with `judge=auto`.',
    syntax: oneOf(flatViews),
  },
  judge: {
    help: 'What judges the staffing. `auto` is the formula, until there is a cart, a shape, a roster, a depot time or a file with dates.',
    syntax: oneOf(judges),
  },
  wage: {
    help: 'The cost of a staff hour.',
    syntax: orWord('none', requiring(number, wageRule, isWage)),
  },
  unit: { help: '`none` shows times as bare numbers.', syntax: oneOf(['seconds', 'none']) },
  terms: {
    help: '`paper` uses the paper’s words and symbols, such as exhaustive and ρ.',
    syntax: oneOf(termSets),
  },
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
  policy: {
    help: 'The policy in use. The curves show only that one, unless it is `batch`, which has none.',
    syntax: oneOf(['both', ...dayPolicies]),
  },
  scale: {
    help: '`percent` is against the first pin; `scaled` multiplies by 1 − load.',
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
  planPolicy: {
    help: 'The policy in use, for Staffing, where `policy` is `both`.',
    syntax: oneOf(policies),
  },
  place: {
    help: 'The picker’s place among the waiting lines.',
    syntax: requiring(number, 'from 0 to 1', isPlace),
  },
  ...dayParameters,
  pinNumbers: {
    help: 'The number, and so the colour, of each pin.',
    syntax: orWord('auto', listOf(whole(number, 1, maxPins), 1, maxPins)),
  },
  question: { help: 'An exercise’s question, shown on top as plain text.', syntax: freeText },
  layout: {
    help: '`slide` fills its frame and never scrolls. It has no header, tabs or options.',
    syntax: oneOf(pageLayouts),
  },
  hide: {
    help: 'The parts of the page to leave out. `intro` goes with `header`; `caption` takes the other hints with it: where curves cross, the percentiles’ figures and Staffing’s advice and what-ifs.',
    syntax: someOf(parts),
  },
  edit: { help: 'The inputs that can be changed.', syntax: someOf(inputs) },
};
