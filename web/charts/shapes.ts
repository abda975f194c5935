import { dot } from '@observablehq/plot';
import type { Point } from './label-places.ts';
import { circle, type Look, type Shape } from './looks.ts';
import { paint } from './theme.ts';

const asSymbol = (shape: Shape) => ({
  draw(path: CanvasPath, area: number) {
    const radius = Math.sqrt(area / Math.PI);
    shape.forEach(([x, y], i) => path[i === 0 ? 'moveTo' : 'lineTo'](radius * x, radius * y));
    path.closePath();
  },
});

/** A look's shape at each of these points. */
export function points(at: Point[], { colour, shape = circle, isHollow }: Look, r: number) {
  const [fill, stroke] = isHollow ? (['paper', colour] as const) : ([colour, 'paper'] as const);
  return dot(at, { r, symbol: asSymbol(shape), fill: paint(fill), stroke: paint(stroke) });
}
