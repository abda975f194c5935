import { plot } from '@observablehq/plot';
import type { Chart } from './chart.ts';

export const fontFamily =
  "system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

export function draw(chart: Chart, width: number) {
  const style = { fontFamily, fontSize: '12.5px', overflow: 'visible' };
  return plot({ ...chart.plot(width), width, style });
}
