// The picture of the day as the view has it, with the advice and all that can be edited.
import { inputLimits } from '#solver/scenario.ts';
import { html, nothing } from 'lit';
import type { Change } from '../../state/changes.ts';
import { defaultState } from '../../state/presets.ts';
import { withOrdersIn } from '../../state/profiles.ts';
import { canEdit, canEditDay, isSame } from '../../state/scenarios.ts';
import { allDayShift, between } from '../../state/shifts.ts';
import { shows } from '../../state/shown-parts.ts';
import type { Shift, State } from '../../state/state.ts';
import { rosterOf, shiftsOf, withRoster, withShifts } from '../../state/working-day.ts';
import type { Team } from '../../worker/jobs/staffing.ts';
import { hoursPicture, showsShifts, type HoursPicture } from './hours-picture.ts';
import { breakFor, worksIn } from './needs.ts';
import { shapeChoice } from './options.ts';
import { shownDate } from './real-days.ts';
import { staffByChoice } from './shift-options.ts';

interface DayEditor extends Pick<HoursPicture, 'state' | 'result' | 'isStale'> {
  advice: Team | undefined;
  /** The buttons that take it. */
  offers: unknown;
  /** Edits ask for it, since a drag can be ahead of the picture. */
  present(): State;
  change: Change;
}

/** Unless it is the present team. */
function advised(state: State, { roster, shifts, pickers }: Team): HoursPicture['other'] {
  const label = 'Advised';
  if (roster) return isSame(roster, state.day.roster) ? undefined : { label, roster };
  const team = shifts ?? [allDayShift(pickers, state.day)];
  return worksIn(team, state) ? undefined : { label, shifts: team };
}

/** One picker for the shortest length, in the middle of the day. */
function newShift({ day, staffing }: State): Shift {
  const hours = Math.min(...staffing.lengths, day.closes - day.opens);
  const start = Math.floor((day.opens + day.closes - hours) / 2);
  const shift = { ...allDayShift(1, day), breakTime: breakFor(hours, staffing) };
  return between(shift, start, start + hours);
}

export function dayEditor({ advice, offers, present, change, ...shown }: DayEditor) {
  const { state } = shown;
  const [hasOptions, isOpen] = [shows('options', state), canEdit('pickers', state)];
  const hasShape = hasOptions && canEditDay(state) && !shownDate(state);
  const setOrders = (hour: number, orders: number) =>
    change({ day: { profile: withOrdersIn(present(), hour, orders) } });
  const setPickers = (hour: number, number: number) =>
    change(withRoster(present(), rosterOf(present()).with(hour, number)));
  const setShifts = (shifts: Shift[]) => change(withShifts(present(), shifts));
  const canAdd = isOpen && showsShifts(state) && shiftsOf(state).length < inputLimits.shifts;
  const add = () => setShifts([...shiftsOf(state), newShift(state)]);
  const breakTime = state.staffing.breakTime || defaultState.breakTime;
  const picture = hoursPicture({
    ...shown,
    other: advice && advised(state, advice),
    onOrders: hasShape ? setOrders : undefined,
    onPickers: isOpen ? setPickers : undefined,
    editing: isOpen ? { breakTime, onEdit: setShifts } : undefined,
    orderTools: hasShape
      ? [html`<span class="hint">Drag a bar to change it.</span>`, shapeChoice(state, change)]
      : nothing,
    pickerTools: [
      offers,
      canAdd ? html`<button class="link" @click=${add}>Add a shift</button>` : nothing,
      hasOptions ? staffByChoice(state, change) : nothing,
    ],
  });
  return html`<div class="scroller day-picture" tabindex=${isOpen ? nothing : 0}>${picture}</div>`;
}
