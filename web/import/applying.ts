// What Apply changes: all that a new file tells, or only what was changed in a reopened import.
import type { Scenario } from '#solver/scenario.ts';
import { tidy } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { differingFields, merged, type Changes } from '../state/changes.ts';
import { fileHours, fileOrders } from '../state/file-inputs.ts';
import { fileProfile, hoursOf } from '../state/order-file.ts';
import { defaultState, openingPreset } from '../state/presets.ts';
import { changed, isSame, teamOf } from '../state/scenarios.ts';
import { shows } from '../state/shown-parts.ts';
import type { OrderFile, Pin, State } from '../state/state.ts';
import { todayOf } from '../state/today.ts';
import { examples } from '../words/examples.ts';
import { termsOf } from '../words/terms.ts';
import { draftFrom, type Answers } from './draft.ts';

export interface Step {
  changes: Changes;
  announcement: string;
}

/** With stand-ins for missing answers. */
export function importedScenario(state: State, file: OrderFile, answers: Answers): Scenario {
  const { routeTime, pickTime, usesTogether } = answers;
  return {
    version: 1,
    routeTime: routeTime ?? 1,
    pickTime: { ...state.scenario.pickTime, mean: pickTime ?? 1 },
    ...fileOrders(file),
    ...(usesTogether && file.fit.together && { together: file.fit.together }),
  };
}

export const cartOf = ({ day }: State, { cart }: Answers): number | null =>
  cart === undefined ? day.cart : cart;

/** True while the file is the one that is loaded, and the inputs are still its warehouse's. */
export const isReopened = ({ file, scenario }: State, { content }: OrderFile): boolean =>
  file?.content === content && isSame(file?.fit.orderSize, scenario.orderSize);

/** An earlier file may be gone, as after a reload, and its table of order sizes still gives it away. */
function withoutEarlierFile(state: State, { content }: OrderFile): State {
  const { file, scenario, day, pins } = state;
  if (file ? file.content === content : scenario.orderSize.kind !== 'table') return state;
  const isOfFile = ({ inputs: { orderSize, demand } }: Pin) =>
    orderSize ? orderSize.kind === 'table' : demand?.kind === 'zones';
  // A file without times has left the opening to the user.
  const opens = !file || file.fit.opens !== undefined ? defaultState.opens : day.opens;
  return merged(state, {
    pins: pins.filter((pin) => !isOfFile(pin)),
    day: { opens, profile: null },
  });
}

export function importing(state: State, file: OrderFile, answers: Answers, pickers: number): Step {
  const scenario = importedScenario(state, file, answers);
  const [{ routeTime, pickTime }, { aisles = null }] = [scenario, answers];
  // An example's caption and curves say nothing about this warehouse.
  const hasCaption = examples(termsOf(state))[state.preset].caption !== undefined;
  const own = hasCaption ? merged(state, openingPreset(state, defaultState.preset)) : state;
  const start = withoutEarlierFile(own, file);
  // Today's team is the warehouse's own, while advice was for the earlier orders.
  const [today, hours] = [todayOf(own), fileHours(start, file)];
  const keepsTeam =
    pickers === teamOf(today.scenario) &&
    hours.opens === own.day.opens &&
    hours.closes === own.day.closes;
  const removed = own.pins.length - start.pins.length;
  const sentences = [
    `Imported ${count(file.fit.summary.orders, 'order')}.`,
    pickers !== teamOf(todayOf(state).scenario) &&
      `The team starts at ${pickers}; type your own under Pickers.`,
    removed > 0 && `Removed ${count(removed, 'pin')} of the earlier file.`,
  ];
  return {
    changes: merged(start, {
      file: { ...file, times: { routeTime, pickTime, aisles } },
      view: shows('tabs', state) ? 'staffing' : state.view,
      staffing: { judge: 'day', today: null, date: null },
      scenario: { ...scenario, pickers },
      hold: null,
      day: {
        ...hours,
        roster: keepsTeam ? today.day.roster : null,
        shifts: keepsTeam ? today.day.shifts : null,
        aisles,
        cart: cartOf(state, answers),
      },
      wording: { unit: 'seconds' },
    }),
    announcement: sentences.filter(Boolean).join(' '),
  };
}

const dayOf = (file: OrderFile) => [file.fit.opens, hoursOf(file)];

/** The day follows only as far as the file's own hours or shape have changed. */
function changedDay(state: State, before: OrderFile, after: OrderFile): Changes['day'] {
  if (!isSame(dayOf(before), dayOf(after))) return fileHours(state, after);
  const hasFilesShape = isSame(state.day.profile ?? undefined, fileProfile(before));
  return hasFilesShape ? { profile: fileProfile(after) ?? null } : {};
}

export function revising(state: State, given: OrderFile, answers: Answers): Step {
  const before = state.file ?? given;
  const { answers: shown } = draftFrom(state);
  // The same options give the same fit, and the one that is loaded may be saved already.
  const file = isSame(before.options, given.options) ? { ...given, fit: before.fit } : given;
  const after = importedScenario(state, file, answers);
  const inputs = differingFields(importedScenario(state, before, shown), after);
  const { aisles = null } = answers;
  const day = { ...changedDay(state, before, file), aisles, cart: cartOf(state, answers) };

  // The file's rate is for its own hours, and the user may have spread its orders over others.
  const { opens, closes } = { ...state.day, ...day };
  if (inputs.ordersPerHour)
    inputs.ordersPerHour = tidy((inputs.ordersPerHour * hoursOf(file)) / (closes - opens), 6);
  const { routeTime, pickTime } = after;
  const { today } = state.staffing;
  const stillToday = today && {
    inputs: Object.fromEntries(Object.entries(today.inputs).filter(([name]) => !(name in inputs))),
    way: today.way,
  };
  const changes = differingFields(state.day, { ...state.day, ...day });
  const isChanged = file.fit !== before.fit || !isSame({ ...inputs, ...changes }, {});
  return {
    changes: {
      file: { ...file, times: { routeTime, pickTime, aisles } },
      scenario: changed(state.scenario, inputs),
      hold: state.hold,
      day: changes,
      staffing: { today: 'closes' in changes || 'opens' in changes ? null : stillToday },
    },
    announcement: isChanged ? 'Applied your changes to the import.' : '',
  };
}
