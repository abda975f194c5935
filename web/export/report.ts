import { formatDate } from '#text/words.ts';
import { html, nothing } from 'lit';
import { linkTo } from '../sharing/link-to.ts';
import { inFull } from '../state/shown-parts.ts';
import { caseOf, judgeOf } from '../state/staffing-case.ts';
import { shiftsOf } from '../state/working-day.ts';
import { define, StateComponent } from '../ui/component.ts';
import { problemNote, progress } from '../ui/controls.ts';
import { pageUrl } from '../ui/surroundings.ts';
import { needWords, presentWords, reservations } from '../views/staffing/answer-words.ts';
import { promiseWords } from '../views/staffing/figures.ts';
import { findingsOf, type Findings } from '../views/staffing/findings.ts';
import { hoursPicture } from '../views/staffing/hours-picture.ts';
import { realDaysWords } from '../views/staffing/real-days.ts';
import { dissentWords, remarks, sourceWords } from '../views/staffing/remarks.ts';
import { bestOf, whatIfTable } from '../views/staffing/what-if-table.ts';
import tableStyles from '../views/staffing/what-ifs.css?inline';
import { assumptions, dayAssumptions } from '../words/caveats.ts';
import { Inquiry } from '../worker/desk.ts';
import { columnsOf, teamsTable, type Column } from './report-teams.ts';
import { inputWords } from './report-words.ts';
import styles from './report.css?inline';

/** One sheet has room for so many what-ifs and pins together. */
const mostRows = 4;

/** In pixels: what both A4 and Letter have inside their margins, less a little. */
const sheetHeight = 940;
const largestZoom = 0.92;
const measuredWidth = 670 / largestZoom;

/** Nobody types a longer link from paper, and in a PDF it can be clicked. */
const longestPrintedLink = 220;

/** The calculator and all that holds it are marked, since Firefox 115 has no `:has()`. */
const holderMark = 'data-milkrun-printed';
/** The page around the calculator stays off the paper. */
const pageRules = `@media print {
  @page { margin: 13mm 15mm; }
  body :not([${holderMark}]) { display: none !important; }
}`;

/** Also through the shadow roots of a host's own elements. */
function holdersOf(element: Element | undefined): Element[] {
  if (!element) return [];
  return [
    element,
    ...holdersOf(element.parentElement ?? (element.getRootNode() as ShadowRoot).host),
  ];
}

function localDate(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

const list = (items: string[]) =>
  html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

const scrolling = (label: string, table: unknown) =>
  html`<div class="scroller" tabindex="0" role="group" aria-label=${label}>${table}</div>`;

/** One page for a manager. While it is open, it is all that prints. */
@define('milkrun-report')
export class ReportPage extends StateComponent {
  static override sheets = [styles, tableStyles];

  readonly #inquiry = new Inquiry(this);
  readonly #sheet = new CSSStyleSheet();
  #calculator: Element | null = null;
  #holders: Element[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.#calculator = this.closest('.calculator');
    this.#calculator?.toggleAttribute('data-report', true);
    this.#holders = holdersOf((this.getRootNode() as ShadowRoot).host);
    for (const holder of this.#holders) holder.toggleAttribute(holderMark, true);
    this.#sheet.replaceSync(pageRules);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#sheet];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#calculator?.toggleAttribute('data-report', false);
    for (const holder of this.#holders) holder.removeAttribute(holderMark);
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter(
      (each) => each !== this.#sheet,
    );
  }

  override updated(): void {
    // The picture's bars render after this.
    setTimeout(() => this.#fitToSheet());
  }

  /** A long report is printed smaller, so that it stays on one sheet. */
  #fitToSheet(): void {
    const report = this.querySelector<HTMLElement>('.report');
    if (!report) return;
    report.style.width = `${measuredWidth}px`;
    const zoom = Math.min(largestZoom, sheetHeight / report.offsetHeight);
    report.style.width = '';
    report.style.setProperty('--print-zoom', String(zoom));
  }

  override render() {
    const [{ state, lanes }, inquiry] = [this, this.#inquiry];
    const [findings, columns] = inquiry.run(lanes.crew, false, (ask) => {
      const found = findingsOf(state, ask('outcome', caseOf(state, judgeOf(state))), ask);
      return [found, found.isNeedFinal ? columnsOf(found, ask) : []] as const;
    });
    const problem = findings.present.problem ?? inquiry.problem;
    const isReady = inquiry.open === 0 && !problem;
    return html`<div class="row report-tools">
        <button class="primary" ?disabled=${!isReady} @click=${() => print()}>
          Print or save as PDF
        </button>
        ${inquiry.open > 0 ? progress('Working out the best team') : nothing}
      </div>
      ${problemNote({ problem, retry: () => inquiry.retry() })}
      ${isReady ? this.#page(findings, columns) : nothing}`;
  }

  #page(findings: Findings, columns: Column[]) {
    const { state, judge, rows = [] } = findings;
    const { name } = state.scenario;
    const changes = rows.find(({ kind }) => kind === 'present')?.note;
    const promise = promiseWords(caseOf(state, judge).promise, state);
    const words = [presentWords(findings), ...reservations(findings), dissentWords(findings)];
    return html`<article class="report">
      <header>
        <h2>How many pickers do you need?</h2>
        <span>${name ? `${name} · ` : ''}${formatDate(localDate()).slice(4)}</span>
      </header>
      <p class="recommendation">${needWords(findings)}</p>
      <p>
        The promise is ${promise}, judged by ${judge === 'day' ? 'a simulated day' : 'the formula'}.
        ${changes ? `This and the proposals include your changes: ${changes}.` : nothing}
        ${words.join(' ')}
      </p>
      ${scrolling('Teams', teamsTable(columns, findings))}
      ${judge === 'day' ? this.#picture(columns) : nothing}
      ${scrolling('What-ifs', whatIfTable(bestOf(rows, Math.max(1, mostRows - state.pins.length)), state))}
      <p>${realDaysWords(findings.realDays)} ${remarks(findings).join(' ')}</p>
      <div class="report-columns">
        <section>
          <h3>What it rests on</h3>
          ${list([sourceWords(findings), ...inputWords(state, judge)])}
        </section>
        <section>
          <h3>What it assumes</h3>
          ${list(judge === 'day' ? dayAssumptions : assumptions)}
        </section>
      </div>
      ${this.#footer()}
    </article>`;
  }

  #picture(columns: Column[]) {
    const [today, shown] = [columns[0], columns.at(-1)];
    if (!today || !shown) return nothing;
    const title = `The day, hour by hour${shown.title.startsWith('Proposal') ? ', as proposed' : ''}`;
    const { roster } = today.state.day;
    const other = {
      label: 'Today',
      ...(roster ? { roster } : { shifts: shiftsOf(today.state) }),
      hours: today.outcome.day?.hours,
    };
    return html`<h3>${title}</h3>
      <div class="scroller day-picture" tabindex="0" role="group" aria-label=${title}>
        ${hoursPicture({
          state: shown.state,
          result: shown.outcome.day,
          other: shown === today ? undefined : other,
        })}
      </div>`;
  }

  #footer() {
    const page = pageUrl();
    const link = page && linkTo(page, { ...inFull(this.state), view: 'staffing' });
    const isCut = link && link.length > longestPrintedLink;
    return html`<footer>
      Made with the Milkrun calculator.
      ${
        link
          ? html`This link opens the same
              inputs${this.state.file ? ', on average days instead of the file’s, which can need quite another team' : ''}${isCut ? '; click it in the PDF' : ''}:
              <a href=${link}>${isCut ? `${link.slice(0, longestPrintedLink)}…` : link}</a>`
          : nothing
      }
    </footer>`;
  }
}
