import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { Component, define } from './component.ts';
import styles from './help.css?inline';

/** Between the popover and its button, and the edges of the window. */
const gap = 6;

/** Below its button if there is room, and else above. */
function place(popover: HTMLElement, button: Element): void {
  // The top layer escapes clipping and scaling. Older browsers lack it, so the origin is measured.
  popover.showPopover?.();
  const [anchor, box] = [button.getBoundingClientRect(), popover.getBoundingClientRect()];
  const furthest = document.documentElement.clientWidth - box.width - gap;
  const left = Math.max(gap, Math.min(anchor.left - box.width / 3, furthest));
  const fitsBelow = anchor.bottom + gap + box.height < innerHeight;
  const top = fitsBelow ? anchor.bottom + gap : anchor.top - gap - box.height;
  popover.style.translate = `${left - box.left}px ${top - box.top}px`;
}

/** A question mark with a short explanation in a popover, by touch and keyboard too. */
@define('milkrun-help')
export class Help extends Component {
  static override sheets = [styles];

  @property() term = '';
  @property({ attribute: false }) content: unknown;
  /** While the popover is open: ends the listeners that close it. */
  @state() private opening: AbortController | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
  }

  override render() {
    // The word joiner keeps the mark on the line of the word before it.
    return html`&NoBreak;<button
        class="help"
        aria-label="Explain: ${this.term}"
        aria-expanded=${Boolean(this.opening)}
        @click=${this.opening ? this.#close : this.#open}
      ></button
      ><span role="status"
        >${this.opening ? html`<span class="explanation" popover="manual">${this.content}</span>` : nothing}</span
      >`;
  }

  async #open({ target }: Event): Promise<void> {
    this.opening = new AbortController();
    const options = { signal: this.opening.signal, capture: true };
    const leave = (event: Event) => {
      if (!event.composedPath().includes(this)) this.#close();
    };
    const press = (event: KeyboardEvent) => {
      if (event.key === 'Tab') this.#close();
      if (event.key !== 'Escape') return;
      // Neither a dialog nor a slide show around it may take this Escape too.
      event.preventDefault();
      event.stopPropagation();
      this.#close();
    };
    addEventListener('keydown', press, options);
    addEventListener('pointerdown', leave, options);
    await this.updateComplete;
    const popover = this.querySelector<HTMLElement>('.explanation');
    if (!popover) return;
    const follow = () => place(popover, target as Element);
    follow();
    for (const source of [window, this.getRootNode()])
      source.addEventListener('scroll', follow, options);
    addEventListener('resize', follow, options);
  }

  readonly #close = (): void => {
    this.opening?.abort();
    this.opening = undefined;
  };
}

/** No space may come before it, or it could end up alone on a line. */
export const help = (term: string, content: unknown) =>
  html`<milkrun-help term=${term} .content=${content}></milkrun-help>`;

/** A name with its symbol and its help, where it has those. */
export const named = (
  name: unknown,
  { label, symbol, help: text }: { label: string; symbol?: string; help?: string },
) =>
  html`${name}${symbol ? html`&nbsp;<var>${symbol}</var>` : nothing}${text ? help(label, text) : nothing}`;

/** The heading of an input that is more than one field. */
export const inputName = (input: { label: string; symbol?: string; help: string }) =>
  html`<span class="name">${named(input.label, input)}</span>`;
