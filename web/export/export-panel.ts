import { count, quote } from '#text/words.ts';
import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Figure } from '../charts/chart.ts';
import { chartDrawn, type FigureElement } from '../charts/figure-element.ts';
import { flattened } from '../state/flat-state.ts';
import { markSaved } from '../state/saved-files.ts';
import { packOrders } from '../state/saved-orders.ts';
import { writeScenarioFile } from '../state/scenario-file.ts';
import { parameterLines } from '../words/summary.ts';
import { define, StateComponent } from '../ui/component.ts';
import { checkbox, select, type Choices } from '../ui/controls.ts';
import { copyBox } from '../ui/copy-box.ts';
import { localMark, toCsv, type DecimalMark } from '../ui/csv.ts';
import { closeDialog } from '../ui/dialog.ts';
import { download } from '../ui/download.ts';
import { isFramed, siteFileUrl } from '../ui/surroundings.ts';
import { chartImage, toPng } from './chart-image.ts';
import styles from './export.css?inline';

const marks: Choices<DecimalMark> = [
  ['.', 'a point (1.5)'],
  [',', 'a comma (1,5)'],
];

const fileStem = (title: string) =>
  `milkrun-${title
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    ?.join('-')}`;

@define('milkrun-export')
export class ExportPanel extends StateComponent {
  static override sheets = [styles];

  @property({ attribute: false }) onReport!: () => void;
  @state() private mark: DecimalMark = localMark();
  @state() private isBare = false;
  @state() private includesOrders = false;
  @state() private isSaving = false;
  /** The last download. A frame's sandbox may have blocked it without a word. */
  @state() private offered: { name: string; url: string; text?: string } | undefined;

  #root: Node | undefined;
  readonly #refresh = () => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#root = this.getRootNode();
    this.#root.addEventListener(chartDrawn, this.#refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#root?.removeEventListener(chartDrawn, this.#refresh);
    if (this.offered) URL.revokeObjectURL(this.offered.url);
  }

  /** The charts on screen that are up to date. */
  get #charts(): Figure[] {
    const root = this.getRootNode() as ShadowRoot;
    const elements = [...root.querySelectorAll<FigureElement>('milkrun-chart, milkrun-map-chart')];
    return elements
      .filter((element) => !element.closest('[aria-busy=true]'))
      .map(({ chart }) => chart);
  }

  override render() {
    const charts = this.#charts;
    const offlineFile = siteFileUrl('milkrun-offline.html');
    const printPage = () => {
      closeDialog(this);
      print();
    };
    return html`<h3>Report</h3>
      <div class="row">
        <button
          class="primary"
          ?disabled=${this.state.wording.unit === 'none'}
          @click=${this.onReport}
        >
          One-page report
        </button>
        <span class="hint">
          ${this.state.wording.unit === 'none' ? 'It needs real times, and this example’s have no unit.' : 'How many pickers you need and why, to print or send as a PDF.'}
        </span>
      </div>
      <h3>Charts</h3>
      ${
        charts.length > 0
          ? [
              charts.map((chart) => this.#chartRow(chart)),
              checkbox(
                'Images of the bare chart, without its title and inputs',
                this.isBare,
                (isBare) => (this.isBare = isBare),
              ),
              select('In CSV, decimals have', marks, this.mark, (mark) => (this.mark = mark)),
            ]
          : html`<p class="hint">
              No chart is on screen. Curves, Why, Percentiles and Method have them.
            </p>`
      }
      <h3>Scenario file</h3>
      ${this.#scenarioRow()}
      <h3>The whole page</h3>
      <div class="row">
        <button @click=${printPage}>Print</button>
        ${offlineFile ? html`<a href=${offlineFile} download target="_blank">Download the calculator for offline use</a>` : nothing}
      </div>
      ${isFramed ? this.#fallback() : nothing}`;
  }

  #scenarioRow() {
    const { file } = this.state;
    const include = (isOn: boolean) => (this.includesOrders = isOn);
    return html`${
        file
          ? html`${checkbox(`Include the ${count(file.fit.summary.orders, 'order')} of ${quote(file.name)}`, this.includesOrders, include)}
              <p class="hint">
                The saved file then holds that name, each order’s time and size, the places of its
                lines, and the names of your locations. It holds no order numbers, items or
                customers. Without the orders, it opens on simulated days, which can need another
                team.
              </p>`
          : nothing
      }
      <div class="row">
        <button ?disabled=${this.isSaving} @click=${this.#save}>Save scenario</button>
        <span class="hint">All inputs, the pins and the view, as a file for Open scenario.</span>
      </div>`;
  }

  async #save(): Promise<void> {
    const [flat, file] = [flattened(this.state), this.includesOrders ? this.state.file : undefined];
    this.isSaving = Boolean(file);
    try {
      const text = writeScenarioFile(flat, file && (await packOrders(file)));
      this.#download('milkrun-scenario.json', text, 'application/json');
      if (file) markSaved(file);
    } finally {
      this.isSaving = false;
    }
  }

  #chartRow(chart: Figure) {
    const stem = fileStem(chart.title);
    const captions = { title: chart.title, parameters: parameterLines(this.state) };
    const image = () => chartImage(chart, this.isBare ? undefined : captions);
    const actions = {
      SVG: () => this.#download(`${stem}.svg`, image().markup, 'image/svg+xml'),
      PNG: async () => this.#download(`${stem}.png`, await toPng(image()), 'image/png'),
      CSV: () => this.#download(`${stem}.csv`, toCsv(chart.table(), this.mark), 'text/csv'),
    };
    return html`<div class="row export-row">
      <span>${chart.title}</span>
      ${Object.entries(actions).map(
        ([format, action]) =>
          html`<button aria-label="${format}: ${chart.title}" @click=${action}>${format}</button>`,
      )}
    </div>`;
  }

  #fallback() {
    if (!this.offered) return nothing;
    const { name, url, text } = this.offered;
    return html`<h3>No download?</h3>
      <p class="hint">The page around this calculator may block it. Copy it from here instead.</p>
      ${text === undefined ? html`<img src=${url} alt=${name} width="100%" />` : copyBox(name, text)}
      <milkrun-full-link .state=${this.state}></milkrun-full-link>`;
  }

  #download(name: string, content: string | Blob, type: string): void {
    if (this.offered) URL.revokeObjectURL(this.offered.url);
    const url = download(name, content, type);
    this.offered = { name, url, text: typeof content === 'string' ? content : undefined };
  }
}
