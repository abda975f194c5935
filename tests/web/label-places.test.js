import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeLabels } from '../../web/charts/label-places.ts';
import { range } from '../scenarios.js';

const frame = { left: 40, top: 20, right: 700, bottom: 320 };
const holds = ({ left, top, right, bottom }, [x, y]) =>
  x >= left && x <= right && y >= top && y <= bottom;
const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** As a mean against the load: it leaves the frame far through the top. */
const rising = (start) => range(600, (i) => [40 + i, 320 - start / (1 - i / 600)]);

test('labels stay in the frame, clear of every line and of each other', () => {
  const starts = fc.array(fc.integer({ min: 5, max: 80 }), { minLength: 1, maxLength: 6 });
  const areClear = (heights) => {
    const lines = heights.map(rising);
    const wishes = lines.map((path, line) => {
      const anchors = path.filter((point, i) => i % 20 === 0 && holds(frame, point)).reverse();
      return { width: 120, height: 15, line, anchors };
    });
    const boxes = placeLabels(wishes, { lines, dots: [], frame }).map(({ box }) => box);
    for (const box of boxes) {
      expect(holds(frame, [box.left, box.top]) && holds(frame, [box.right, box.bottom])).toBe(true);
      expect(lines.flat().filter((point) => holds(box, point))).toEqual([]);
      expect(boxes.filter((other) => overlap(box, other))).toEqual([box]);
    }
  };
  fc.assert(fc.property(starts, areClear), { seed: 3, numRuns: 100 });
});

test('a label with no room says so', () => {
  const lines = range(30, (i) => [0, 700].map((x) => [x, 20 + 10 * i]));
  const wish = { width: 120, height: 15, line: 9, anchors: [[300, 110]] };
  expect(placeLabels([wish], { lines, dots: [], frame })[0].isCovering).toBe(true);
});
