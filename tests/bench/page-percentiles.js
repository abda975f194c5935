import { distributionCentre, largeWholesaler, wholesaler } from '../scenarios.js';
import { median } from './timing.js';

const shapes = {
  '1,050 zones': distributionCentre,
  '59 sizes': wholesaler,
  '250 sizes, 2,000 zones': largeWholesaler,
};

/** For each view: what is awaited, a selector that must be present and one that must not, and the target. */
const steps = {
  percentiles: [
    ['the curve', '.charts[aria-busy=false] .plot', 'none', 700],
    ['the 95 % row', 'td[aria-busy=false]', 'none', 700],
  ],
  plan: [
    ['the formula’s team', '.verdict[aria-busy=false]', '.detail [aria-busy=true]', 2000],
    ['all of its Staffing', '.what-if-scroller[aria-busy=false]', 'progress', 5000],
  ],
};

/** Runs in the page: changes the scenario, and notes when each step is first reached. */
async function timeSteps(element, [scenario, awaited]) {
  const start = performance.now();
  const has = (selector) => element.shadowRoot.querySelector(selector);
  element.scenario = scenario;
  const reach = async ([, present, absent]) => {
    do await new Promise(requestAnimationFrame);
    while (!has(present) || has(absent));
    return performance.now() - start;
  };
  return Promise.all(awaited.map(reach));
}

export async function* percentileViews(page, url) {
  const calculator = page.locator('milkrun-calculator');
  for (const [view, awaited] of Object.entries(steps)) {
    await page.goto('about:blank');
    await page.goto(`${url}index.html#view=${view}&within=3h`);
    for (const [name, scenario] of Object.entries(shapes)) {
      const runs = [];
      for (let run = 0; run < 3; run++) {
        await page.waitForTimeout(3000);
        runs.push(
          await calculator.evaluate(timeSteps, [{ ...scenario, routeTime: 601 + run }, awaited]),
        );
      }
      for (const [i, [step, , , atMost]] of awaited.entries())
        yield [`${name}: ${step}`, median(runs.map((times) => times[i])), 'ms', { atMost }];
    }
  }
}
