// A form needs this at each keystroke, so it does not call the core. A test holds it to `routeTime`.
import type { Aisles } from './day.ts';

/** In metres: through every aisle, and back along their heads. */
export const loopLength = ({ count, length, spacing }: Aisles): number =>
  2 * Math.ceil(count / 2) * length + 2 * (count - 1) * spacing;
