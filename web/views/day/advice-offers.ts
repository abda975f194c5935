import { count } from '#text/words.ts';
import { html, nothing } from 'lit';
import type { Change, Changes } from '../../state/changes.ts';
import { canEdit, isSame, teamOf } from '../../state/scenarios.ts';
import { shows } from '../../state/shown-parts.ts';
import type { State } from '../../state/state.ts';
import { withRoster, withTeamAllDay } from '../../state/working-day.ts';
import type { Staffing } from '../../worker/jobs/day/staffing.ts';
import { isAllDay, promiseOf } from './day-sentences.ts';

/** The buttons that take the advice, as far as it is not taken yet. */
export function adviceOffers({ team, reach }: Staffing, state: State, change: Change) {
  const offer = (label: string, changes: Changes, announcement: string) =>
    html`<button @click=${() => change(changes, announcement)}>${label}</button>`;
  if (reach && shows('options', state)) {
    const { level, within } = reach;
    return offer(
      'Promise what is within reach',
      { promise: { level, within } },
      `Now promising ${promiseOf(level, within)}.`,
    );
  }
  if (!team || !canEdit('pickers', state)) return nothing;
  const pickers = count(team.pickers, 'picker');
  const hasTeam = !state.day.roster && teamOf(state.scenario) === team.pickers;
  const hasRoster = isAllDay(team) || isSame(team.roster, state.day.roster);
  return [
    hasTeam
      ? nothing
      : offer(`Use ${pickers}`, withTeamAllDay(state, team.pickers), `Now ${pickers} all day.`),
    hasRoster
      ? nothing
      : offer(
          'Use this roster',
          withRoster(state, team.roster),
          `Now a roster of ${team.roster.join(', ')}.`,
        ),
  ];
}
