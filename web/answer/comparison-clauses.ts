// How the two policies are compared, in each set of terms.
import type { Measure, Policy } from '#solver/scenario.ts';
import { capitalise } from '#text/words.ts';
import type { TermSet } from '../state/state.ts';
import { paperTerms, type PolicyTerm } from '../words/terms.ts';

export interface Winner extends PolicyTerm {
  policy: Policy;
  /** The other policy, as a noun. */
  loser: string;
  margin: string;
}

/** The first clause is about one measure, and the second about the other. */
interface Clauses {
  wins(best: Winner, measure: Measure): string;
  draws(measure: Measure): string;
  winsAgain(best: Winner, other: Measure): string;
  otherWins(best: Winner, other: Measure): string;
  gainsNothing(other: Measure): string;
  gainsLittle(other: Measure): string;
  drawsAgain(other: Measure): string;
  tailWins(best: Winner): string;
  tailDraws: string;
}

const stage: Record<Measure, string> = { sojourn: 'picked', delivery: 'to the depot' };
const event: Record<Measure, string> = {
  sojourn: 'its last line is picked',
  delivery: 'it reaches the depot',
};

const warehouseClauses: Clauses = {
  wins: ({ noun, margin, loser }, measure) =>
    `${capitalise(noun)} gets an order ${stage[measure]} ${margin} sooner than ${loser} on average`,
  draws: (measure) =>
    `Both policies get an order ${stage[measure]} in about the same time on average`,
  winsAgain: ({ margin }, other) => `and ${event[other]} ${margin} sooner`,
  otherWins: ({ under, margin }, other) => `but ${under} ${event[other]} ${margin} sooner`,
  gainsNothing: (other) => `but ${event[other]} no sooner`,
  gainsLittle: (other) => `but ${event[other]} only slightly sooner`,
  drawsAgain: (other) => `and ${event[other]} equally soon`,
  tailWins: ({ under, margin }) =>
    `Slow orders (the 95th percentile) reach the depot ${margin} sooner ${under}.`,
  tailDraws: 'Slow orders (the 95th percentile) reach the depot about equally soon.',
};

const { times } = paperTerms;

const paperClauses: Clauses = {
  wins: ({ under, margin }, measure) => `The mean ${times[measure]} is ${margin} shorter ${under}`,
  draws: (measure) => `The mean ${times[measure]} is about the same under both policies`,
  winsAgain: ({ margin }, other) => `and the ${times[other]} is ${margin} shorter`,
  otherWins: ({ under, margin }, other) => `but the ${times[other]} is ${margin} shorter ${under}`,
  gainsNothing: (other) => `but the ${times[other]} is no shorter`,
  gainsLittle: (other) => `but the ${times[other]} is hardly shorter`,
  drawsAgain: (other) => `and so is the ${times[other]}`,
  tailWins: ({ under, margin }) =>
    `The 95th percentile of the time to delivery is ${margin} shorter ${under}.`,
  tailDraws: 'The 95th percentile of the time to delivery is about the same under both.',
};

export const clauses: Record<TermSet, Clauses> = {
  warehouse: warehouseClauses,
  paper: paperClauses,
};
