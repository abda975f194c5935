import { formatNumber } from '#text/numbers.ts';
import { clockHour } from '#text/clock.ts';
import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Gesture } from '../../state/store.ts';
import { asPartOf, Component, define } from '../../ui/component.ts';
import styles from './hours.css?inline';

export interface BarOptions {
  label: string;
  opens: number;
  values: number[];
  /** A second value for each hour, drawn as a step. */
  marks?: number[];
  least: number;
  /** What an arrow key adds. */
  step: number;
  /** Without it, the bars cannot be edited. */
  onEdit?: ((index: number, value: number) => void) | undefined;
}

/** Leaves room above the tallest bar, for dragging it higher. */
const headroom = 1.2;

const figure = (value: number) => formatNumber(Number(value.toFixed(value < 10 ? 1 : 0)));

/** One bar for each hour. Each is set by a click or a drag, or by the arrow keys. */
@define('milkrun-hour-bars')
export class HourBars extends Component {
  static override sheets = [styles];

  @property({ attribute: false }) options!: BarOptions;
  /** The one bar in the tab order. */
  @state() private focused = 0;
  /** The scale holds still under the pointer. */
  @state() private drag: (Gesture & { top: number }) | undefined;

  get #top(): number {
    const { values, marks = [], least, step } = this.options;
    return this.drag?.top ?? headroom * Math.max(...values, ...marks, least + 2 * step) + step;
  }

  override render() {
    const { label, opens, values, marks, least, onEdit } = this.options;
    const height = (value: number) => `${Math.min(100, (100 * value) / this.#top)}%`;
    const bar = (value: number, i: number) =>
      html`<div
        role=${onEdit ? 'spinbutton' : 'img'}
        tabindex=${onEdit ? (i === Math.min(this.focused, values.length - 1) ? 0 : -1) : nothing}
        aria-label="${label} from ${clockHour((opens + i) % 24)}${onEdit ? '' : `: ${figure(value)}`}"
        aria-valuenow=${onEdit ? figure(value) : nothing}
        aria-valuemin=${onEdit ? least : nothing}
        @focus=${() => (this.focused = i)}
      >
        <span class="bar" style="height: ${height(value)}"></span>
        ${marks ? html`<span class="mark" style="bottom: ${height(marks[i] ?? 0)}"></span>` : nothing}
      </div>`;
    // Under the bars, where no line and no other figure can cross them.
    const figures = (value: number, i: number) =>
      html`<span>${figure(value)}${marks ? html`<i>${figure(marks[i] ?? 0)}</i>` : nothing}</span>`;
    return html`<div
        class="strip ${onEdit ? 'editable' : ''}"
        role="group"
        aria-label="${label} by the hour"
        @pointerdown=${this.#point}
        @pointermove=${this.#point}
        @pointerup=${this.#point}
        @lostpointercapture=${() => (this.drag = undefined)}
        @keydown=${this.#press}
      >
        ${values.map(bar)}
      </div>
      <div class="bar-figures" aria-hidden="true">${values.map(figures)}</div>`;
  }

  /** A finger that moves scrolls the page, so it sets a bar by a tap. */
  #point(event: PointerEvent): void {
    const { values, least, step, onEdit } = this.options;
    const strip = event.currentTarget as HTMLElement;
    if (!onEdit) return;
    const start = event.pointerType === 'touch' ? 'pointerup' : 'pointerdown';
    if (event.type === start && event.button === 0) {
      if (start === 'pointerdown') strip.setPointerCapture(event.pointerId);
      this.drag = { top: this.#top };
    }
    const { drag } = this;
    if (!drag) return;
    const { left, bottom, width, height } = strip.getBoundingClientRect();
    const index = Math.floor((values.length * (event.clientX - left)) / width);
    const value =
      step * Math.round((drag.top * Math.min((bottom - event.clientY) / height, 1.5)) / step);
    if (index in values) asPartOf(drag, () => onEdit(index, Math.max(value, least)));
    if (event.type === 'pointerup') this.drag = undefined;
  }

  #press(event: KeyboardEvent): void {
    const { values, least, step, onEdit } = this.options;
    const move = { ArrowLeft: -1, ArrowRight: 1, Home: -values.length, End: values.length }[
      event.key
    ];
    const steps = { ArrowUp: 1, ArrowDown: -1, PageUp: 5, PageDown: -5 }[event.key];
    if (!move && !steps) return;
    event.preventDefault();
    if (steps)
      return onEdit?.(this.focused, Math.max((values[this.focused] ?? 0) + steps * step, least));
    const next = Math.min(Math.max(this.focused + (move ?? 0), 0), values.length - 1);
    this.querySelectorAll<HTMLElement>('[role=spinbutton]')[next]?.focus();
  }
}

export const hourBars = (options: BarOptions) =>
  html`<milkrun-hour-bars .options=${options}></milkrun-hour-bars>`;
