import type { Scenario } from '#solver/scenario.ts';
import { saturationOrdersPerHour, trafficAs, type TrafficForm } from '#solver/traffic.ts';
import { tidy } from '#text/numbers.ts';
import { roundSteps } from '#text/round-numbers.ts';
import { scenarioParameters } from '../state/scenario-parameters.ts';
import { inForm } from '../state/scenarios.ts';
import { field } from '../ui/field.ts';
import { percent, plainNumber, time } from '../ui/formats.ts';
import type { Editor } from './editor.ts';
import { loadStops, pickerStops, routeStops } from './stops.ts';

/** A value that follows from other inputs needs no more digits than this. */
const derivedDigits = 4;

const shown = (form: TrafficForm, scenario: Scenario) =>
  inForm(form, scenario, derivedDigits)[form];

export const ordersPerHourInput = ({ scenario, held, edit, errorAt }: Editor) =>
  field({
    ...scenarioParameters.ordersPerHour,
    value: shown('ordersPerHour', scenario),
    follows: held === 'load',
    format: plainNumber,
    stops: roundSteps(1.2 * (saturationOrdersPerHour(scenario) ?? 50), 60),
    error: errorAt('ordersPerHour'),
    onInput: (ordersPerHour) => edit({ ordersPerHour }),
  });

export const loadInput = ({ scenario, held, edit, errorAt }: Editor) =>
  field({
    ...scenarioParameters.load,
    value: shown('load', scenario),
    follows: held === 'ordersPerHour',
    format: percent,
    stops: loadStops,
    error: errorAt('load'),
    onInput: (load) => edit({ load }),
  });

export function pickersInput({ scenario, held, edit, errorAt }: Editor) {
  const { pickers = 1 } = scenario;
  // With the load held, this would grow with the team, and the slider run away under the pointer.
  const busyPickers = held === 'ordersPerHour' ? pickers * (trafficAs('load', scenario) ?? 0) : 0;
  return field({
    ...scenarioParameters.pickers,
    value: pickers,
    format: plainNumber,
    stops: pickerStops(Math.floor(tidy(busyPickers)) + 1),
    error: errorAt('pickers'),
    onInput: (team) => edit({ pickers: team }),
  });
}

export const routeTimeInput = ({ scenario, unit, edit, errorAt }: Editor) =>
  field({
    ...scenarioParameters.routeTime,
    value: scenario.routeTime,
    format: time(unit),
    stops: routeStops[unit],
    error: errorAt('routeTime'),
    onInput: (routeTime) => edit({ routeTime }),
  });
