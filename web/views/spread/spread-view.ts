import { evenly, nearestIndex } from '#text/round-numbers.ts';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { chartView } from '../../charts/chart-element.ts';
import { ringBox, ringPoint, ringWithPicker } from '../../charts/ring.ts';
import { isPlace } from '../../state/setting-parameters.ts';
import { requiring } from '../../state/syntax.ts';
import type { Gesture } from '../../state/store.ts';
import { asPartOf, define, StateComponent } from '../../ui/component.ts';
import { problemNote } from '../../ui/controls.ts';
import { field } from '../../ui/field.ts';
import { percent } from '../../ui/formats.ts';
import type { Spread } from '../../worker/jobs/loop.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { highestDensity, spreadChart } from './spread-chart.ts';

const radius = 52;
const tallestBar = 44;
const placeStops = evenly(0, 0.99, 100);
const placeFormat = requiring(percent, 'between 0 and 100', isPlace);

@define('milkrun-spread')
export class SpreadView extends StateComponent {
  readonly #spread = solverQuery(this, 'spread');
  readonly #move = (place: number) => this.change({ place });
  #gesture: Gesture = {};

  override willUpdate(): void {
    this.#spread.ask(this.lanes.view, this.state.scenario);
  }

  override render() {
    const spread = this.#spread.answer?.value;
    const { place } = this.state;
    return html`<p class="caption">
        Where lines wait, on average, when picking on sight. The route just behind the picker is
        clear, and lines have had a whole lap to gather just ahead. Drag the picker.
      </p>
      ${problemNote(this.#spread)}
      <div class="charts" aria-busy=${this.#spread.isStale} ?data-flowing=${this.#spread.isFlowing}>
        <div>
          ${spread ? this.#ring(spread) : nothing}
          ${field({ label: 'The picker’s place', symbol: 'y', value: place, format: placeFormat, stops: placeStops, onInput: this.#move })}
        </div>
        ${guard([spread, place], () => (spread ? chartView(spreadChart(spread, place, this.#move)) : nothing))}
      </div>`;
  }

  #ring(spread: Spread) {
    const { place } = this.state;
    const column = nearestIndex(spread.pickers, place % 1);
    const scale = tallestBar / highestDensity(spread);
    const bars = spread.places.map((at, i) => {
      const height = scale * (spread.grid[i]?.[column] ?? 0);
      return `M${ringPoint(at, radius + 3)}L${ringPoint(at, radius + 3 + height)}`;
    });
    return html`<figure class="ring loop-drawing draggable">
      <svg
        viewBox=${ringBox}
        role="img"
        aria-label="The waiting lines around the loop. The heat map has the same figures."
        @pointerdown=${this.#drag}
        @pointermove=${this.#drag}
      >
        <path class="bars" d=${bars.join('')}></path>
        ${ringWithPicker(radius, place)}
      </svg>
    </figure>`;
  }

  #drag(event: PointerEvent): void {
    const ring = event.currentTarget as SVGElement;
    if (event.type === 'pointerdown') {
      ring.setPointerCapture(event.pointerId);
      this.#gesture = {};
    }
    if (!ring.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = ring.getBoundingClientRect();
    const angle = Math.atan2(event.clientX - left - width / 2, top + height / 2 - event.clientY);
    const place = (Math.round(100 + (50 * angle) / Math.PI) % 100) / 100;
    asPartOf(this.#gesture, () => this.#move(place));
  }
}
