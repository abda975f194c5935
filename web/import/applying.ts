// What Apply changes for a new file: all that it tells, and all that the last one left.
import type { Scenario } from '#solver/scenario.ts';
import { count } from '#text/words.ts';
import { merged, type Changes } from '../state/changes.ts';
import { fileHours, fileOrders } from '../state/file-inputs.ts';
import { defaultState, openingPreset } from '../state/presets.ts';
import { isSame, teamOf } from '../state/scenarios.ts';
import { shows } from '../state/shown-parts.ts';
import type { OrderFile, Pin, State } from '../state/state.ts';
import { todayOf } from '../state/today.ts';
import { examples } from '../words/examples.ts';
import { termsOf } from '../words/terms.ts';
import type { Answers } from './draft.ts';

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
