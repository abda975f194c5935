// What would help, one change at a time, whether the formula or the simulated day is the judge.
import type { Scenario } from '#solver/scenario.ts';
import { tidy } from '#text/numbers.ts';
import { html, nothing } from 'lit';
import type { Change, Changes } from '../../state/changes.ts';
import { withPin } from '../../state/pins.ts';
import { canEdit, changed } from '../../state/scenarios.ts';
import { shows } from '../../state/shown-parts.ts';
import { maxPins, type Input, type State } from '../../state/state.ts';
import { describeDemand } from '../../words/summary.ts';
import { termsOf } from '../../words/terms.ts';
import type { DayLever } from '../../worker/jobs/day/day-plan.ts';

export type AnyLever = Omit<DayLever, 'outcome' | 'changes'> & Partial<Pick<DayLever, 'changes'>>;

export interface RatedLever {
  lever: AnyLever;
  /** Absent if the change cannot be made, or leaves the team overloaded. */
  effect?: {
    /** Above 0 for a change that is worth making; the higher, the better. */
    gain: number;
    figure: string;
    difference: string;
    /** As it is told once the change is made. */
    gained: string;
    /** True if it keeps a promise that is missed today. */
    isKept: boolean;
  };
}

const inputOf: Record<AnyLever['lever'], Input | undefined> = {
  policy: undefined,
  cart: undefined,
  batch: undefined,
  layout: 'demand',
  pickers: 'pickers',
  routeTime: 'routeTime',
  pickTime: 'pickTime',
};

function labelOf(
  { lever, scenario, policy, obstacle, isHeuristic, changes }: AnyLever,
  state: State,
): string {
  const zones = obstacle
    ? ''
    : `: ${describeDemand(scenario.demand).replace(/^./, (first) => first.toLowerCase())}`;
  return {
    policy: `Switch to ${termsOf(state).policies[policy].noun}`,
    layout: isHeuristic ? 'A better layout' : `The best layout${zones}`,
    pickers: `One more picker${changes?.roster ? ' in every hour' : ''}`,
    routeTime: 'A 10 % shorter route',
    pickTime: '10 % faster picks',
    batch: 'Switch to batch picking',
    cart: `Carts of ${changes?.cart} orders`,
  }[lever];
}

function whyNot({ lever: { obstacle, isHeuristic }, effect }: RatedLever): string {
  if (effect) return effect.gain < 0 ? `worse, at ${effect.figure}` : 'no difference';
  if (!obstacle) return 'still overloaded';
  return {
    'no-zones': 'needs storage in zones',
    'no-difference': 'no difference',
    'already-best': isHeuristic ? 'none found' : 'you have it',
    overloaded: 'cannot cure overload',
    'out-of-range': 'out of range',
  }[obstacle];
}

/** Without the noise that a lever's arithmetic would leave in fields and links. */
function tidied(scenario: Scenario): Scenario {
  const { ordersPerHour, routeTime, pickTime } = scenario;
  return changed(scenario, {
    ordersPerHour: ordersPerHour && tidy(ordersPerHour),
    routeTime: tidy(routeTime),
    pickTime: { ...pickTime, mean: tidy(pickTime.mean) },
  });
}

/** A new layout cannot be typed back in, so the old one is pinned. */
function applying(state: State, { lever, effect }: RatedLever): [Changes, string] {
  const changes = {
    day: { ...lever.changes, ...(lever.lever === 'policy' && { policy: lever.policy }) },
    // The plan itself is about the milkrun.
    ...(lever.lever === 'batch' && shows('tabs', state) && { view: 'day' as const }),
    scenario: changed(tidied(lever.scenario), { name: state.scenario.name }),
  };
  const applied = `Applied: ${labelOf(lever, state)}. ${effect?.gained}.`;
  if (lever.lever !== 'layout') return [changes, applied];
  if (state.pins.length >= maxPins)
    return [changes, `${applied} There is no room to pin the old one.`];
  const inputs = { name: 'The old layout', demand: state.scenario.demand };
  return [
    { ...changes, pins: withPin(state.pins, { inputs, way: {} }) },
    `${applied} The old layout is pinned.`,
  ];
}

export function leverList(rated: RatedLever[], state: State, isStale: boolean, change: Change) {
  const gainOf = ({ effect }: RatedLever) => effect?.gain ?? 0;
  const helpful = rated.filter((each) => gainOf(each) > 0).sort((a, b) => gainOf(b) - gainOf(a));
  const useless = rated.filter((each) => !helpful.includes(each));
  const row = (each: RatedLever) => {
    const [label, input] = [labelOf(each.lever, state), inputOf[each.lever.lever]];
    const { figure, difference, isKept } = each.effect ?? {};
    return html`<li>
      <span>${label} ${isKept ? html`<span class="badge kept">Keeps it</span>` : nothing}</span>
      <b>${figure}</b>
      <span class="hint">${difference}</span>
      ${
        !input || canEdit(input, state)
          ? html`<button
              aria-label="Apply: ${label}"
              ?disabled=${isStale}
              @click=${() => change(...applying(state, each))}
            >
              Apply
            </button>`
          : nothing
      }
    </li>`;
  };
  return html`<div class="lever-list" aria-busy=${isStale}>
    <ol class="levers">
      ${helpful.map(row)}
    </ol>
    ${
      useless.length > 0
        ? html`<p class="hint no-help">
            No help:
            ${useless.map((each) => `${labelOf(each.lever, state).replace(/^./, (first) => first.toLowerCase())} (${whyNot(each)})`).join('; ')}.
          </p>`
        : nothing
    }
  </div>`;
}
