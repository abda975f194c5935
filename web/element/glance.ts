import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { chartDrawn, type ChartElement } from '../charts/chart-element.ts';
import { Component, define } from '../ui/component.ts';

/** The part of the window that must hold inputs before they count as in view. */
const inputsReach = 60;
/** What the glance may cover at the foot of the window. */
const footRoom = 290;

function areInView(inputs: Element): boolean {
  const { top, bottom } = inputs.getBoundingClientRect();
  if (bottom < inputsReach) return false;
  if (!inputs.closest('.few-inputs')) return top < innerHeight - inputsReach;
  // These stand above their results, so the glance is at the foot, and must not cover them.
  const last = [...inputs.querySelectorAll('[type=range], select')].findLast(
    (control) => control.clientHeight > 0,
  );
  return last !== undefined && last.getBoundingClientRect().bottom < innerHeight - footRoom;
}

/**
 * On a narrow screen the inputs are far from their results. While they are in view, this repeats at
 * the edge of the window what has scrolled out of it: the answer in a line, and a small chart.
 */
@define('milkrun-glance')
export class Glance extends Component {
  @property({ attribute: false }) answer: unknown;
  @state() private isAnswerAway = false;
  @state() private isChartAway = false;
  #connection: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const options = { signal: this.#connection.signal, capture: true, passive: true };
    addEventListener('scroll', this.#look, options);
    addEventListener('resize', this.#look, options);
    this.parentElement?.addEventListener(chartDrawn, this.#follow, options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  override render() {
    const source = this.isChartAway ? this.#find<ChartElement>('milkrun-chart') : undefined;
    if (!this.isAnswerAway && !source) return nothing;
    return html`<div class="glance" inert>
      ${this.answer}
      ${
        source
          ? html`<milkrun-chart
              aria-busy=${Boolean(source.closest('[aria-busy=true]:not([data-flowing])'))}
              .chart=${source.chart}
              .hasLegend=${source.hasLegend}
            ></milkrun-chart>`
          : nothing
      }
    </div>`;
  }

  #find<Found extends Element>(selector: string) {
    return this.parentElement?.querySelector<Found>(`.results ${selector}`);
  }

  readonly #follow = ({ target }: Event): void => {
    if (!this.isChartAway || this.contains(target as Node)) return;
    this.requestUpdate();
  };

  readonly #look = (): void => {
    const inputs = this.parentElement?.querySelector('milkrun-inputs');
    // It has no width where the inputs stand beside the results.
    const isSought = this.clientWidth > 0 && inputs && areInView(inputs);
    const covered = this.querySelector('.answer-line')?.clientHeight ?? 0;
    const isAway = (selector: string, margin: number) => {
      const box = isSought ? this.#find(selector)?.getBoundingClientRect() : undefined;
      return box !== undefined && (box.top < margin || box.bottom > innerHeight);
    };
    this.isAnswerAway = isAway('.verdict', 0);
    this.isChartAway = isAway('.plot', this.isAnswerAway ? covered : 0);
  };
}
