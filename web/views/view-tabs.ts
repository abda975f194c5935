import type { Scenario } from '#solver/scenario.ts';
import { html, nothing, type PropertyValues } from 'lit';
import { html as staticHtml, literal, type StaticValue } from 'lit/static-html.js';
import { presets } from '../state/presets.ts';
import { changed, isSame } from '../state/scenarios.ts';
import { shows } from '../state/shown-parts.ts';
import type { View } from '../state/state.ts';
import { define, StateComponent } from '../ui/component.ts';
import { segments, type Choices } from '../ui/controls.ts';
import './curves/curves-view.ts';
import './day/day-view.ts';
import './loop/loop-view.ts';
import './method/method-view.ts';
import './percentiles/percentiles-view.ts';
import './plan/plan-view.ts';
import './spread/spread-view.ts';

const viewTable: Record<View, { label: string; tag: StaticValue }> = {
  curves: { label: 'Curves', tag: literal`milkrun-curves` },
  percentiles: { label: 'Percentiles', tag: literal`milkrun-percentiles` },
  plan: { label: 'Plan', tag: literal`milkrun-plan` },
  day: { label: 'Your day', tag: literal`milkrun-day` },
  loop: { label: 'The loop', tag: literal`milkrun-loop` },
  spread: { label: 'Waiting lines', tag: literal`milkrun-spread` },
  method: { label: 'Method', tag: literal`milkrun-method` },
};

/** The waiting lines are a second picture of the loop. */
const tabOf = (view: View): View => (view === 'spread' ? 'loop' : view);
const names = [...new Set((Object.keys(viewTable) as View[]).map(tabOf))];
const loopPictures: Choices<View> = [
  ['loop', 'Follow an order'],
  ['spread', 'Waiting lines'],
];

/** The tabs and the chosen view. Only that view exists, so the others cost nothing. */
@define('milkrun-views')
export class ViewTabs extends StateComponent {
  override render() {
    const { view } = this.state;
    const { tag, label } = viewTable[view];
    const hasTabs = shows('tabs', this.state);
    return html`${
        hasTabs
          ? html`<div class="tabs" role="tablist" aria-label="Views" @keydown=${this.#press}>
              ${names.map((name) => this.#tab(name))}
            </div>`
          : nothing
      }
      <div class="view" id="view" role=${hasTabs ? 'tabpanel' : 'group'} aria-label=${label}>
        ${this.#caption()} ${hasTabs && tabOf(view) === 'loop' ? this.#loopChoice() : nothing}
        ${staticHtml`<${tag} .state=${this.state} .lanes=${this.lanes}></${tag}>`}
      </div>`;
  }

  /** On a phone, the row of tabs may be wider than the screen. */
  override updated(changes: PropertyValues<this>): void {
    if (changes.get('state')?.view === this.state.view) return;
    requestAnimationFrame(() => {
      const tab = this.querySelector<HTMLElement>('[role=tab][aria-selected=true]');
      const row = tab?.parentElement;
      if (tab && row) row.scrollLeft = tab.offsetLeft - (row.clientWidth - tab.offsetWidth) / 2;
    });
  }

  #caption() {
    const preset = presets[this.state.preset];
    if (!preset?.caption || this.state.view !== 'curves' || !shows('caption', this.state))
      return nothing;
    const apartFromLoad = (scenario?: Scenario) => scenario && changed(scenario, { load: 0 });
    const isChanged = !isSame(
      apartFromLoad(this.state.scenario),
      apartFromLoad(preset.state.scenario),
    );
    return html`<p class="caption">
      <strong>${preset.title}</strong> (the paper’s Figure&nbsp;${preset.figure}).
      ${isChanged ? 'You have changed its inputs. With the paper’s: ' : nothing}${preset.caption}
    </p>`;
  }

  #loopChoice() {
    return segments('Picture', loopPictures, this.state.view, (view) => this.change({ view }));
  }

  #tab(view: View) {
    const isChosen = view === tabOf(this.state.view);
    return html`<button
      role="tab"
      aria-selected=${isChosen}
      aria-controls="view"
      tabindex=${isChosen ? 0 : -1}
      @click=${() => this.change({ view })}
    >
      ${viewTable[view].label}
    </button>`;
  }

  #press(event: KeyboardEvent): void {
    const index = names.indexOf(tabOf(this.state.view));
    const targets: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % names.length,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.change({ view: names.at(target) });
    [...this.querySelectorAll<HTMLElement>('[role=tab]')].at(target)?.focus();
  }
}
