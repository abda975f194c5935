// Names the lines of a chart, on the chart itself.
import { link, scale, text, type Markish } from '@observablehq/plot';
import { plotScale, type Axis } from './axes.ts';
import type { Size } from './chart.ts';
import { placeLabels, type Box, type Place, type Point } from './label-places.ts';
import { fontSize, lineHeight, textWidth, wrap } from './lettering.ts';
import type { Look } from './looks.ts';
import { points } from './shapes.ts';
import { paint } from './theme.ts';

/** Its name stands as near to its last point as there is room. */
export interface Line {
  path: Point[];
  name?: string;
  look: Look;
}

/** Points are in the units of the axes' ticks. */
export interface Drawing {
  x: Axis;
  y: Axis;
  size: Size;
  margins: { marginLeft: number; marginRight: number; marginTop: number; marginBottom: number };
  lines: Line[];
  dots: Point[];
}

/** The same in pixels. Labels may reach into the right margin of the `frame`. */
interface Scene {
  lines: Line[];
  dots: Point[];
  frame: Box;
}

type Label = Place & { rows: string[]; look: Look };

const mostAnchors = 30;
/** A name wraps at this share of the chart's width. */
const widestShare = 0.46;
/** Room for a scenario's shape before its name. */
const indentOf = ({ shape }: Look) => (shape ? 13 : 0);

function pixelScale(axis: Axis, range: [number, number]) {
  const { type, domain } = plotScale(axis, 0);
  const own = scale({ x: { type, domain, range } });
  return {
    toPixel: (value: number) => Number(own.apply(value)),
    fromPixel: (pixel: number) => Number(own.invert?.(pixel)),
  };
}

/** Evenly spaced along the part of the path that is in the frame, from its end backwards. */
function anchorsOn(path: Point[], { left, top, right, bottom }: Box): Point[] {
  const spacing = (right - left + bottom - top) / (2 * mostAnchors);
  const anchors: Point[] = [];
  path.toReversed().forEach(([x, y], i, reversed) => {
    const [nextX, nextY] = reversed[i + 1] ?? [x, y];
    const steps = Math.min(Math.hypot(nextX - x, nextY - y) / spacing, 2 * mostAnchors) || 1;
    for (let step = 0; step < steps; step++) {
      const at: Point = [x + ((nextX - x) * step) / steps, y + ((nextY - y) * step) / steps];
      const last = anchors.at(-1);
      const isApart = !last || Math.hypot(at[0] - last[0], at[1] - last[1]) >= spacing;
      if (isApart && at[1] >= top && at[1] <= bottom + 2) anchors.push(at);
    }
  });
  return anchors;
}

/** Just outside, so that a label beside one stands in the corner itself. */
const cornersOf = ({ left, top, right, bottom }: Box): Point[] => [
  [left - 4, top - 4],
  [right + 4, bottom + 4],
  [right + 4, top - 4],
  [left - 4, bottom + 4],
];

const widthOf = (rows: string[], look: Look) =>
  indentOf(look) + Math.max(...rows.map((row) => textWidth(row.trimEnd())));

/** Each name beside its line. The lines of `keyed` are listed together instead, wherever there is room. */
function labelsIn({ lines, dots, frame }: Scene, keyed: Line[]): Label[] {
  const entries = keyed.map(({ name = '', look }) => ({ rows: [name], look }));
  const key = {
    width: Math.max(0, ...entries.map(({ rows, look }) => widthOf(rows, look))),
    height: entries.length * lineHeight,
    anchors: entries.length > 0 ? cornersOf(frame) : [],
  };
  const wishes = lines.flatMap((each, line) => {
    const { name, look, path } = each;
    if (!name || keyed.includes(each)) return [];
    const rows = wrap(name, widestShare * frame.right);
    const [width, height] = [widthOf(rows, look), rows.length * lineHeight];
    return { line, look, rows, width, height, anchors: anchorsOn(path, frame) };
  });
  const paths = lines.map(({ path }) => path);
  const [keyPlace, ...places] = placeLabels([key, ...wishes], { lines: paths, dots, frame });
  return [
    ...entries.flatMap((entry, i) => {
      if (!keyPlace) return [];
      const box = { ...keyPlace.box, top: keyPlace.box.top + i * lineHeight };
      return { ...entry, ...keyPlace, box };
    }),
    ...wishes.flatMap((wish, i) => (places[i] ? { ...wish, ...places[i] } : [])),
  ];
}

/** Where a small chart has no room for each name, the scenarios' shapes lead to them from a key. */
function bestLabels(scene: Scene): Label[] {
  const beside = labelsIn(scene, []);
  const shaped = scene.lines.filter(({ name, look }) => name && look.shape);
  const isCrowded = beside.some(({ isCovering }) => isCovering);
  return isCrowded && shaped.length > 0 ? labelsIn(scene, shaped) : beside;
}

export function labelMarks({ x, y, size, margins, lines, dots }: Drawing): Markish[] {
  const [left, right] = [margins.marginLeft, size.width - margins.marginRight];
  const [top, bottom] = [margins.marginTop, size.height - margins.marginBottom];
  const [across, up] = [pixelScale(x, [left, right]), pixelScale(y, [bottom, top])];
  const toPixels = ([a, b]: Point): Point => [across.toPixel(a), up.toPixel(b)];
  const fromPixels = ([a, b]: Point): Point => [across.fromPixel(a), up.fromPixel(b)];
  const labels = bestLabels({
    lines: lines.map((line) => ({ ...line, path: line.path.map(toPixels) })),
    dots: dots.map(toPixels),
    frame: { left: left + 2, top: top - 4, right: size.width, bottom: bottom - 2 },
  });

  const colour = ({ look }: Label) => paint(look.colour);
  const shapeAt = ({ box }: Label) => fromPixels([box.left + 5, box.top + lineHeight / 2]);
  const textAt = ({ box, look }: Label) => fromPixels([box.left + indentOf(look), box.top + 2]);
  const end = (which: 0 | 1, axis: 0 | 1) => (label: Label) =>
    label.leader && fromPixels(label.leader[which])[axis];
  const leaders = { x1: end(0, 0), y1: end(0, 1), x2: end(1, 0), y2: end(1, 1) };
  return [
    link(labels, { ...leaders, stroke: colour, strokeWidth: 0.75 }),
    text(labels, {
      x: (label: Label) => textAt(label)[0],
      y: (label: Label) => textAt(label)[1],
      text: ({ rows }: Label) => rows.join('\n'),
      textAnchor: 'start',
      lineAnchor: 'top',
      lineHeight: lineHeight / fontSize,
      fill: colour,
      // A halo, which keeps the grid out of the letters.
      stroke: paint('paper'),
      strokeWidth: 4,
    }),
    labels.filter(({ look }) => look.shape).map((label) => points([shapeAt(label)], label.look, 4)),
  ];
}
