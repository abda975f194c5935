import { formatNumber, formatPercent } from '#text/numbers.ts';
import { nearestIndex, roundUp } from '#text/round-numbers.ts';
import { line, raster, ruleX } from '@observablehq/plot';
import { plotAxes, shareAxis } from '../../charts/axes.ts';
import { sampleIndices, type Chart } from '../../charts/chart.ts';
import { paint } from '../../charts/theme.ts';
import type { State } from '../../state/state.ts';
import { termsOf } from '../../words/terms.ts';
import type { Spread } from '../../worker/jobs/loop.ts';

const pickerAxis = shareAxis('The picker’s place', [0, 1]);
const lineAxis = shareAxis('Where lines wait', [0, 1]);

/** From few lines to many. It darkens steadily, so it reads without colour too. */
const shades = ['#f4f8fc', '#b9d5ec', '#5b9fd3', '#0b66b2', '#082f55'];

export const highestDensity = ({ grid }: Spread): number => Math.max(...grid.flat());

export function spreadChart(spread: Spread, state: State, onDrag: (place: number) => void): Chart {
  const { place } = state.chart;
  const { places, pickers, grid } = spread;
  const top = 4 * roundUp(highestDensity(spread) / 4);
  const levels = shades.map((_, i) => (top * i) / (shades.length - 1));
  const read = (j: number) => {
    const column = grid.map((row) => row[j] ?? 0);
    const most = Math.max(...column);
    const where = formatPercent(places[column.indexOf(most)] ?? 0);
    const look = { colour: 'accent', kind: 'block' } as const;
    const label = most > 0 ? `Densest at ${where}` : 'Everywhere';
    return {
      heading: `Picker at ${formatPercent(pickers[j] ?? 0)}`,
      rows: [{ label, look, value: `${formatNumber(most)} lines per loop` }],
    };
  };
  return {
    title: `Density of waiting lines, ${termsOf(state).policies.exhaustive.noun}`,
    legend: shades.map((shade, i) => ({
      label: `${formatNumber(levels[i] ?? 0)}${i === shades.length - 1 ? ' lines per loop length' : ''}`,
      look: { colour: 'accent', kind: 'block', shade },
    })),
    cursor: {
      xs: pickers.map((picker) => 100 * picker),
      start: nearestIndex(pickers, place),
      read,
      onDrag: (j) => onDrag(pickers[j] ?? 0),
    },
    table: () => ({
      columns: [
        lineAxis,
        ...pickers.map((picker) => ({
          label: `Picker at ${formatPercent(picker)}`,
          format: formatNumber,
        })),
      ],
      rows: grid.map((row, i) => [places[i] ?? 0, ...row]),
      shown: sampleIndices(places.length, 10),
    }),
    plot: (size) => ({
      ...plotAxes(pickerAxis, lineAxis, size),
      color: { type: 'linear', domain: levels, range: shades },
      marks: [
        raster(grid.flat(), {
          width: pickers.length,
          height: places.length,
          x1: 0,
          x2: 100,
          y1: 0,
          y2: 100,
          imageRendering: 'pixelated',
        }),
        line(
          [
            [0, 0],
            [100, 100],
          ],
          { stroke: paint('muted'), strokeWidth: 0.5 },
        ),
        ruleX([100 * place], { stroke: paint('contrast'), strokeWidth: 2.5 }),
      ],
    }),
  };
}
