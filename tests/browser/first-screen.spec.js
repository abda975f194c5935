import { chart, expect, open, test, verdict } from './support.js';

/** Runs in the page: the chart's labels that a curve or another label runs through. */
function coveredLabels(plot) {
  const labels = [...plot.querySelectorAll('[aria-label=text] text')];
  const points = [...plot.querySelectorAll('[aria-label=line] path')].flatMap((path) =>
    Array.from({ length: Math.min(path.getTotalLength(), 3000) }, (_, i) =>
      path.getPointAtLength(i).matrixTransform(path.getScreenCTM()),
    ),
  );
  const boxes = labels.map((label) => label.getBoundingClientRect());
  const holds = (box, { x, y }) =>
    x > box.left + 2 && x < box.right - 2 && y > box.top + 3 && y < box.bottom - 3;
  const middles = boxes.map((box) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 }));
  return labels
    .filter((_, i) => [...points, ...middles.toSpliced(i, 1)].some((at) => holds(boxes[i], at)))
    .map((label) => label.textContent);
}

for (const [device, viewport, isMobile] of [
  ['laptop', { width: 1366, height: 650 }, false],
  ['phone', { width: 390, height: 664 }, true],
]) {
  test.describe(`on a ${device}`, () => {
    test.use({ viewport, isMobile, hasTouch: isMobile });

    test('the first screen has the answer, the whole chart and a slider', async ({ page }) => {
      for (const link of [
        '',
        'terms=paper&routeTime=20',
        'ordersPerHour=143',
        'pin1.demand=uniform&pin1.routeTime=300',
        'preset=large-orders-sojourn',
        'view=percentiles',
      ]) {
        await page.goto('about:blank');
        await open(page, link);
        await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
        const slider = page.locator('milkrun-inputs [type=range]').first();
        for (const part of [verdict(page), chart(page), slider])
          await expect(part, link).toBeInViewport({ ratio: 1 });
        expect((await chart(page).boundingBox()).height, link).toBeGreaterThan(220);
        expect(await chart(page).evaluate(coveredLabels), link).toEqual([]);
      }
    });

    test('each policy has its own colour, and its name on the chart', async ({ page }) => {
      await open(page);
      const names = chart(page).getByText(/^Pick (on sight|list per lap)$/);
      await expect(names).toHaveCount(2);
      const colours = (elements, paint) =>
        elements.evaluateAll((all, name) => all.map((each) => getComputedStyle(each)[name]), paint);
      const ofCurves = await colours(chart(page).locator('[aria-label=line] path'), 'stroke');
      expect(new Set(ofCurves).size).toBe(2);
      expect(await colours(names, 'fill')).toEqual(ofCurves);
    });

    test('the loop fits, with the followed order’s status', async ({ page }) => {
      await open(page, 'view=loop');
      await expect(page.locator('.order-status')).toHaveCount(2);
      for (const ring of await page.locator('.ring').all())
        await expect(ring).toBeInViewport({ ratio: 1 });
    });

    test('the chart fills the height that there is', async ({ page }) => {
      await open(page);
      await expect(page.locator('.detail')).toContainText('95th');
      const height = () =>
        chart(page)
          .locator('svg')
          .evaluate((svg) => svg.height.baseVal.value);
      const before = await height();
      await page.setViewportSize({ ...viewport, height: viewport.height + 150 });
      await expect.poll(height).toBe(before + 150);
    });
  });
}
