import type { DayResult } from '#solver/day.ts';
import { formatDuration } from '#text/durations.ts';
import { formatNumber } from '#text/numbers.ts';
import { formatDate } from '#text/words.ts';
import { html, nothing } from 'lit';
import { linkTo } from '../sharing/link-to.ts';
import { dayInput, staffingInput, type DayInput } from '../state/day-input.ts';
import { ordersByHour } from '../state/profiles.ts';
import { inFull } from '../state/shown-parts.ts';
import { rosterOf } from '../state/working-day.ts';
import { define, StateComponent } from '../ui/component.ts';
import { problemNote, progress } from '../ui/controls.ts';
import { pageUrl } from '../ui/surroundings.ts';
import { dayAssumptions, marginNote } from '../words/caveats.ts';
import {
  advisedRoster,
  cautions,
  isAllDay,
  needWords,
  onTimeWords,
  policyVerdict,
  promiseOf,
  sourceWords,
  staffHours,
  teamWords,
  tooSlowWords,
} from '../views/day/day-sentences.ts';
import { hoursPicture } from '../views/day/hours-picture.ts';
import type { Report } from '../worker/jobs/day/report.ts';
import { solverQuery } from '../worker/solver-lanes.ts';
import styles from './report.css?inline';
import { badDayWords, inputWords } from './report-words.ts';

/** Nobody types a longer link from paper, and in a PDF it can be clicked. */
const longestPrintedLink = 220;

/** The page around the calculator stays off the paper. */
const pageRules = `@media print {
  @page { margin: 13mm 15mm; }
  body :not(milkrun-calculator, :has(milkrun-calculator)) { display: none !important; }
}`;

function teamRange(roster: number[]): string {
  const [least, most] = [Math.min(...roster), Math.max(...roster)];
  return least === most ? String(most) : `${least} to ${most}`;
}

const ordersPerDay = ({ hours }: DayResult) => hours.reduce((sum, { orders }) => sum + orders, 0);

function localDate(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

const list = (items: string[]) =>
  html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

/** One page for a manager. While it is open, it is all that prints. */
@define('milkrun-report')
export class ReportPage extends StateComponent {
  static override sheets = [styles];

  readonly #report = solverQuery(this, 'report');
  readonly #sheet = new CSSStyleSheet();
  /** It is marked for the style sheet, since Firefox 115 has no `:has()`. */
  #calculator: Element | null = null;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#calculator = this.closest('.calculator');
    this.#calculator?.toggleAttribute('data-report', true);
    this.#sheet.replaceSync(pageRules);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#sheet];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#calculator?.toggleAttribute('data-report', false);
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter(
      (each) => each !== this.#sheet,
    );
  }

  override willUpdate(): void {
    this.#report.ask(this.lanes.staffing, {
      input: dayInput(this.state),
      unstaffed: staffingInput(this.state),
    });
  }

  override render() {
    const { fresh, isRunning } = this.#report;
    return html`<div class="row report-tools">
        <button class="primary" ?disabled=${!fresh} @click=${() => print()}>
          Print or save as PDF
        </button>
        ${isRunning ? progress('Working out the best team') : nothing}
      </div>
      ${problemNote(this.#report)} ${fresh ? this.#page(dayInput(this.state), fresh) : nothing}`;
  }

  #page(input: DayInput, report: Report) {
    const { state } = this;
    const { today, staffings, proposal } = report;
    const { reach, tooSlow = 0, team = reach?.team } = staffings[input.day.policy] ?? {};
    const { level, within } = reach ?? { level: input.level, within: input.day.within };
    const onTime = onTimeWords(today.onTime, level, today.days.length);
    const missed = `No sensible team can have ${promiseOf(input.level, input.day.within)}. ${tooSlowWords(tooSlow, input.day.within)}`;
    const otherwise =
      today.onTime.mean >= level ? `Today’s team has ${promiseOf(level, within)}.` : missed;
    return html`<article class="report">
      <header>
        <h2>How many pickers do we need?</h2>
        <span
          >${state.scenario.name ? `${state.scenario.name} · ` : ''}${formatDate(localDate()).slice(4)}</span
        >
      </header>
      <p class="recommendation">
        ${team ? `Plan for ${needWords(team)}, to have ${promiseOf(level, within)}.` : otherwise}
      </p>
      <p>
        ${reach ? missed : nothing} ${teamWords(input, today).replace('Your', 'Today’s')} ${onTime}
        within ${formatDuration(within, 'seconds', true)}. ${badDayWords(today, level)}
        ${reach ? nothing : policyVerdict(staffings).replace('The milkrun', 'Walking the whole loop')}
      </p>
      ${this.#comparison(report, level)}
      <h3>The day, hour by hour${proposal ? ', as proposed' : ''}</h3>
      <div
        class="scroller day-picture"
        tabindex="0"
        role="group"
        aria-label="The day, hour by hour"
      >
        ${hoursPicture({
          opens: state.day.opens,
          level,
          orders: ordersByHour(state),
          pickers: proposal ? advisedRoster(proposal.team) : rosterOf(state),
          hours: (proposal?.[isAllDay(proposal.team) ? 'allDay' : 'byHour'] ?? today).hours,
          other: proposal && { label: 'Today', pickers: rosterOf(state), hours: today.hours },
        })}
      </div>
      <div class="report-columns">
        <section>
          <h3>What it rests on</h3>
          ${list([[sourceWords(input, state.file, today.days.length), ...cautions(today)].join(' '), ...inputWords(state, ordersPerDay(today))])}
        </section>
        <section>
          <h3>What it assumes</h3>
          ${list(['An order is on time if all of it is at the depot, where each lap ends, by the deadline.', ...dayAssumptions])}
        </section>
      </div>
      ${this.#footer()}
    </article>`;
  }

  #comparison({ today, proposal }: Report, level: number) {
    type Column = [title: string, roster: number[], result: DayResult];
    const columns: Column[] = [['Today', rosterOf(this.state), today]];
    if (proposal) columns.push(['Proposal: all day', [proposal.team.pickers], proposal.allDay]);
    if (proposal && !isAllDay(proposal.team))
      columns.push([
        'Proposal: by the hour',
        proposal.team.roster,
        { ...proposal.byHour, staffHours: proposal.team.staffHours },
      ]);
    const rows: [string, (roster: number[], result: DayResult) => unknown][] = [
      ['Pickers', teamRange],
      ['Staff hours a day, with overtime', (_, result) => staffHours(result.staffHours)],
      ['Orders on time', (_, { onTime, days }) => onTimeWords(onTime, level, days.length)],
      [
        'Late orders a day',
        (_, result) => formatNumber(Math.round((1 - result.onTime.mean) * ordersPerDay(result))),
      ],
      ['Mean time to the depot', (_, { delivery }) => formatDuration(delivery.mean)],
    ];
    return html`<table class="data">
      <thead>
        <tr>
          <td></td>
          ${columns.map(([title]) => html`<th scope="col">${title}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ([label, cell]) =>
            html`<tr>
              <th scope="row">${label}</th>
              ${columns.map(([, roster, result]) => html`<td>${cell(roster, result)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>`;
  }

  #footer() {
    const page = pageUrl();
    const link = page && linkTo(page, { ...inFull(this.state), view: 'day' });
    const isCut = link && link.length > longestPrintedLink;
    return html`<footer>
      Made with the Milkrun calculator, by simulation. ${marginNote}
      ${
        link
          ? html`This link opens the same
              inputs${this.state.file ? ', on average days instead of the file’s, which can take fewer pickers' : ''}${isCut ? '; click it in the PDF' : ''}:
              <a href=${link}>${isCut ? `${link.slice(0, longestPrintedLink)}…` : link}</a>`
          : nothing
      }
    </footer>`;
  }
}
