// What the plan looks like, whether the formula or the simulated day is the judge.
import { policies, type Policy } from '#solver/scenario.ts';
import { count } from '#text/words.ts';
import { html, nothing } from 'lit';
import { canEdit } from '../../state/scenarios.ts';
import type { State } from '../../state/state.ts';
import { choosingPolicy, dayPolicy, withTeamAllDay } from '../../state/working-day.ts';
import { select } from '../../ui/controls.ts';
import { policyTerms } from '../../ui/terms.ts';

export type Step = (changes: Partial<State>, announcement?: string) => void;

export interface Card {
  policy: Policy;
  /** Undefined while there is no verdict. */
  isKept: boolean | undefined;
  sentences: string[];
  /** The team to offer, if the promise is missed. */
  pickers?: number | null;
}

export const pendingCard = (policy: Policy, isRunning: boolean): Card => ({
  policy,
  isKept: undefined,
  sentences: [isRunning ? 'Working…' : 'No answer.'],
});

const policyChoices = policies.map((policy) => [policy, policyTerms[policy].label] as const);

export function verdictCard(
  { policy, isKept, sentences, pickers }: Card,
  state: State,
  isStale: boolean,
  change: Step,
) {
  const team = count(pickers ?? 0, 'picker');
  const staff = () =>
    change(
      { ...withTeamAllDay(state, pickers ?? 1), ...choosingPolicy(state, policy) },
      `Now ${team}${policy === dayPolicy(state) ? '' : `, and ${policyTerms[policy].asSubject}`}.`,
    );
  const badge = html`<span class="badge ${isKept ? 'kept' : ''}"
    >${isKept ? 'Promise kept' : 'Promise missed'}</span
  >`;
  return html`<div>
    <h2>${policyTerms[policy].label} ${isKept === undefined ? nothing : badge}</h2>
    ${sentences.map((text) => html`<p>${text}</p>`)}
    ${!isKept && pickers && canEdit('pickers', state) ? html`<button ?disabled=${isStale} @click=${staff}>Use ${team}</button>` : nothing}
  </div>`;
}

export const leverHeading = (state: State, change: Step, progress: unknown) =>
  html`<div class="options">
    <h2>What would help most</h2>
    ${progress}
    ${select('Policy in use', policyChoices, state.planPolicy, (policy) => change(choosingPolicy(state, policy)))}
  </div>`;
