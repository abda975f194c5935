import { readFileSync } from 'node:fs';
import { loadSolver, ScenarioError } from 'milkrun-calculator';

export const solver = await loadSolver();

export const policies = ['exhaustive', 'gated'];
export const measures = ['sojourn', 'delivery'];
export const questions = policies.flatMap((policy) =>
  measures.map((measure) => ({ policy, measure })),
);

export const reference = (name) =>
  JSON.parse(readFileSync(new URL(`../reference/${name}.json`, import.meta.url), 'utf8'));

export const relativeError = (actual, expected) => Math.abs(actual / expected - 1);

/** The error that `action` throws, which must be a ScenarioError. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof ScenarioError) return error;
    throw error;
  }
  throw new Error('The input was accepted.');
}
