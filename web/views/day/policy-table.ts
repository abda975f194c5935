import { dayPolicies, type DayPolicy } from '#solver/day.ts';
import { formatOnTime } from '#text/numbers.ts';
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Terms } from '../../words/terms.ts';
import type { DayDetails } from '../../worker/jobs/day/details.ts';
import type { Staffings } from '../../worker/jobs/day/staffing.ts';
import { policyVerdict, staffHours } from './day-sentences.ts';

export interface PolicyTable {
  chosen: DayPolicy;
  level: number;
  onTime: DayDetails['onTime'];
  staffings: Staffings;
  /** Stands for a figure that is not there. */
  missing: string;
  isStale: { onTime: boolean; staffings: boolean };
  onChoose(policy: DayPolicy): void;
  /** Given while there are no aisles, which batch picking needs. */
  onAskAisles: (() => void) | undefined;
}

/** The three policies side by side. The one in use is chosen here. */
export function policyTable(table: PolicyTable, terms: Terms) {
  const { chosen, level, onTime, staffings, missing, isStale, onChoose, onAskAisles } = table;
  const figures = (policy: DayPolicy) => {
    const [share, staffing] = [onTime[policy]?.mean, staffings[policy]];
    const { team } = staffing ?? {};
    return html`<td aria-busy=${isStale.onTime}>
        ${share === undefined ? missing : formatOnTime(share, level)}
      </td>
      ${
        team
          ? html`<td aria-busy=${isStale.staffings}>${team.pickers}</td>
              <td aria-busy=${isStale.staffings}>${staffHours(team.staffHours)}</td>`
          : html`<td colspan="2" aria-busy=${isStale.staffings}>
              ${staffing ? 'Out of reach' : missing}
            </td>`
      }`;
  };
  const row = (policy: DayPolicy) => {
    const lacksAisles = policy === 'batch' && onAskAisles !== undefined;
    return html`<tr>
      <th scope="row">
        <label class="check">
          <input
            type="radio"
            name="policy"
            .checked=${live(policy === chosen)}
            ?disabled=${lacksAisles}
            @change=${() => onChoose(policy)}
          />
          ${terms.policies[policy].label}
        </label>
      </th>
      ${
        lacksAisles
          ? html`<td colspan="3">
              <button class="link" @click=${onAskAisles}>Enter your aisles</button>
            </td>`
          : figures(policy)
      }
    </tr>`;
  };
  return html`<table class="policies" aria-label="Ways of picking">
      <thead>
        <tr>
          <th scope="col">Way of picking</th>
          <th scope="col">On time with your team</th>
          <th scope="col">Pickers needed all day</th>
          <th scope="col">Staff hours needed</th>
        </tr>
      </thead>
      <tbody>
        ${dayPolicies.map(row)}
      </tbody>
    </table>
    <p class="policy-verdict" aria-busy=${isStale.staffings}>
      ${policyVerdict(staffings, terms)}
    </p>`;
}
