import { checkSize, type Choice } from '#orders/contract/refusals.ts';
import type { FitOptions, NamedBytes } from '#orders/contract/types.ts';
import { ScenarioError } from '#solver/scenario-error.ts';
import { total } from '#text/sequences.ts';
import { quote } from '#text/words.ts';
import { html, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { ChosenFile } from '../state/state.ts';
import { define, StateComponent } from '../ui/component.ts';
import { fileButton, problemNote, progress } from '../ui/controls.ts';
import { Lane } from '../worker/lane.ts';
import { Query } from '../worker/query.ts';
import { columnPicker } from './column-picker.ts';
import { draftFrom, withOptions, type Answers, type Draft } from './draft.ts';
import '../inputs/file-chip.ts';
import './fit-review.ts';
import styles from './import.css?inline';
import type { ImportAnswer, ReadFile } from './import-worker.ts';
import ImportWorker from './import-worker.ts?worker&inline';
import { rowFilters } from './row-filters.ts';
import { sampleFile } from './sample.ts';

/** The likely columns come first, and the pickers below have the rest. */
const mostColumnButtons = 5;
/** A large file is fitted in one silent step. An outdated fit may finish too, as its worker holds the table. */
const patienceMs = 120_000;
const cannotOpen = 'The file could not be opened. Choose it again.';

const bytesOf = async (file: File): Promise<NamedBytes> => ({
  name: file.name,
  bytes: new Uint8Array(await file.arrayBuffer()),
});

/** The file on the disk may change or go. */
const copyOf = async (file: File) => new File([await file.arrayBuffer()], file.name);

@define('milkrun-import')
export class ImportPanel extends StateComponent {
  static override sheets = [styles];

  /** Files that were dropped on the page. */
  @property({ attribute: false }) dropped: File[] | undefined;
  /** Without one, the panel shows the file that was imported last. */
  @property({ attribute: false }) draft: Draft | undefined;
  @property({ attribute: false }) onDraft!: (draft: Draft | undefined) => void;
  /** A file whose bytes are on their way, or could not be had. */
  @state() private opening: { name: string; problem?: string } | undefined;
  /** The bytes are only in the page's memory while this panel is open. */
  @state() private loaded: { content: File[]; files?: NamedBytes[] } | undefined;
  readonly #lane = new Lane(() => new ImportWorker(), patienceMs, patienceMs);
  readonly #query = new Query<ReadFile, ImportAnswer>(this, 'import');
  /** These stay while a changed option is worked through, and with them what was typed. */
  #shown: Pick<ImportAnswer, 'preview' | 'fit'> = {};

  get #draft(): Draft {
    return this.draft ?? draftFrom(this.state);
  }

  get #file(): ChosenFile | undefined {
    return this.opening ? undefined : this.#draft.file;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#forget();
  }

  override willUpdate(changes: PropertyValues): void {
    if (changes.has('dropped') && this.dropped) void this.#open(this.dropped);
    if (this.#file) this.#ask(this.#file);
    const answer = this.#query.fresh;
    if (answer && !this.#query.isRunning)
      this.#shown = {
        preview: answer.preview ?? this.#shown.preview,
        fit: answer.fit ?? this.#shown.fit,
      };
  }

  override render() {
    const [file, { preview, fit }] = [this.#file, this.#shown];
    const { fresh, isRunning } = this.#query;
    const { name } = this.opening ?? file ?? {};
    const problem = this.opening?.problem
      ? { field: 'file', message: this.opening.problem, choices: [] }
      : fresh?.problem;
    const { field = '', choices = [] } = problem ?? {};
    const offered = field.endsWith('Column') ? choices.slice(0, mostColumnButtons) : choices;
    return html`<div class="stack">
      ${name === undefined ? this.#invitation() : this.#fileBar(name)} ${problemNote(this.#query)}
      ${problem ? this.#question(problem, offered) : nothing}
      ${
        preview && file
          ? columnPicker(
              preview,
              file.options,
              offered.map(({ value }) => value),
              this.#set,
            )
          : nothing
      }
      ${preview ? rowFilters(preview, this.#set) : nothing}
      ${
        fit && preview && file
          ? html`<milkrun-fit-review
              ?hidden=${Boolean(problem)}
              aria-busy=${isRunning}
              .state=${this.state}
              .lanes=${this.lanes}
              .file=${file}
              .fit=${fit}
              .columnNames=${preview.names}
              .answers=${this.#draft.answers}
              .setAnswers=${this.#answer}
              .setOptions=${this.#set}
              .onApplied=${() => this.onDraft(undefined)}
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
      const files = text
        ? [new File([text], 'pasted rows')]
        : [...(event.clipboardData?.files ?? [])];
      if (files.length > 0) void this.#open(files);
    };
    const { file } = this.state;
    const ofScenario =
      file &&
      !file.content &&
      `The orders of ${quote(file.name)} came with a scenario file, which does not hold its columns. To read it in another way, import it again.`;
    return html`${ofScenario ? html`<p class="callout">${ofScenario}</p>` : nothing}
      <div class="drop-zone">
        <p><strong>Drop an export of order lines here</strong></p>
        <p class="hint">
          CSV, TSV or .xlsx, also zipped, with one row per line and a column for the order number.
          If the dates are in a table of orders, drop both files together.
        </p>
        <div class="row">
          ${fileButton('Choose a file', '', (files) => void this.#open(files))}
          <button @click=${() => this.#open([sampleFile()])}>Try a made-up sample</button>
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

  #fileBar(name: string) {
    const isRunning = this.opening
      ? !this.opening.problem
      : this.#query.isRunning || !this.loaded?.files;
    return html`<div class="row file-bar">
      <strong>${name}</strong><span class="hint">stays in your browser</span>
      ${isRunning ? progress('Reading the file', this.#query.fresh?.done) : nothing}
      <button @click=${() => this.#take(undefined)}>
        ${isRunning ? 'Cancel' : 'Another file'}
      </button>
    </div>`;
  }

  #question({ field, message, choices }: NonNullable<ImportAnswer['problem']>, offered: Choice[]) {
    const buttons = offered.map(
      ({ value, label }) =>
        html`<button @click=${() => this.#set({ [field]: value })}>${label}</button>`,
    );
    const rest = offered.length < choices.length ? html`<span>or choose below</span>` : nothing;
    return html`<div class="callout ${choices.length > 0 ? '' : 'problem'}" role="alert">
      <div class="stack">
        <p>${message}</p>
        ${choices.length > 0 ? html`<div class="row">${buttons} ${rest}</div>` : nothing}
      </div>
    </div>`;
  }

  #forget(): void {
    this.#query.clear();
    this.#lane.close();
    this.#shown = {};
    this.loaded = undefined;
  }

  #ask({ content, ...file }: ChosenFile): void {
    const { files } = this.loaded ?? {};
    if (files && this.loaded?.content === content) this.#query.ask(this.#lane, { ...file, files });
    if (this.loaded?.content === content || !this.isConnected) return;
    const loading = (this.loaded = { content });
    Promise.all(content.map(bytesOf)).then(
      (read) => this.loaded === loading && (this.loaded = { content, files: read }),
      () => this.loaded === loading && (this.opening = { name: file.name, problem: cannotOpen }),
    );
  }

  async #open(files: File[]): Promise<void> {
    const name = files.map((file) => file.name).join(' + ');
    const opening = (this.opening = { name });
    this.#forget();
    try {
      checkSize(total(files.map(({ size }) => size)));
      const content = await Promise.all(files.map(copyOf));
      if (this.opening === opening) this.#take({ name, content, options: {} });
    } catch (error) {
      const problem = error instanceof ScenarioError ? error.message : cannotOpen;
      if (this.opening === opening) this.opening = { name, problem };
    }
  }

  /** The times are those of the warehouse, and hold for another file too. */
  #take(file: ChosenFile | undefined): void {
    this.#forget();
    this.opening = undefined;
    this.#keep({
      file,
      answers: { ...this.#draft.answers, ordersPerHour: undefined, usesTogether: false },
    });
  }

  #keep(draft: Draft): void {
    this.onDraft((this.draft = draft));
  }

  readonly #set = (changes: FitOptions): void => {
    if (this.#file) this.#keep({ ...this.#draft, file: withOptions(this.#file, changes) });
  };

  readonly #answer = (changes: Answers): void => {
    this.#keep({ ...this.#draft, answers: { ...this.#draft.answers, ...changes } });
  };
}
