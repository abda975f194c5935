import { html, type PropertyValues } from 'lit';
import { views, type View } from '../state/state.ts';
import { define, StateComponent } from '../ui/component.ts';
import { viewTable } from './view-table.ts';
import styles from './view-tabs.css?inline';

/** The waiting lines are a second picture of the loop. */
const tabOf = (view: View): View => (view === 'spread' ? 'loop' : view);
const names = [...new Set(views.map(tabOf))];

@define('milkrun-tabs')
export class ViewTabs extends StateComponent {
  static override sheets = [styles];

  override render() {
    return html`<div class="tabs" role="tablist" aria-label="Views" @keydown=${this.#press}>
      ${names.map((name) => this.#tab(name))}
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
