import type { Scenario } from '#solver/scenario.ts';
import { saturationOrdersPerHour, trafficAs, type TrafficForm } from '#solver/traffic.ts';
import { tidy } from '#text/numbers.ts';
import { roundSteps } from '#text/round-numbers.ts';
import { inForm } from '../state/scenarios.ts';
import { field } from '../ui/field.ts';
import type { Editor } from './editor.ts';
import { ranges } from './ranges.ts';
import { loadStops, pickerStops, routeStops } from './stops.ts';

/** A value that follows from other inputs needs no more digits than this. */
const derivedDigits = 4;

const shown = (form: TrafficForm, scenario: Scenario) =>
  inForm(form, scenario, derivedDigits)[form];

export const ordersPerHourInput = ({ scenario, terms, held, edit, errorAt }: Editor) =>
  field({
    ...terms.inputs.ordersPerHour,
    value: shown('ordersPerHour', scenario),
    follows: held === 'load',
    format: ranges.ordersPerHour,
    stops: roundSteps(1.2 * (saturationOrdersPerHour(scenario) ?? 50), 60),
    error: errorAt('ordersPerHour'),
    onInput: (ordersPerHour) => edit({ ordersPerHour }),
  });

export const loadInput = ({ scenario, terms, held, edit, errorAt }: Editor) =>
  field({
    ...terms.inputs.load,
    value: shown('load', scenario),
    follows: held === 'ordersPerHour',
    format: ranges.load,
    stops: loadStops,
    error: errorAt('load'),
    onInput: (load) => edit({ load }),
  });

export function pickersInput({ scenario, terms, held, edit, errorAt }: Editor) {
  const { pickers = 1 } = scenario;
  // With the load held, this would grow with the team, and the slider run away under the pointer.
  const busyPickers = held === 'ordersPerHour' ? pickers * (trafficAs('load', scenario) ?? 0) : 0;
  return field({
    ...terms.inputs.pickers,
    value: pickers,
    format: ranges.pickers,
    stops: pickerStops(Math.floor(tidy(busyPickers)) + 1),
    error: errorAt('pickers'),
    onInput: (team) => edit({ pickers: team }),
  });
}

export const routeTimeInput = ({ scenario, terms, unit, edit, errorAt }: Editor) =>
  field({
    ...terms.inputs.routeTime,
    value: scenario.routeTime,
    format: ranges.duration(unit),
    stops: routeStops[unit],
    error: errorAt('routeTime'),
    onInput: (routeTime) => edit({ routeTime }),
  });
