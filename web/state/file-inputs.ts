// The inputs that an imported file stands for.
import type { Demand, OrderSize } from '#solver/scenario.ts';
import { tidy } from '#text/numbers.ts';
import type { Changes } from './changes.ts';
import { fileProfile, hoursOf } from './order-file.ts';
import { changed, isSame } from './scenarios.ts';
import type { OrderFile, State, Times, WorkingDay } from './state.ts';

const rateOf = ({ ordersPerHour, fit }: OrderFile) =>
  ordersPerHour ?? tidy(fit.ordersPerHour ?? 0, 6);

export const fileOrders = (
  file: OrderFile,
): { ordersPerHour: number; orderSize: OrderSize; demand: Demand } => ({
  ordersPerHour: rateOf(file),
  orderSize: file.fit.orderSize,
  demand: file.fit.demand ?? { kind: 'uniform' },
});

/** The hours and the profile of the file. Where it has no times, those of `day` stay. */
export function fileHours({ day }: State, file: OrderFile): Partial<WorkingDay> {
  const opens = file.fit.opens ?? day.opens;
  const closes = opens + hoursOf(file);
  const isSameDay = opens === day.opens && closes === day.closes;
  return {
    opens,
    closes,
    profile: fileProfile(file) ?? (isSameDay ? day.profile : null),
    roster: isSameDay ? day.roster : null,
    shifts: isSameDay ? day.shifts : null,
  };
}

/** The times of the file's warehouse: the present ones, unless the inputs are now another's. */
export function fileTimes({ scenario, day: { aisles } }: State, { fit, times }: OrderFile): Times {
  const isReplaced = times && !isSame(fit.orderSize, scenario.orderSize);
  return isReplaced
    ? times
    : { routeTime: scenario.routeTime, pickTime: scenario.pickTime, aisles };
}

/** Back to the file's orders, after the sliders or an example have changed them. */
export function withFileOrders(state: State, file: OrderFile): Changes {
  const { aisles, ...times } = fileTimes(state, file);
  const orders = fileOrders({ ...file, ordersPerHour: undefined });
  const { together } = state.scenario;
  const fitted = together === file.fit.together ? together : undefined;
  return {
    day: { ...fileHours(state, file), aisles },
    scenario: changed(state.scenario, { ...times, ...orders, together: fitted }),
  };
}
