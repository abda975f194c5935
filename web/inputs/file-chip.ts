import { quote } from '#text/words.ts';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { isSaved } from '../state/saved-files.ts';
import { define, StateComponent } from '../ui/component.ts';
import { iconButton } from '../ui/controls.ts';
import styles from './file-chip.css?inline';

/** The imported file's name, which reopens the import. Leaving the page with its orders unsaved gets a warning. */
@define('milkrun-file-chip')
export class FileChip extends StateComponent {
  static override sheets = [styles];

  @property({ attribute: false }) onOpen!: () => void;
  @property({ attribute: false }) onRemove!: () => void;

  readonly #warn = (event: BeforeUnloadEvent): void => {
    if (this.state.file && !isSaved(this.state.file)) event.preventDefault();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('beforeunload', this.#warn);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('beforeunload', this.#warn);
  }

  override render() {
    const { name } = this.state.file ?? {};
    if (name === undefined) return nothing;
    const remove = () => {
      this.onRemove();
      this.change({ file: undefined }, `Removed ${quote(name)}. The numbers fitted from it stay.`);
    };
    return html`<button aria-haspopup="dialog" title=${name} @click=${this.onOpen}>${name}</button>
      ${iconButton(`Remove ${name}`, '×', remove)}`;
  }
}
