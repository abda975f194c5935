import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import ringStyles from '../charts/ring.css?inline';
import type { Draft } from '../import/draft.ts';
import { locksInputs, shows } from '../state/shown-parts.ts';
import { define, StateComponent } from '../ui/component.ts';
import { checkbox } from '../ui/controls.ts';
import dialogStyles from '../ui/dialog.css?inline';
import { dialog } from '../ui/dialog.ts';
import { siteFileUrl } from '../ui/surroundings.ts';
import { whenLoaded } from '../ui/when-loaded.ts';
import { dialogs, type DialogName } from './dialog-table.ts';
import { intro } from './intro.ts';
import styles from './toolbar.css?inline';

/** A loop with its depot. */
const logo = html`<svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
  <circle cx="16" cy="17" r="11" fill="none" stroke="currentColor" stroke-width="3.5"></circle>
  <rect x="11" y="1" width="10" height="10" rx="2" fill="currentColor"></rect>
</svg>`;

const withButton: DialogName[] = ['examples', 'import', 'open', 'share', 'export'];

/** The name, the introduction, and the buttons that each open a dialog. A phone has those in a menu. */
@define('milkrun-toolbar')
export class Toolbar extends StateComponent {
  static override sheets = [styles, dialogStyles, ringStyles];

  @state() private open: DialogName | undefined;
  @state() private showsMenu = false;
  @state() private dropped: File[] | undefined;
  @state() private draft: Draft | undefined;

  takeFiles(files: File[]): void {
    if (!files[0]) return;
    const isScenario = this.open === 'open' || /\.json$/i.test(files[0].name);
    const name = isScenario ? 'open' : 'import';
    if (this.#offers(name)) [this.dropped, this.open] = [files, name];
  }

  /** Each dialog would give a hidden answer away. An import, or an example in an exercise, would change locked inputs. */
  readonly #offers = (name: DialogName): boolean => {
    const { embed } = this.state;
    const setsInputs = name === 'import' || (name === 'examples' && embed.expected !== null);
    return shows('answer', this.state) && !(setsInputs && locksInputs(embed));
  };

  override render() {
    const { state } = this;
    const button = (name: DialogName) =>
      html`<button aria-haspopup="dialog" @click=${() => (this.open = name)}>
        ${dialogs[name].title}
      </button>`;
    const manual = siteFileUrl('manual/index.html');
    const setTerms = (isPaper: boolean) =>
      this.change({ wording: { terms: isPaper ? 'paper' : 'warehouse' } });
    return html`<h1>${logo}Milkrun calculator</h1>
      ${shows('intro', state) && !state.file ? intro : nothing}
      <button
        class="menu"
        aria-expanded=${this.showsMenu}
        @click=${() => (this.showsMenu = !this.showsMenu)}
      >
        Menu
      </button>
      <div class="actions">
        ${this.#fileChip()} ${withButton.filter(this.#offers).map(button)}
        ${manual ? html`<a href=${manual} target="_blank">Help</a>` : nothing}
        ${checkbox('Paper’s terms', state.wording.terms === 'paper', setTerms)}
      </div>
      ${this.open ? this.#dialog(this.open) : nothing}`;
  }

  #dialog(name: DialogName) {
    const { title, script } = dialogs[name];
    const close = () => {
      this.open = this.dropped = undefined;
      if (!this.draft?.file) this.draft = undefined;
      if (this.showsMenu) this.querySelector<HTMLElement>('.menu')?.focus();
      this.showsMenu = false;
    };
    // The report takes Export's place in its dialog, which then gives the focus back as usual.
    const key = name === 'report' ? 'export' : name;
    const content = whenLoaded(script, () => this.#content(name));
    return keyed(key, dialog(title, content, close));
  }

  readonly #showReport = (): void => {
    this.open = 'report';
    this.querySelector<HTMLElement>('.dialog-head button')?.focus();
  };

  /** It is defined by the dialogs that bring a file. */
  #fileChip() {
    const { file } = this.state;
    if (!file || !this.#offers('import')) return nothing;
    const reopen = () => {
      if (this.draft?.file?.content !== file.content) this.draft = undefined;
      this.open = 'import';
    };
    return html`<milkrun-file-chip
      .state=${this.state}
      .onOpen=${reopen}
      .onRemove=${() => (this.draft = undefined)}
    ></milkrun-file-chip>`;
  }

  #content(name: DialogName) {
    switch (name) {
      case 'examples':
        return html`<milkrun-examples
          .state=${this.state}
          .lanes=${this.lanes}
        ></milkrun-examples>`;
      case 'import':
        return html`<milkrun-import
          .state=${this.state}
          .lanes=${this.lanes}
          .dropped=${this.dropped}
          .draft=${this.draft}
          .onDraft=${(draft: Draft | undefined) => (this.draft = draft)}
        ></milkrun-import>`;
      case 'open':
        return html`<milkrun-scenario-opener
          .state=${this.state}
          .dropped=${this.dropped}
        ></milkrun-scenario-opener>`;
      case 'share':
        return html`<milkrun-share .state=${this.state} .lanes=${this.lanes}></milkrun-share>`;
      case 'export':
        return html`<milkrun-export
          .state=${this.state}
          .onReport=${this.#showReport}
        ></milkrun-export>`;
      case 'report':
        return html`<milkrun-report .state=${this.state} .lanes=${this.lanes}></milkrun-report>`;
    }
  }
}
