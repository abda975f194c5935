import { nearestIndex } from '#text/round-numbers.ts';
import { html, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Gesture } from '../state/store.ts';
import { asPartOf, Component, define } from '../ui/component.ts';
import styles from './chart.css?inline';
import { draw, type Chart, type Readout } from './chart.ts';
import { legend, swatch } from './legend.ts';

const spoken = ({ heading, rows }: Readout) =>
  [heading, ...rows.map(({ label, value }) => `${label}: ${value}`)].join('. ');

export const chartDrawn = 'chart-drawn';

/** A chart of the size that the style sheet gives it, with a readout for pointer and keyboard. */
@define('milkrun-chart')
export class ChartElement extends Component {
  static override sheets = [styles];

  @property({ attribute: false }) chart!: Chart;
  /** False where several charts share one. */
  @property({ attribute: false }) hasLegend = true;
  @state() private width = 0;
  @state() private height = 0;
  /** Where the cursor is, while it shows. */
  @state() private index: number | undefined;
  #drag: Gesture = {};
  #drawing: ReturnType<typeof draw> | undefined;

  readonly #resizes = new ResizeObserver(() => this.#measure());

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.#resizes.observe(this.querySelector('.plot') ?? this));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  override willUpdate(changes: PropertyValues): void {
    const { chart, width, height } = this;
    if (width * height > 0 && ['chart', 'width', 'height'].some((name) => changes.has(name))) {
      this.#drawing = draw(chart, { width, height });
      this.#drawing.setAttribute('aria-hidden', 'true');
    }
  }

  /** A frame that is out of sight gets no word from the observer, but may be printed. */
  override firstUpdated(): void {
    this.#measure();
  }

  override updated(changes: PropertyValues): void {
    if (changes.has('chart')) this.dispatchEvent(new Event(chartDrawn, { bubbles: true }));
  }

  override render() {
    const { title, heading, cursor } = this.chart;
    const index = Math.min(this.index ?? cursor.start, cursor.xs.length - 1);
    const readout = cursor.read(index);
    return html`${heading ? html`<p class="panel-heading">${heading}</p>` : nothing}
      <div
        class="plot ${cursor.onDrag ? 'draggable' : ''}"
        tabindex="0"
        role="slider"
        aria-label="Chart: ${title}. Arrow keys move the readout."
        aria-valuemin="0"
        aria-valuemax=${cursor.xs.length - 1}
        aria-valuenow=${index}
        aria-valuetext=${spoken(readout)}
        @pointerdown=${this.#point}
        @pointermove=${this.#point}
        @pointerleave=${this.#leave}
        @blur=${() => (this.index = undefined)}
        @keydown=${(event: KeyboardEvent) => this.#press(event, index)}
      >
        ${this.#drawing} ${this.index === undefined ? nothing : this.#readout(index, readout)}
      </div>
      ${this.hasLegend ? legend(this.chart.legend) : nothing}`;
  }

  #readout(index: number, { heading, rows }: Readout) {
    const x = Number(this.#drawing?.scale('x')?.apply(this.chart.cursor.xs[index]));
    const [bottom = 0, top = 0] = [...(this.#drawing?.scale('y')?.range ?? [])] as number[];
    const hairline = { left: `${x}px`, top: `${top}px`, height: `${bottom - top}px` };
    // Beside the cursor where there is room, and else against the far edge.
    const [side, gap] = x > this.width / 2 ? ['right', this.width - x] : ['left', x];
    const box = { [side]: `${Math.max(0, Math.min(gap + 12, this.width - 340))}px` };
    return html`<div class="hairline" style=${styleMap(hairline)}></div>
      <div class="readout" style=${styleMap(box)}>
        <strong>${heading}</strong>
        ${rows.map(({ label, look, value }) => html`${swatch(look)}<span>${label}</span><b>${value}</b>`)}
      </div>`;
  }

  #measure(): void {
    const area = this.querySelector('.plot');
    this.width = area?.clientWidth ?? 0;
    this.height = area?.clientHeight ?? 0;
  }

  #point(event: PointerEvent): void {
    const area = event.currentTarget as HTMLElement;
    const { cursor } = this.chart;
    // The box is in screen pixels, which differ from the chart's inside a scaled slide.
    const box = area.getBoundingClientRect();
    const pixel = ((event.clientX - box.left) / box.width) * this.width;
    const x = Number(this.#drawing?.scale('x')?.invert?.(pixel));
    if (Number.isNaN(x)) return;
    const index = (this.index = nearestIndex(cursor.xs, x));
    if (event.type === 'pointerdown' && cursor.onDrag) {
      area.setPointerCapture(event.pointerId);
      this.#drag = {};
    }
    if (area.hasPointerCapture(event.pointerId)) asPartOf(this.#drag, () => cursor.onDrag?.(index));
  }

  /** A finger leaves as soon as it lifts, so its readout stays until the next touch. */
  #leave(event: PointerEvent): void {
    const hide = () => (this.index = undefined);
    if (event.pointerType !== 'touch') hide();
    else document.addEventListener('pointerdown', hide, { capture: true, once: true });
  }

  #press(event: KeyboardEvent, index: number): void {
    const { cursor } = this.chart;
    const last = cursor.xs.length - 1;
    const page = Math.ceil(last / 10);
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -page,
      PageUp: page,
      Home: -last,
      End: last,
    };
    if (event.key === 'Escape') this.index = undefined;
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.index = Math.min(Math.max(index + step, 0), last);
    cursor.onDrag?.(this.index);
  }
}

export const chartView = (chart: Chart, hasLegend = true) =>
  html`<milkrun-chart .chart=${chart} .hasLegend=${hasLegend}></milkrun-chart>`;
