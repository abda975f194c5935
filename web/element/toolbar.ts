import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import '../export/export-panel.ts';
import '../import/import-panel.ts';
import '../sharing/share-panel.ts';
import { define, StateComponent } from '../ui/component.ts';
import { dialog } from '../ui/dialog.ts';
import './examples.ts';
import { logo } from './logo.ts';

const titles = ['Examples', 'Import orders', 'Share', 'Export'] as const;
type Title = (typeof titles)[number];

/** The name, and the buttons that each open a dialog. */
@define('milkrun-toolbar')
export class Toolbar extends StateComponent {
  @state() private open: Title | undefined;

  @state() private dropped: File | undefined;

  importFile(file: File): void {
    this.dropped = file;
    this.open = 'Import orders';
  }

  override render() {
    const button = (title: Title) =>
      html`<button aria-haspopup="dialog" @click=${() => (this.open = title)}>${title}</button>`;
    const close = () => (this.open = this.dropped = undefined);
    return html`<h1>${logo}Milkrun calculator</h1>
      <div class="row">${titles.map(button)}</div>
      ${this.open ? keyed(this.open, dialog(this.open, this.#content(this.open), close)) : nothing}`;
  }

  #content(title: Title) {
    switch (title) {
      case 'Examples':
        return html`<milkrun-examples .state=${this.state}></milkrun-examples>`;
      case 'Import orders':
        return html`<milkrun-import
          .state=${this.state}
          .lanes=${this.lanes}
          .dropped=${this.dropped}
        ></milkrun-import>`;
      case 'Share':
        return html`<milkrun-share .state=${this.state}></milkrun-share>`;
      case 'Export':
        return html`<milkrun-export .state=${this.state}></milkrun-export>`;
    }
  }
}
