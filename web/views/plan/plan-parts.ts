// What the plan looks like, whether the formula or the simulated day is the judge.
import { policies, type Policy } from '#solver/scenario.ts';
import { count } from '#text/words.ts';
import { html, nothing } from 'lit';
import { merged, type Change } from '../../state/changes.ts';
import { canEdit } from '../../state/scenarios.ts';
import type { State } from '../../state/state.ts';
import { planPolicy, withTeamAllDay } from '../../state/working-day.ts';
import { select } from '../../ui/controls.ts';
import { termsOf } from '../../words/terms.ts';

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

const policyChoices = (state: State) =>
  policies.map((policy) => [policy, termsOf(state).policies[policy].label] as const);

export function verdictCard(
  { policy, isKept, sentences, pickers }: Card,
  state: State,
  isStale: boolean,
  change: Change,
) {
  const team = count(pickers ?? 0, 'picker');
  const staff = () =>
    change(
      merged(withTeamAllDay(state, pickers ?? 1), { day: { policy } }),
      `Now ${team}${policy === state.day.policy ? '' : `, and ${termsOf(state).policies[policy].noun}`}.`,
    );
  const badge = html`<span class="badge ${isKept ? 'kept' : ''}"
    >${isKept ? 'Promise kept' : 'Promise missed'}</span
  >`;
  return html`<div>
    <h2>${termsOf(state).policies[policy].label} ${isKept === undefined ? nothing : badge}</h2>
    ${sentences.map((text) => html`<p>${text}</p>`)}
    ${!isKept && pickers && canEdit('pickers', state) ? html`<button ?disabled=${isStale} @click=${staff}>Use ${team}</button>` : nothing}
  </div>`;
}

export const leverHeading = (state: State, change: Change, progress: unknown) =>
  html`<div class="options">
    <h2>What would help most</h2>
    ${progress}
    ${select('Policy in use', policyChoices(state), planPolicy(state), (policy) => change({ day: { policy } }))}
  </div>`;
