import type { ReactiveController, ReactiveElement } from 'lit';

/**
 * On a narrow screen the answer and the chart stay in view together. The chart stands right under the
 * answer and gives up the height that a longer answer takes, so the style sheet needs that height.
 */
export class LeadHeight implements ReactiveController {
  readonly #host: ReactiveElement;
  #lead: Element | null = null;
  readonly #resizes = new ResizeObserver(() => this.#measure());

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdated(): void {
    // The answer renders right after its host.
    const answer = this.#host.renderRoot.querySelector<ReactiveElement>('milkrun-answer');
    void Promise.resolve(answer?.updateComplete).then(() => {
      const lead = answer?.querySelector('.lead') ?? null;
      if (lead === this.#lead) return;
      this.#resizes.disconnect();
      this.#lead = lead;
      if (lead) this.#resizes.observe(lead);
      else this.#measure();
    });
  }

  #measure(): void {
    const body = this.#host.renderRoot.querySelector<HTMLElement>('.body');
    body?.style.setProperty('--lead-height', `${this.#lead?.clientHeight ?? 0}px`);
  }
}
