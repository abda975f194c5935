import { dayPolicies } from '#solver/day.ts';
import { inputLimits, measures, policies, sweepParameters } from '#solver/scenario.ts';
import { trafficForms } from '#solver/traffic.ts';
import { dateSyntax, trucksSyntax } from './clock-syntax.ts';
import { dayParameters } from './day-parameters.ts';
import { flatViews, type FlatState } from './flat-state.ts';
import {
  inputs,
  judges,
  mapParameters,
  maxPins,
  pageLayouts,
  parts,
  quantities,
  scales,
  staffingKinds,
  termSets,
  themes,
  whyPictures,
} from './state.ts';
import {
  duration,
  flag,
  freeText,
  listOf,
  number,
  notNegative,
  oneOf,
  orWord,
  requiring,
  someOf,
  whole,
  type SyntaxTable,
} from './syntax.ts';

/** The state apart from its scenarios. */
type Settings = Omit<FlatState, 'preset' | 'scenario' | 'pins' | 'today'>;

const positive = (syntax: typeof number) => requiring(syntax, 'above 0', (value) => value > 0);

export const isLevel = (level: number): boolean => level > 0 && level <= inputLimits.level;
export const isWage = (wage: number): boolean => wage > 0 && wage <= 1e9;
export const wageRule = 'above 0 and at most 1e9';
export const isPlace = (place: number): boolean => place >= 0 && place <= 1;

export const settingParameters: SyntaxTable<Settings> = {
  view: oneOf(flatViews),
  judge: oneOf(judges),
  wage: orWord('none', requiring(number, wageRule, isWage)),
  staffBy: oneOf(staffingKinds),
  lengths: listOf(positive(number), 1, inputLimits.shiftLengths),
  breakTime: notNegative(duration),
  breakFrom: notNegative(number),
  date: orWord('all', dateSyntax),
  unit: oneOf(['seconds', 'none']),
  terms: oneOf(termSets),
  hold: orWord('auto', oneOf(trafficForms)),
  x: oneOf(sweepParameters),
  y: oneOf(quantities),
  xMin: orWord('auto', number),
  xMax: orWord('auto', number),
  yMin: orWord('auto', notNegative(number)),
  yMax: orWord('auto', positive(number)),
  yLog: flag,
  onePanel: flag,
  map: orWord('none', oneOf(mapParameters)),
  why: oneOf(whyPictures),
  policy: oneOf(['both', ...dayPolicies]),
  scale: oneOf(scales),
  asymptotes: flag,
  holdWork: flag,
  measure: oneOf(measures),
  within: positive(duration),
  level: orWord('mean', requiring(number, 'above 0 and at most 0.9999', isLevel)),
  trucks: orWord('none', trucksSyntax),
  planPolicy: oneOf(policies),
  place: requiring(number, 'from 0 to 1', isPlace),
  ...dayParameters,
  pinNumbers: orWord('auto', listOf(whole(number, 1, maxPins), 1, maxPins)),
  question: freeText,
  expected: orWord('none', number),
  tolerance: orWord('auto', notNegative(number)),
  answerUnit: freeText,
  layout: oneOf(pageLayouts),
  theme: oneOf(themes),
  hide: someOf(parts),
  edit: someOf(inputs),
};
