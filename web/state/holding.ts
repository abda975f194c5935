// Pickers, pick time and order size tie the load to the order rate. When one of them changes, one
// of those two is held and the other follows: in an edit, in a pin, and along a curve.
import type { Scenario } from '#solver/scenario.ts';
import { givenForm, type TrafficForm } from '#solver/traffic.ts';
import { canEdit, changed, inForm } from './scenarios.ts';
import type { Pin, State } from './state.ts';

/** Enough for any answer, and few enough for a readable link. */
const editDigits = 7;

/** Whether what these changes come to depends on what is held. */
const dependsOnHold = ({ pickers, pickTime, orderSize, load, ordersPerHour }: Pin) =>
  (pickers ?? pickTime ?? orderSize) !== undefined && (load ?? ordersPerHour) === undefined;

/** False where rates mean nothing, or where the load is the only traffic input on offer. */
const hasRates = (state: State) =>
  state.unit === 'seconds' && (canEdit('ordersPerHour', state) || !canEdit('load', state));

/** Unless told otherwise, more pickers lower the load, as in a real warehouse. */
export function heldAlongCurves(state: State): TrafficForm {
  return state.hold ?? (hasRates(state) ? 'ordersPerHour' : givenForm(state.scenario));
}

/** The same, but a link's pin that gives no traffic takes it as the link writes it. */
export function held(state: State): TrafficForm {
  const isWritten = state.hold === null && state.pins.some(dependsOnHold);
  return isWritten ? givenForm(state.scenario) : heldAlongCurves(state);
}

/** `changes`, and a `hold` if they would otherwise switch what is held without a word. */
export function keepingHold(state: State, changes: Partial<State>): Partial<State> {
  const canSwitch = 'scenario' in changes || 'pins' in changes || 'x' in changes;
  if (!canSwitch || 'hold' in changes || !hasRates(state)) return changes;
  const [hold, next] = [held(state), { ...state, ...changes }];
  return held(next) === hold && heldAlongCurves(next) === hold ? changes : { ...changes, hold };
}

/** The present scenario after an edit. */
export function edited(state: State, changes: Pin): Scenario {
  const { scenario } = state;
  return changed(
    dependsOnHold(changes) ? inForm(held(state), scenario, editDigits) : scenario,
    changes,
  );
}

/** The present scenario with another team, for the same orders whatever is held. */
export const withTeam = (scenario: Scenario, pickers: number): Scenario =>
  changed(inForm('ordersPerHour', scenario, editDigits), { pickers });

/** The pinned scenarios, then the present one. */
export function comparedScenarios(state: State): Scenario[] {
  const { pins, scenario } = state;
  const whole = (pin: Pin) =>
    changed(dependsOnHold(pin) ? inForm(held(state), scenario) : scenario, {
      name: undefined,
      ...pin,
      way: undefined,
    });
  return [...pins.map(whole), scenario];
}
