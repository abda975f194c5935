import { scenarioParameters } from '../state/scenario-parameters.ts';
import { roundSteps, tidy } from '../text/numbers.ts';
import { field } from '../ui/field.ts';
import { percent, plainNumber, time } from '../ui/formats.ts';
import type { Editor } from './editor.ts';
import { loadStops, pickerStops, routeStops } from './stops.ts';

/** A value that follows from other inputs needs no more digits than this. */
const derived = (value: number | undefined) => (value === undefined ? undefined : tidy(value, 4));

export const ordersPerHourInput = ({ scenario, description, edit, errorAt }: Editor) =>
  field({
    ...scenarioParameters.ordersPerHour,
    value: scenario.ordersPerHour ?? derived(description?.ordersPerHour),
    format: plainNumber,
    stops: roundSteps(1.2 * (description?.saturationOrdersPerHour ?? 50), 60),
    error: errorAt('ordersPerHour'),
    onInput: (ordersPerHour) => edit({ ordersPerHour }),
  });

export const loadInput = ({ scenario, description, edit, errorAt }: Editor) =>
  field({
    ...scenarioParameters.load,
    value: scenario.load ?? derived(description?.load),
    format: percent,
    stops: loadStops,
    error: errorAt('load'),
    onInput: (load) => edit({ load }),
  });

export const pickersInput = ({ scenario, description, edit, errorAt }: Editor) =>
  field({
    ...scenarioParameters.pickers,
    value: scenario.pickers ?? 1,
    format: plainNumber,
    stops: pickerStops(description?.fewestPickers ?? 1),
    error: errorAt('pickers'),
    onInput: (pickers) => edit({ pickers }),
  });

export const routeTimeInput = ({ scenario, unit, edit, errorAt }: Editor) =>
  field({
    ...scenarioParameters.routeTime,
    value: scenario.routeTime,
    format: time(unit),
    stops: routeStops[unit],
    error: errorAt('routeTime'),
    onInput: (routeTime) => edit({ routeTime }),
  });
