// Finds a place for each label of a chart that is clear of all lines and of the other labels.
// Everything here is in pixels.

export type Point = readonly [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Wish {
  width: number;
  height: number;
  /** The index of the line that it names. A key to several lines has none, and may stand anywhere. */
  line?: number;
  /** Points on that line to stand beside, the most wanted first. */
  anchors: Point[];
}

export interface Place {
  box: Box;
  /** From the line to a label that stands too far off to belong to it at a glance. */
  leader?: [from: Point, to: Point];
  /** True if there was no room, so that it lies on a line or another label. */
  isCovering?: boolean;
}

/** The side of the squares in which the frame is marked as taken. */
const cell = 3;
/** Between a label and its line. Beyond the first, it gets a leader. */
const gaps = [7, 20, 36, 56, 80, 110, 150];
/** Another line this close to a label without a leader might be taken for its own. */
const doubt = 9;
/** What a place costs: by its anchor's rank from 0 to 1, by its gap, and by each fault. */
const costs = { rank: 30, gap: 1, doubt: 45, crossing: 8, covering: 1000 };

/** Above and to the left first, which is where rising curves leave room. */
const directions: Point[] = [
  [-1, -1],
  [1, 1],
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, 1],
];

/** A bit for each line, and one for all labels and their leaders. */
const labelBit = 1 << 30;
const bitOf = (line: number) => 1 << (line % 30);

function* along([x1, y1]: Point, [x2, y2]: Point): Generator<Point> {
  const steps = Math.ceil(Math.hypot(x2 - x1, y2 - y1) / cell) || 1;
  for (let step = 0; step <= steps; step++)
    yield [x1 + ((x2 - x1) * step) / steps, y1 + ((y2 - y1) * step) / steps];
}

const grown = ({ left, top, right, bottom }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

const around = ([x, y]: Point, by: number) => grown({ left: x, top: y, right: x, bottom: y }, by);

/** What lies in each square of the frame. */
class Ground {
  readonly #frame: Box;
  readonly #columns: number;
  readonly #cells: Int32Array;

  constructor(frame: Box) {
    this.#frame = frame;
    this.#columns = Math.floor(frame.right / cell) + 1;
    this.#cells = new Int32Array(
      Math.max(0, this.#columns * (Math.floor(frame.bottom / cell) + 1)),
    );
  }

  holds({ left, top, right, bottom }: Box): boolean {
    const frame = this.#frame;
    return left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
  }

  /** Adds `bits` to every square that the box touches, and returns those that were there. */
  visit({ left, top, right, bottom }: Box, bits = 0): number {
    const [first, last] = [Math.max(left, 0), Math.min(right, this.#frame.right)];
    const lastRow = Math.floor(Math.min(bottom, this.#frame.bottom) / cell);
    let found = 0;
    for (let row = Math.floor(Math.max(top, 0) / cell); row <= lastRow; row++) {
      const start = row * this.#columns;
      for (let i = start + Math.floor(first / cell); i <= start + last / cell; i++) {
        found |= this.#cells[i] ?? 0;
        if (bits) this.#cells[i] = (this.#cells[i] ?? 0) | bits;
      }
    }
    return found;
  }

  /** A point that is not a number leaves a gap. */
  draw(points: Point[], bits: number): void {
    const { top, bottom } = this.#frame;
    // A curve may shoot far out of the frame.
    const nearby = points.map(([x, y]): Point => [
      x,
      Math.min(Math.max(y, top - 1e3), bottom + 1e3),
    ]);
    nearby.forEach((to, i) => {
      const from = nearby[i - 1] ?? to;
      const isOutside = Math.max(from[1], to[1]) < top || Math.min(from[1], to[1]) > bottom;
      if (isOutside || Number.isNaN(from[1] + to[1])) return;
      for (const point of along(from, to)) this.visit(around(point, 1), bits);
    });
  }
}

function placeAt(wish: Wish, anchor: Point, [dx, dy]: Point, gap: number): Place {
  const step = gap / Math.hypot(dx, dy);
  const end: Point = [anchor[0] + dx * step, anchor[1] + dy * step];
  const left = end[0] + ((dx - 1) * wish.width) / 2;
  const top = end[1] + ((dy - 1) * wish.height) / 2;
  const box = { left, top, right: left + wish.width, bottom: top + wish.height };
  return { box, leader: gap === gaps[0] ? undefined : [anchor, end] };
}

function faultsOf({ box, leader }: Place, wish: Wish, ground: Ground): number {
  const covered = ground.visit(box);
  if (covered) return costs.covering * (covered & labelBit ? 2 : 1);
  if (wish.line === undefined) return 0;
  const others = ~(bitOf(wish.line) | labelBit);
  if (!leader) return ground.visit(grown(box, doubt)) & others ? costs.doubt : 0;
  let crossed = 0;
  for (const point of along(...leader)) crossed |= ground.visit(around(point, 0));
  return (crossed & labelBit ? costs.doubt : 0) + (crossed & others ? costs.crossing : 0);
}

function bestPlace(wish: Wish, ground: Ground): Place | undefined {
  let best: { place?: Place; cost: number } = { cost: Infinity };
  for (const gap of wish.line === undefined ? gaps.slice(0, 1) : gaps) {
    for (const [rank, anchor] of wish.anchors.entries()) {
      const least = costs.gap * gap + (costs.rank * rank) / wish.anchors.length;
      for (const direction of directions) {
        if (least >= best.cost) break;
        const place = placeAt(wish, anchor, direction, gap);
        const cost = ground.holds(place.box) ? least + faultsOf(place, wish, ground) : Infinity;
        if (cost < best.cost) best = { place, cost };
      }
    }
  }
  return best.place && { ...best.place, isCovering: best.cost >= costs.covering };
}

/** The first wish has the first choice. `dots` are marks to keep clear of, beside the lines. */
export function placeLabels(
  wishes: Wish[],
  { lines, dots, frame }: { lines: Point[][]; dots: Point[]; frame: Box },
): (Place | undefined)[] {
  const ground = new Ground(frame);
  lines.forEach((line, i) => ground.draw(line, bitOf(i)));
  for (const dot of dots) ground.visit(around(dot, 6), labelBit);
  return wishes.map((wish) => {
    const place = bestPlace(wish, ground);
    if (place) ground.visit(place.box, labelBit);
    if (place?.leader) ground.draw(place.leader, labelBit);
    return place;
  });
}
