// What Apply changes in a reopened import: only what was changed there.
import type { Demand } from '#solver/scenario.ts';
import { tidy } from '#text/numbers.ts';
import { differingFields, type Changes } from '../state/changes.ts';
import { fileHours, fileOrders } from '../state/file-inputs.ts';
import { byRate } from '../state/holding.ts';
import { fileProfile, hoursOf } from '../state/order-file.ts';
import { changed, isSame } from '../state/scenarios.ts';
import type { Inputs, OrderFile, State } from '../state/state.ts';
import { zoneOrder } from '../state/zone-order.ts';
import { cartOf, importedScenario, type Step } from './applying.ts';
import { draftFrom, type Answers } from './draft.ts';

/** With another choice in one of these, the user has asked for another layout. */
const routeOptions = ['locationColumn', 'routeColumn', 'reverse', 'abcClasses'] as const;

const dayOf = (file: OrderFile) => [file.fit.opens, hoursOf(file)];

/** The day follows only as far as the file's own hours or shape have changed. */
function changedDay(state: State, before: OrderFile, after: OrderFile): Changes['day'] {
  if (!isSame(dayOf(before), dayOf(after))) return fileHours(state, after);
  const hasFilesShape = isSame(state.day.profile ?? undefined, fileProfile(before));
  return hasFilesShape ? { profile: fileProfile(after) ?? null } : {};
}

/** A rearrangement of the file's zones, made again of the new ones. Undefined if they are other zones now. */
function rearranged(
  demand: Demand,
  { fit: before }: OrderFile,
  { fit: after }: OrderFile,
): Demand | undefined {
  const order = zoneOrder(before.demand, demand);
  if (!order) return demand;
  const zones = after.demand?.kind === 'zones' ? after.demand.zones : [];
  if (order.every((index, i) => index === i)) return after.demand ?? { kind: 'uniform' };
  const areSame = zones.length === order.length && isSame(before.locations, after.locations);
  return areSame
    ? { kind: 'zones', zones: order.flatMap((index) => zones[index] ?? []) }
    : undefined;
}

/** Whatever a scenario, a pin or today has of the file's orders follows them. */
function following<Each extends Inputs>(
  inputs: Each,
  before: OrderFile,
  after: OrderFile,
  scale: number,
): Each {
  const [old, now] = [before, after].map(fileOrders);
  const { orderSize, ordersPerHour, demand } = inputs;
  if (!now || (orderSize && !isSame(orderSize, old?.orderSize))) return inputs;
  return changed(inputs, {
    ...(orderSize && { orderSize: now.orderSize }),
    ...(ordersPerHour && scale !== 1 && { ordersPerHour: tidy(ordersPerHour * scale, 6) }),
    ...(demand && { demand: rearranged(demand, before, after) ?? now.demand }),
  });
}

export function revising(state: State, given: OrderFile, answers: Answers): Step {
  const before = state.file ?? given;
  // The same options give the same fit, and the one that is loaded may be saved already.
  const file = isSame(before.options, given.options) ? { ...given, fit: before.fit } : given;
  const [shown, after] = [
    importedScenario(state, before, draftFrom(state).answers),
    importedScenario(state, file, answers),
  ];
  const { aisles = null } = answers;
  const day = differingFields(state.day, {
    ...state.day,
    ...changedDay(state, before, file),
    aisles,
    cart: cartOf(state, answers),
  });
  const { opens, closes } = { ...state.day, ...day };

  // The user may have scaled the file's orders, or spread them over other hours.
  const perDay = (each: OrderFile) => fileOrders(each).ordersPerHour * hoursOf(each);
  const scale =
    (perDay(file) / perDay(before)) * ((state.day.closes - state.day.opens) / (closes - opens));
  const follow = <Each extends Inputs>(inputs: Each) => following(inputs, before, file, scale);
  const { routeTime, pickTime, together, ordersPerHour, demand } = differingFields(shown, after);
  const isRerouted = routeOptions.some((name) => before.options[name] !== file.options[name]);
  const typed = {
    ...(routeTime && { routeTime }),
    ...(pickTime && { pickTime }),
    ...(shown.together !== after.together && { together }),
    ...(isRerouted && { demand: demand ?? after.demand }),
    ...(ordersPerHour &&
      file.ordersPerHour && { ordersPerHour: tidy(perDay(file) / (closes - opens), 6) }),
  };
  const scenario = changed(follow(byRate(state.scenario)), typed);
  const { today } = state.staffing;
  const isSameDay = opens === state.day.opens && closes === state.day.closes;
  const losesLayout = !isRerouted && !rearranged(state.scenario.demand, before, file);
  const sentences = [
    'Applied your changes to the import.',
    losesLayout && 'It has other locations now, so the layout is the file’s again.',
    ('roster' in day || 'shifts' in day) && 'It has other hours now, so your team stays all day.',
  ];
  const isChanged =
    file.fit !== before.fit || !isSame(day, {}) || !isSame(scenario, byRate(state.scenario));
  return {
    changes: {
      file: { ...file, times: { routeTime: after.routeTime, pickTime: after.pickTime, aisles } },
      scenario,
      hold: state.hold,
      day,
      pins: state.pins.map((pin) => ({ ...pin, inputs: follow(pin.inputs) })),
      staffing: {
        today: today && {
          inputs: follow(today.inputs),
          way: { ...today.way, ...(!isSameDay && { roster: null, shifts: null }) },
        },
      },
    },
    announcement: isChanged ? sentences.filter(Boolean).join(' ') : '',
  };
}
