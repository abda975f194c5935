// What the curves show, given what the state asks for and what makes sense.
import type { Means } from '#solver/results.ts';
import { policies, type Measure, type Policy } from '#solver/scenario.ts';
import { isTraffic } from '../../state/scenarios.ts';
import type { Scale, State } from '../../state/state.ts';

export const isMeasure = (mean: string): mean is Measure =>
  mean === 'sojourn' || mean === 'delivery';

export const shownPolicies = ({ policy }: State): readonly Policy[] =>
  policy === 'both' || policy === 'batch' ? policies : [policy];

export const shownMeans = ({ y }: State): (keyof Means)[] =>
  y === 'both' ? ['sojourn', 'delivery'] : [y];

/** A percentage needs something to compare with. */
export const shownScale = ({ scale, pins }: State): Scale =>
  scale === 'percent' && pins.length === 0 ? 'plain' : scale;

export const canShowAsymptotes = (state: State): boolean =>
  isTraffic(state.x) && shownScale(state) !== 'percent' && shownMeans(state).every(isMeasure);
