import { ScenarioError } from 'milkrun-calculator';
import { expect } from 'vitest';

export const noteOn = (words) => expect.arrayContaining([expect.stringContaining(words)]);

/** The question or refusal that a fit ends in. */
export async function refusal(promise) {
  const error = await promise.catch((reason) => reason);
  expect(error).toBeInstanceOf(ScenarioError);
  return error;
}
