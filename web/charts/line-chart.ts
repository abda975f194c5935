import { roundMargin } from '#text/numbers.ts';
import { nearestIndex } from '#text/round-numbers.ts';
import { gridY, line, ruleX, ruleY, type Markish, type PlotOptions } from '@observablehq/plot';
import { inTickUnits, plotAxes, type Axis } from './axes.ts';
import { sampleIndices, type Chart, type LegendEntry, type Size, type Table } from './chart.ts';
import type { Point } from './label-places.ts';
import { labelMarks, type Line } from './labels.ts';
import type { Look } from './looks.ts';
import { points } from './shapes.ts';
import { paint } from './theme.ts';

export interface Series extends LegendEntry {
  /** What stands beside it on the chart, if not its label. Guides and dots go unnamed. */
  name?: string;
  /** One per x value; null leaves a gap. */
  ys: (number | null)[];
  /** For error bars. */
  halfWidths?: (number | null)[];
}

/** A labelled vertical line. */
interface Rule {
  x: number;
  label: string;
  /** Where it ends, if not at the top. */
  upTo?: number;
  isMinor?: boolean;
}

export interface LineChartOptions {
  title: string;
  heading?: string;
  x: Axis;
  y: Axis;
  xs: number[];
  series: Series[];
  /** For what is not named on the chart. */
  legend?: LegendEntry[];
  markers?: { x: number; y: number; look: Look }[];
  /** The cursor starts at the first. */
  rules?: Rule[];
  onDrag?(x: number): void;
}

const isWithin = (axis: Axis, value: number | null | undefined): value is number =>
  typeof value === 'number' && value >= axis.domain[0] && value <= axis.domain[1];

/** A series as it is drawn: its line, the shapes on it, and the marks for both. */
function drawnSeries(options: LineChartOptions, series: Series, index: number) {
  const { x, y, xs } = options;
  const { look, ys, halfWidths } = series;
  const at = (i: number, offset = 0): Point => {
    const value = ys[i] ?? null;
    return [inTickUnits(x, xs[i] ?? null), inTickUnits(y, value === null ? null : value + offset)];
  };
  const visible = [...xs.keys()].filter((i) => isWithin(y, ys[i]));
  const stroke = paint(look.colour);

  if (look.kind === 'dots') {
    const end = (sign: number) => (i: number) => at(i, sign * (halfWidths?.[i] ?? 0))[1];
    const bars = { x: (i: number) => at(i)[0], y1: end(-1), y2: end(1), marker: 'tick' } as const;
    const dots = visible.map((i) => at(i));
    const errorBars = ruleX(visible, { ...bars, stroke, strokeWidth: 1.25, clip: true });
    return { look, path: [], dots, marks: [errorBars, points(dots, look, 3.5)] };
  }
  const strokeWidth = look.kind === 'guide' ? 1 : 2.25;
  const path = xs.map((_, i) => at(i));
  const curve = line(path, { stroke, strokeWidth, strokeDasharray: look.dash, clip: true });
  const name = look.kind ? undefined : (series.name ?? series.label);
  if (!look.shape || look.kind) return { look, path, name, dots: [], marks: [curve] };
  // Staggered, so that the shapes of curves that coincide do not hide each other.
  const phase = (index + 0.5) / options.series.length;
  const dots = [0, 1, 2]
    .flatMap((third) => visible[Math.floor(((third + phase) / 3) * visible.length)] ?? [])
    .map((i) => at(i));
  return { look, path, name, dots, marks: [curve, points(dots, look, 4.25)] };
}

/** From the top down, so that its label stands near the axis that it is about. */
function drawnRule({ x, y }: LineChartOptions, rule: Rule): Line & { marks: Markish[] } {
  const [low, high] = y.domain;
  const place = inTickUnits(x, rule.x);
  const [bottom, top] = [inTickUnits(y, low), inTickUnits(y, Math.min(rule.upTo ?? high, high))];
  const strokeDasharray = rule.isMinor ? '2 3' : undefined;
  return {
    path: [
      [place, top],
      [place, bottom],
    ],
    name: rule.label,
    look: { colour: rule.isMinor ? 'muted' : 'ink' },
    marks: [ruleX([place], { y1: bottom, y2: top, stroke: paint('muted'), strokeDasharray })],
  };
}

function plotOptions(options: LineChartOptions, size: Size): PlotOptions {
  const { x, y, series, rules = [], markers = [] } = options;
  const axes = plotAxes(x, y, size);
  const curves = series.map((each, i) => drawnSeries(options, each, i));
  const verticals = rules
    .filter((rule) => isWithin(x, rule.x))
    .map((rule) => drawnRule(options, rule));
  const marked = markers
    .filter((marker) => isWithin(x, marker.x) && isWithin(y, marker.y))
    .map(({ look, ...at }) => ({
      look,
      at: [inTickUnits(x, at.x), inTickUnits(y, at.y)] as const,
    }));
  const dots = [...curves.flatMap((curve) => curve.dots), ...marked.map(({ at }) => at)];
  return {
    ...axes,
    marks: [
      gridY({ ticks: axes.y.ticks, stroke: paint('rule'), strokeOpacity: 1 }),
      isWithin(y, 0) ? ruleY([0], { stroke: paint('muted') }) : null,
      [...verticals, ...curves].map(({ marks }) => marks),
      labelMarks({ x, y, size, margins: axes, dots, lines: [...curves, ...verticals] }),
      marked.map(({ at, look }) => points([at], look, 5.5)),
    ],
  };
}

function table({ x, y, xs, series }: LineChartOptions): Table {
  const formatMargin = (halfWidth: number) => y.format(roundMargin(halfWidth));
  const columns = series.flatMap(({ label, ys, halfWidths }) => {
    const name = y.derivation ? `${label}, ${y.derivation}` : label;
    const margins = halfWidths && { label: `${name}, ±`, values: halfWidths, format: formatMargin };
    return [{ label: name, values: ys, format: y.format }, ...(margins ? [margins] : [])];
  });
  const dotted = series.filter(({ look }) => look.kind === 'dots');
  const usual = new Set(sampleIndices(xs.length, 20));
  return {
    columns: [x, ...columns.map(({ label, format }) => ({ label, format, unit: y.unit }))],
    rows: xs.map((value, i) => [value, ...columns.map(({ values }) => values[i] ?? null)]),
    shown: [...xs.keys()].filter((i) => usual.has(i) || dotted.some(({ ys }) => ys[i] !== null)),
  };
}

export function lineChart(options: LineChartOptions): Chart {
  const { title, heading, x, y, xs, series, legend = [], onDrag } = options;
  const read = (index: number) => ({
    heading: `${x.label} ${x.format(xs[index] ?? 0)}`,
    rows: series.flatMap(({ label, look, ys, halfWidths }) => {
      const [value, halfWidth] = [ys[index], halfWidths?.[index]];
      if (typeof value !== 'number') return look.kind ? [] : [{ label, look, value: '–' }];
      const margin = halfWidth ? ` ± ${y.format(roundMargin(halfWidth))}` : '';
      return look.kind === 'guide' ? [] : [{ label, look, value: y.format(value) + margin }];
    }),
  });
  return {
    title,
    heading,
    legend,
    table: () => table(options),
    cursor: {
      xs: xs.map((value) => inTickUnits(x, value)),
      start: nearestIndex(xs, options.rules?.[0]?.x ?? x.domain[0]),
      read,
      onDrag: onDrag && ((index) => onDrag(xs[index] ?? 0)),
    },
    plot: (size) => plotOptions(options, size),
  };
}
