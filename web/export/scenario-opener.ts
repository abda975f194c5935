import { Unreadable } from '#text/unreadable.ts';
import { quote } from '#text/words.ts';
import { html, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import '../inputs/file-chip.ts';
import { grouped } from '../state/flat-state.ts';
import { markSaved } from '../state/saved-files.ts';
import { readScenarioFile } from '../state/scenario-file.ts';
import { define, StateComponent } from '../ui/component.ts';
import { fileButton } from '../ui/controls.ts';
import { closeDialog } from '../ui/dialog.ts';

@define('milkrun-scenario-opener')
export class ScenarioOpener extends StateComponent {
  @property({ attribute: false }) dropped: File[] | undefined;
  @state() private problem = '';

  override willUpdate(changes: PropertyValues): void {
    if (changes.has('dropped') && this.dropped) void this.#open(this.dropped);
  }

  override render() {
    return html`<div class="row">
        ${fileButton('Choose a file', '.json', (files) => void this.#open(files))}
        <span class="hint">Or drop it here: a .json file from Export → Save scenario.</span>
      </div>
      ${this.problem ? html`<p class="callout problem" role="alert">${this.problem}</p>` : nothing}`;
  }

  async #open([file]: File[]): Promise<void> {
    if (!file) return;
    try {
      const { file: orders, ...flat } = await readScenarioFile(file);
      if (orders) markSaved(orders);
      const brought = orders ? `, with the orders of ${quote(orders.name)}` : '';
      this.replace(
        { ...grouped(flat), ...(orders && { file: orders }) },
        `Opened ${quote(file.name)}${brought}.`,
      );
      closeDialog(this);
    } catch (error) {
      if (!(error instanceof Unreadable || error instanceof DOMException)) throw error;
      this.problem = `${quote(file.name)} was not opened, and your work is as it was. ${error.message}`;
    }
  }
}
