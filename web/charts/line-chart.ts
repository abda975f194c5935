import { nearestIndex } from '#text/round-numbers.ts';
import { dot, gridY, line, ruleX, ruleY, text, type Markish } from '@observablehq/plot';
import { inTickUnits, plotFrame, plotScale, type Axis } from './axes.ts';
import { sampleIndices, type Chart, type LegendEntry, type Table } from './chart.ts';
import { circle, type Look, type Shape } from './looks.ts';
import { paint } from './theme.ts';

export interface Series extends LegendEntry {
  /** One per x value; null leaves a gap. */
  ys: (number | null)[];
  /** For error bars. */
  halfWidths?: (number | null)[];
}

export interface LineChartOptions {
  title: string;
  heading?: string;
  x: Axis;
  y: Axis;
  xs: number[];
  series: Series[];
  /** By default, the series. */
  legend?: LegendEntry[];
  markers?: { x: number; y: number; look: Look }[];
  /** Labelled vertical lines. The cursor starts at the first. */
  rules?: { x: number; label: string; isMinor?: boolean; isLabelLow?: boolean }[];
  onDrag?(x: number): void;
  maxHeight?: number;
}

const asSymbol = (shape: Shape) => ({
  draw(path: CanvasPath, area: number) {
    const radius = Math.sqrt(area / Math.PI);
    shape.forEach(([x, y], i) => path[i === 0 ? 'moveTo' : 'lineTo'](radius * x, radius * y));
    path.closePath();
  },
});

function points(at: number[][], { colour, shape = circle, isHollow }: Look, r: number) {
  const [fill, stroke] = isHollow ? (['paper', colour] as const) : ([colour, 'paper'] as const);
  return dot(at, { r, symbol: asSymbol(shape), fill: paint(fill), stroke: paint(stroke) });
}

const isWithin = (axis: Axis, value: number | null | undefined): value is number =>
  typeof value === 'number' && value >= axis.domain[0] && value <= axis.domain[1];

function seriesMarks(options: LineChartOptions, series: Series, index: number): Markish[] {
  const { x, y, xs } = options;
  const { look, ys, halfWidths } = series;
  const at = (i: number, offset = 0) => {
    const value = ys[i] ?? null;
    return [inTickUnits(x, xs[i] ?? null), inTickUnits(y, value === null ? null : value + offset)];
  };
  const visible = [...xs.keys()].filter((i) => isWithin(y, ys[i]));
  const stroke = paint(look.colour);

  if (look.kind === 'dots') {
    const end = (sign: number) => (i: number) => at(i, sign * (halfWidths?.[i] ?? 0))[1];
    const bars = { x: (i: number) => at(i)[0], y1: end(-1), y2: end(1), marker: 'tick' } as const;
    return [
      ruleX(visible, { ...bars, stroke, strokeWidth: 1.25, clip: true }),
      points(
        visible.map((i) => at(i)),
        look,
        3.5,
      ),
    ];
  }
  const strokeWidth = look.kind === 'guide' ? 1 : 2.25;
  const path = xs.map((_, i) => at(i));
  const curve = line(path, { stroke, strokeWidth, strokeDasharray: look.dash, clip: true });
  if (!look.shape || look.kind) return [curve];
  // Staggered, so that the shapes of curves that coincide do not hide each other.
  const phase = (index + 0.5) / options.series.length;
  const marked = [0, 1, 2].flatMap(
    (third) => visible[Math.floor(((third + phase) / 3) * visible.length)] ?? [],
  );
  return [
    curve,
    points(
      marked.map((i) => at(i)),
      look,
      4.25,
    ),
  ];
}

function annotations(
  { x, y, rules = [], markers = [] }: LineChartOptions,
  width: number,
): Markish[] {
  const ruleMarks = rules
    .filter((rule) => isWithin(x, rule.x))
    .map(({ x: at, label, isMinor, isLabelLow }, i) => {
      const isRight = at > (x.domain[0] + x.domain[1]) / 2;
      const place = [inTickUnits(x, at)];
      const part = (at - x.domain[0]) / (x.domain[1] - x.domain[0]);
      const room =
        (width - plotFrame.marginLeft - plotFrame.marginRight) * Math.max(part, 1 - part);
      return [
        ruleX(place, { stroke: paint('muted'), strokeDasharray: isMinor ? '2 3' : undefined }),
        text(place, {
          x: place,
          text: () => label,
          lineWidth: room / 14,
          frameAnchor: isLabelLow ? 'bottom' : 'top',
          textAnchor: isRight ? 'end' : 'start',
          dx: isRight ? -6 : 6,
          dy: isLabelLow ? -6 : 6 + 17 * i,
          fill: paint(isMinor ? 'muted' : 'ink'),
          stroke: paint('paper'),
          strokeWidth: 4,
        }),
      ];
    });
  const markerMarks = markers
    .filter((marker) => isWithin(x, marker.x) && isWithin(y, marker.y))
    .map((marker) =>
      points([[inTickUnits(x, marker.x), inTickUnits(y, marker.y)]], marker.look, 5.5),
    );
  // All lines first, so that none strikes through a label.
  return [ruleMarks.map(([rule]) => rule), ruleMarks.map(([, label]) => label), markerMarks];
}

function table({ x, y, xs, series }: LineChartOptions): Table {
  const columns = series.flatMap(({ label, ys, halfWidths }) => [
    { label, values: ys },
    ...(halfWidths ? [{ label: `${label}, ±`, values: halfWidths }] : []),
  ]);
  const dotted = series.filter(({ look }) => look.kind === 'dots');
  const usual = new Set(sampleIndices(xs.length, 20));
  return {
    columns: [x, ...columns.map(({ label }) => ({ ...y, label }))],
    rows: xs.map((value, i) => [value, ...columns.map(({ values }) => values[i] ?? null)]),
    shown: [...xs.keys()].filter((i) => usual.has(i) || dotted.some(({ ys }) => ys[i] !== null)),
  };
}

export function lineChart(options: LineChartOptions): Chart {
  const { title, x, y, xs, series, onDrag, maxHeight = 400 } = options;
  const read = (index: number) => ({
    heading: `${x.label} ${x.format(xs[index] ?? 0)}`,
    rows: series.flatMap(({ label, look, ys, halfWidths }) => {
      const [value, halfWidth] = [ys[index], halfWidths?.[index]];
      if (typeof value !== 'number') return look.kind ? [] : [{ label, look, value: '–' }];
      const margin = halfWidth ? ` ± ${y.format(halfWidth)}` : '';
      return look.kind === 'guide' ? [] : [{ label, look, value: y.format(value) + margin }];
    }),
  });
  return {
    title,
    heading: options.heading,
    legend: options.legend ?? series,
    table: () => table(options),
    cursor: {
      xs: xs.map((value) => inTickUnits(x, value)),
      start: nearestIndex(xs, options.rules?.[0]?.x ?? x.domain[0]),
      read,
      onDrag: onDrag && ((index) => onDrag(xs[index] ?? 0)),
    },
    plot: (width) => ({
      ...plotFrame,
      height: Math.round(Math.min(Math.max(0.56 * width, 260), maxHeight)),
      x: { ...plotScale(x, width / 90), labelAnchor: 'center', labelOffset: 40 },
      y: plotScale(y, 6),
      marks: [
        gridY({ ticks: plotScale(y, 6).ticks, stroke: paint('rule'), strokeOpacity: 1 }),
        isWithin(y, 0) ? ruleY([0], { stroke: paint('muted') }) : null,
        series.map((each, i) => seriesMarks(options, each, i)),
        annotations(options, width),
      ],
    }),
  };
}
