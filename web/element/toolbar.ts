import { quote } from '#text/words.ts';
import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import '../export/export-panel.ts';
import '../export/report.ts';
import '../export/scenario-opener.ts';
import type { Draft } from '../import/draft.ts';
import '../sharing/share-panel.ts';
import { define, StateComponent } from '../ui/component.ts';
import { iconButton, progress } from '../ui/controls.ts';
import { dialog } from '../ui/dialog.ts';
import './examples.ts';

/** A loop with its depot. */
const logo = html`<svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
  <circle cx="16" cy="17" r="11" fill="none" stroke="currentColor" stroke-width="3.5"></circle>
  <rect x="11" y="1" width="10" height="10" rx="2" fill="currentColor"></rect>
</svg>`;

const missingImport = html`<p class="callout problem" role="alert">
  The import could not be loaded. Reload the page. If you host it: milkrun-orders.js must lie beside
  milkrun.js, and come from the same build.
</p>`;

const titles = ['Examples', 'Import orders', 'Open scenario', 'Share', 'Export'] as const;
type Title = (typeof titles)[number] | 'Report';

/** The name, and the buttons that each open a dialog. */
@define('milkrun-toolbar')
export class Toolbar extends StateComponent {
  @state() private open: Title | undefined;

  @state() private dropped: File | undefined;

  @state() private draft: Draft | undefined;

  /** The import's code is a script of its own, which the first chart does not wait for. */
  @state() private importCode: 'absent' | 'loading' | 'ready' | 'missing' = 'absent';

  takeFile(file: File): void {
    const isScenario = this.open === 'Open scenario' || /\.json$/i.test(file.name);
    this.dropped = file;
    this.open = isScenario ? 'Open scenario' : 'Import orders';
  }

  override willUpdate(): void {
    if (this.open !== 'Import orders') {
      if (this.importCode === 'missing') this.importCode = 'absent';
    } else if (this.importCode === 'absent') {
      this.importCode = 'loading';
      import('../import/import-panel.ts').then(
        () => (this.importCode = 'ready'),
        () => (this.importCode = 'missing'),
      );
    }
  }

  override render() {
    // A phone has room for the first word only.
    const button = (title: Title) =>
      html`<button aria-haspopup="dialog" aria-label=${title} @click=${() => (this.open = title)}>
        ${title.replace(/ .*/, '')}<span>${/ .*/.exec(title)?.[0]}</span>
      </button>`;
    const close = () => {
      this.open = this.dropped = undefined;
      if (!this.draft?.file) this.draft = undefined;
    };
    // The report takes Export's place in its dialog, which then gives the focus back as usual.
    const key = this.open === 'Report' ? 'Export' : this.open;
    return html`<h1>${logo}Milkrun calculator</h1>
      <div class="row">${this.#fileChip()} ${titles.map(button)}</div>
      ${this.open ? keyed(key, dialog(this.open, this.#content(this.open), close)) : nothing}`;
  }

  readonly #showReport = (): void => {
    this.open = 'Report';
    this.querySelector<HTMLElement>('.dialog-head button')?.focus();
  };

  #fileChip() {
    const { name } = this.state.file ?? {};
    if (name === undefined) return nothing;
    const reopen = () => {
      if (this.draft?.file?.bytes !== this.state.file?.bytes) this.draft = undefined;
      this.open = 'Import orders';
    };
    const remove = () => {
      this.draft = undefined;
      this.change({ file: undefined }, `Removed ${quote(name)}. The numbers fitted from it stay.`);
    };
    return html`<span class="file-chip">
      <button aria-haspopup="dialog" title=${name} @click=${reopen}>${name}</button>
      ${iconButton(`Remove ${name}`, '×', remove)}
    </span>`;
  }

  #content(title: Title) {
    switch (title) {
      case 'Examples':
        return html`<milkrun-examples
          .state=${this.state}
          .lanes=${this.lanes}
        ></milkrun-examples>`;
      case 'Import orders':
        if (this.importCode === 'missing') return missingImport;
        if (this.importCode !== 'ready') return progress('Loading the import');
        return html`<milkrun-import
          .state=${this.state}
          .lanes=${this.lanes}
          .dropped=${this.dropped}
          .draft=${this.draft}
          .onDraft=${(draft: Draft | undefined) => (this.draft = draft)}
        ></milkrun-import>`;
      case 'Open scenario':
        return html`<milkrun-scenario-opener
          .state=${this.state}
          .dropped=${this.dropped}
        ></milkrun-scenario-opener>`;
      case 'Share':
        return html`<milkrun-share .state=${this.state}></milkrun-share>`;
      case 'Export':
        return html`<milkrun-export
          .state=${this.state}
          .onReport=${this.#showReport}
        ></milkrun-export>`;
      case 'Report':
        return html`<milkrun-report .state=${this.state} .lanes=${this.lanes}></milkrun-report>`;
    }
  }
}
