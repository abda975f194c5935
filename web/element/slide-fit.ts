import type { ReactiveController, ReactiveElement } from 'lit';

/** A slide is laid out at about this size, and then scaled to its frame. */
const designed = { width: 900, height: 500 };

function fit(frame: HTMLElement, stage: HTMLElement): void {
  const { clientWidth: width, clientHeight: height } = frame;
  const scale = Math.min(width / designed.width, height / designed.height);
  if (scale === 0) return;
  stage.style.width = `${width / scale}px`;
  stage.style.minHeight = `${height / scale}px`;
  // What does not fit shrinks further. It keeps its width, or it would reflow and never settle.
  const shrunk = Math.min(scale, height / stage.offsetHeight);
  stage.style.transform = `translateX(${(width * (1 - shrunk / scale)) / 2}px) scale(${shrunk})`;
}

/** Keeps the host's `.slide` as large as its frame, so that it never scrolls. */
export class SlideFit implements ReactiveController {
  readonly #host: ReactiveElement;
  #stage: HTMLElement | null = null;
  // Fitting changes a size, so it waits for the next frame to keep the observer from looping.
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdated(): void {
    const stage = this.#host.renderRoot.querySelector<HTMLElement>('.slide');
    if (stage === this.#stage) return;
    this.#resizes.disconnect();
    this.#stage = stage;
    if (!stage?.parentElement) return;
    this.#fit();
    this.#resizes.observe(stage);
    this.#resizes.observe(stage.parentElement);
  }

  #fit(): void {
    if (this.#stage?.parentElement) fit(this.#stage.parentElement, this.#stage);
  }
}
