import type { Zone } from '#solver/scenario.ts';
import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { withoutAbsent } from '../state/scenarios.ts';
import { Component, define } from '../ui/component.ts';
import { iconButton, removeButton } from '../ui/controls.ts';
import { field } from '../ui/field.ts';
import { plainText } from '../ui/formats.ts';
import type { Editor } from './editor.ts';
import { ranges } from './ranges.ts';

const pageSize = 10;

/** Zones in route order, to edit, reorder, add and remove. */
@define('milkrun-zone-table')
export class ZoneTable extends Component {
  @property({ attribute: false }) editor!: Editor;
  @property({ attribute: false }) zones: Zone[] = [];
  @state() private page = 0;
  /** A mistyped cell must not stay behind in a row that now shows another zone. */
  #rearrangements = 0;

  get #lastPage(): number {
    return Math.max(0, Math.ceil(this.zones.length / pageSize) - 1);
  }

  override willUpdate(): void {
    this.page = Math.min(this.page, this.#lastPage);
  }

  override render() {
    const first = this.page * pageSize;
    const shown = this.zones.slice(first, first + pageSize);
    return html`<div class="zones">
        <div class="zone headings" aria-hidden="true">
          <span>Zone</span><span>Length</span><span>Picks</span>
        </div>
        ${keyed(
          `${this.page} ${this.#rearrangements}`,
          shown.map((zone, i) => this.#row(zone, first + i)),
        )}
      </div>
      <p class="error" aria-live="polite">${this.editor.errorAt('demand.zones')}</p>
      <p class="hint">Lengths and picks are relative: any unit will do.</p>
      <div class="row">
        <button @click=${this.#add}>Add a zone</button>
        ${this.#lastPage > 0 ? this.#pager(first, shown.length) : nothing}
      </div>`;
  }

  #pager(first: number, shown: number) {
    return html`${iconButton('Earlier zones', '‹', () => this.page--, this.page === 0)}
      <span class="hint">${first + 1}–${first + shown} of ${this.zones.length}</span>
      ${iconButton('Later zones', '›', () => this.page++, this.page === this.#lastPage)}`;
  }

  #row(zone: Zone, index: number) {
    const which = `zone ${zone.name ?? index + 1}`;
    const set = (changes: Partial<Zone>) =>
      this.#edit(this.zones.with(index, withoutAbsent({ ...zone, ...changes })));
    const amount = (key: 'length' | 'share', label: string) =>
      field({
        label: `${label} of ${which}`,
        value: zone[key],
        format: key === 'length' ? ranges.zoneLength : ranges.weight,
        layout: 'cell',
        onInput: (value) => set({ [key]: value }),
      });
    const isLast = index === this.zones.length - 1;
    const remove = () => {
      this.#rearrangements++;
      this.#edit(this.zones.toSpliced(index, 1), `Removed ${which}.`);
      this.querySelector<HTMLElement>('.row button')?.focus();
    };
    return html`<div class="zone" data-index=${index}>
      ${field({
        label: `Name of zone ${index + 1}`,
        value: zone.name ?? '',
        format: plainText,
        layout: 'cell',
        placeholder: String(index + 1),
        onInput: (name) => set({ name: name || undefined }),
      })}
      ${amount('length', 'Length')} ${amount('share', 'Picks')}
      ${iconButton(`Move ${which} earlier`, '↑', () => void this.#move(index, -1), index === 0)}
      ${iconButton(`Move ${which} later`, '↓', () => void this.#move(index, 1), isLast)}
      ${removeButton(`Remove ${which}`, remove, this.zones.length === 1)}
    </div>`;
  }

  #edit(zones: Zone[], announcement?: string): void {
    this.zones = zones;
    this.editor.edit({ demand: { kind: 'zones', zones } }, announcement);
  }

  #add(): void {
    const { length = 1, share = 1 } = this.zones.at(-1) ?? {};
    this.#edit([...this.zones, { length, share }]);
    this.page = this.#lastPage;
  }

  async #move(from: number, step: -1 | 1): Promise<void> {
    const to = from + step;
    this.#rearrangements++;
    this.#edit(this.zones.toSpliced(from, 1).toSpliced(to, 0, this.zones[from] as Zone));
    this.page = Math.floor(to / pageSize);
    // The focus follows the zone, so that the same key moves it further.
    await this.updateComplete;
    const [up, down] = this.querySelectorAll<HTMLButtonElement>(`[data-index="${to}"] button`);
    (step < 0 ? [up, down] : [down, up]).find((button) => !button?.disabled)?.focus();
  }
}
