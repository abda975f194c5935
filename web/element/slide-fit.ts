import type { ReactiveController, ReactiveElement } from 'lit';

/** A slide is laid out at about this size, and then scaled to its frame. */
const lying = { width: 900, height: 500 };
/** For a student who opens its link on a phone. */
const upright = { width: 360, height: 560 };

/** What does not fit is laid out on a stage that is this much larger, until it does. */
const growth = 1.05;
const mostSteps = 30;

function fit(frame: HTMLElement, stage: HTMLElement): void {
  const { clientWidth: width, clientHeight: height } = frame;
  const designed = height > width ? upright : lying;
  stage.classList.toggle('upright', designed === upright);
  let scale = Math.min(width / designed.width, height / designed.height);
  if (scale === 0) return;
  for (let step = 0; step < mostSteps; step++, scale /= growth) {
    stage.style.width = `${width / scale}px`;
    stage.style.minHeight = `${height / scale}px`;
    stage.style.transform = `scale(${scale})`;
    if (stage.offsetHeight <= Math.ceil(height / scale)) return;
  }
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
