import type { FitOptions } from '#orders/contract/types.ts';
import { html, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import styles from '../styles/import.css?inline';
import { define, StateComponent } from '../ui/component.ts';
import { fileButton, problemNote, progress } from '../ui/controls.ts';
import { Lane } from '../worker/lane.ts';
import { Query } from '../worker/query.ts';
import { columnPicker } from './column-picker.ts';
import './fit-review.ts';
import type { ImportAnswer, ImportInput } from './import-worker.ts';
import ImportWorker from './import-worker.ts?worker&inline';
import { sampleFile } from './sample.ts';

/** With more choices than this, the column pickers are the better way to answer. */
const mostButtons = 8;
/** A large workbook is read in one silent step. An outdated fit may finish too, as its worker holds the file. */
const patienceMs = 120_000;

@define('milkrun-import')
export class ImportPanel extends StateComponent {
  /** A file that was dropped on the page. */
  @property({ attribute: false }) dropped: File | undefined;
  @state() private input: ImportInput | undefined;
  readonly #lane = new Lane(() => new ImportWorker(), patienceMs, patienceMs);
  readonly #query = new Query<ImportInput, ImportAnswer>(this, 'import');
  #files = 0;
  /** These stay while a changed option is worked through, and with them what was typed. */
  #shown: Pick<ImportAnswer, 'preview' | 'fit'> = {};

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#lane.close();
  }

  override willUpdate(changes: PropertyValues): void {
    if (changes.has('dropped') && this.dropped) this.#read(this.dropped);
    if (this.input) this.#query.ask(this.#lane, this.input);
    const answer = this.#query.fresh;
    if (answer && !this.#query.isRunning)
      this.#shown = { preview: answer.preview, fit: answer.fit ?? this.#shown.fit };
  }

  override render() {
    const { preview, fit } = this.#shown;
    const { fresh, isRunning } = this.#query;
    return html`<style>
        ${styles}
      </style>
      <div class="stack">
        ${this.input ? this.#fileBar(this.input.file) : this.#invitation()}
        ${problemNote(this.#query)} ${fresh?.problem ? this.#question(fresh.problem) : nothing}
        ${preview ? columnPicker(preview, this.#set) : nothing}
        ${
          fit && preview
            ? html`<milkrun-fit-review
                ?hidden=${Boolean(fresh?.problem)}
                aria-busy=${isRunning}
                .state=${this.state}
                .lanes=${this.lanes}
                .fit=${fit}
                .columnNames=${preview.names}
                .options=${this.input?.options}
                .setOptions=${this.#set}
                .isStale=${!fresh?.fit}
              ></milkrun-fit-review>`
            : nothing
        }
      </div>`;
  }

  #invitation() {
    const paste = (event: ClipboardEvent) => {
      event.preventDefault();
      const text = event.clipboardData?.getData('text/plain');
      const file = text ? new File([text], 'pasted rows') : event.clipboardData?.files[0];
      if (file) this.#read(file);
    };
    return html`<div class="drop-zone">
        <p><strong>Drop an export of order lines here</strong></p>
        <p class="hint">
          CSV, TSV or .xlsx, with one row per line and a column for the order number.
        </p>
        <div class="row">
          ${fileButton('Choose a file', '', (file) => this.#read(file))}
          <button @click=${() => this.#read(sampleFile())}>Try a made-up sample</button>
        </div>
        <textarea
          rows="1"
          aria-label="Paste rows"
          placeholder="Or paste rows here"
          @paste=${paste}
        ></textarea>
      </div>
      <p class="hint">The file is read on this computer, and never leaves your browser.</p>`;
  }

  #fileBar({ name }: File) {
    const { isRunning, fresh } = this.#query;
    return html`<div class="row file-bar">
      <strong>${name}</strong><span class="hint">stays in your browser</span>
      ${isRunning ? progress('Reading the file', fresh?.done) : nothing}
      <button @click=${() => this.#read(undefined)}>
        ${isRunning ? 'Cancel' : 'Another file'}
      </button>
    </div>`;
  }

  #question({ field, message, choices }: NonNullable<ImportAnswer['problem']>) {
    const buttons = choices.map(
      ({ value, label }) =>
        html`<button @click=${() => this.#set({ [field]: value })}>${label}</button>`,
    );
    return html`<div class="callout ${choices.length > 0 ? '' : 'problem'}" role="alert">
      <div class="stack">
        <p>${message}</p>
        ${
          choices.length > mostButtons && field.endsWith('Column')
            ? html`<p>Choose it below.</p>`
            : choices.length > 0
              ? html`<div class="row">${buttons}</div>`
              : nothing
        }
      </div>
    </div>`;
  }

  #read(file: File | undefined): void {
    this.#query.clear();
    this.#lane.close();
    this.#shown = {};
    this.input = file && { fileId: ++this.#files, file, options: {} };
  }

  readonly #set = (changes: FitOptions): void => {
    if (!this.input) return;
    // Another sheet has other columns.
    const options = 'sheet' in changes ? changes : { ...this.input.options, ...changes };
    this.input = { ...this.input, options };
  };
}
