import { html, nothing } from 'lit';
import { Lazy } from '../loading/lazy.ts';
import type { State } from '../state/state.ts';
import { whenLoaded } from '../ui/when-loaded.ts';
import type { Lanes } from '../worker/solver-lanes.ts';

export const pinScript = new Lazy(() => import('./pin-figures.ts'));

export const pinFigures = (state: State, lanes: Lanes): unknown =>
  state.pins.length === 0
    ? nothing
    : whenLoaded(
        pinScript,
        () => html`<milkrun-pin-figures .state=${state} .lanes=${lanes}></milkrun-pin-figures>`,
      );
