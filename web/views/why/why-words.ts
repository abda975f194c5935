// What the parts of a mean are called, and what they say about the two policies.
import type { Explanation, Parts } from '#solver/results.ts';
import { policies, type Measure, type Policy } from '#solver/scenario.ts';
import { formatDuration } from '#text/durations.ts';
import { formatShare } from '#text/numbers.ts';
import { capitalise } from '#text/words.ts';
import { winner } from '../../answer/sentences.ts';
import type { State, TermSet } from '../../state/state.ts';
import { termsOf } from '../../words/terms.ts';
import { meanOf, partNames, shownParts, type Part, type ShownParts } from './parts.ts';

const nouns: Record<TermSet, Record<Part | 'order' | 'lap', string>> = {
  warehouse: {
    walking: 'walking',
    ownPicks: 'its own picks',
    otherPicks: 'other orders’ picks',
    order: 'an order',
    lap: 'lap',
  },
  paper: {
    walking: 'travelling',
    ownPicks: 'its own services',
    otherPicks: 'other batches’ services',
    order: 'a batch',
    lap: 'cycle',
  },
};

export const nounsOf = ({ wording }: State) => nouns[wording.terms];
export const partLabel = (part: Part, state: State): string => capitalise(nounsOf(state)[part]);

/** A bare number would read as a count of picks. */
const inUnits = (time: string, { wording }: State) =>
  wording.unit === 'none' ? `${time} time unit${time === '1' ? '' : 's'}` : time;

const otherThan = (policy: Policy): Policy => (policy === 'gated' ? 'exhaustive' : 'gated');

/** What the faster policy saves against the other, and what it adds. */
function effectOf(policy: Policy, { parts, format }: ShownParts, state: State): string | undefined {
  const saving = (part: Part) => parts[otherThan(policy)][part] - parts[policy][part];
  const amount = (part: Part) =>
    `${inUnits(format(Math.abs(saving(part))), state)} of ${nounsOf(state)[part]}`;
  const [larger = 'walking', smaller = 'walking'] = (['walking', 'otherPicks'] as const).toSorted(
    (a, b) => saving(b) - saving(a),
  );
  if (saving(larger) <= 0) return undefined;
  if (saving(smaller) === 0) return `saves ${amount(larger)}`;
  return saving(smaller) > 0
    ? `saves ${amount(larger)} and ${amount(smaller)}`
    : `saves ${amount(larger)}, although it adds ${amount(smaller)}`;
}

/** Why the winner wins, and what its time mostly is. */
export function partsWords(now: Explanation, measure: Measure, state: State) {
  const { policies: names, times } = termsOf(state);
  const [exhaustive = 0, gated = 0] = policies.map((policy) => meanOf(now[policy].parts[measure]));
  const policy = gated < exhaustive ? 'gated' : 'exhaustive';
  const shown = shownParts(now, measure, state);
  const { parts, format } = shown;
  const [own, { noun, under }] = [parts[policy], names[policy]];
  const effect = effectOf(policy, shown, state);
  const margin = inUnits(format(meanOf(parts[otherThan(policy)]) - meanOf(own)), state);
  const level = `The ${times[measure]} is about the same under both policies.`;
  let main = effect ? `${level} ${capitalise(noun)} ${effect}.` : level;
  if (effect && winner({ exhaustive, gated }, state))
    main = `The ${times[measure]} is ${margin} shorter ${under}, which ${effect}.`;

  const [largest = 'walking'] = partNames.toSorted((a, b) => own[b] - own[a]);
  const detail = `${capitalise(under)}, ${format(own[largest])} of the ${inUnits(format(meanOf(own)), state)} are ${nounsOf(state)[largest]}.`;
  return { main, detail };
}

/** What makes the parts differ between the policies. */
export function causeWords(onSight: Parts, listed: Parts, state: State): string {
  const { exhaustive, gated } = termsOf(state).policies;
  const { order, lap, walking, otherPicks } = nounsOf(state);
  const longerWay = `${capitalise(gated.under)}, ${order} must wait for the next ${lap}, which means more ${walking}.`;
  if (onSight.otherPicks === listed.otherPicks) return longerWay;
  return onSight.otherPicks < listed.otherPicks
    ? `${longerWay} That longer way also holds more of ${otherPicks}.`
    : `${longerWay} But ${exhaustive.under}, newer arrivals keep cutting in ahead of it.`;
}

/** The waiting-time paradox in these numbers. */
export function lapWords(now: Explanation, state: State) {
  const { exhaustive, gated } = termsOf(state).policies;
  const { order, lap } = nounsOf(state);
  const time = (seconds: number) => formatDuration(seconds, state.wording.unit);
  const { meanLap } = now.symbols;
  const [mean, onSight, listed] = [
    meanLap,
    ...policies.map((policy) => 2 * now[policy].residualLap),
  ].map(time);
  return {
    main:
      mean === onSight && mean === listed
        ? `The mean ${lap} takes ${mean}, and so does the one that a random moment falls in, since they hardly vary here.`
        : `The mean ${lap} takes ${mean}, but a random moment falls in one of ${onSight} ${exhaustive.under}, and ${listed} ${gated.under}.`,
    detail: `The chance that ${order} needs another ${lap} after the one in which it arrives is ${formatShare(now.exhaustive.nextLap)} ${exhaustive.under}. ${capitalise(gated.under)} it always does.`,
  };
}
