import { distributionCentre } from '../scenarios.js';
import {
  answerRow,
  button,
  chart,
  expect,
  gateWorkers,
  open,
  slider,
  staffed,
  tab,
  test,
  textbox,
  watchWorkers,
} from './support.js';

test('a worker that cannot start is reported, and can be tried again', async ({ page }) => {
  await page.addInitScript(() => {
    const broken = URL.createObjectURL(new Blob(['throw new Error("no workers here")']));
    window.Worker = class extends Worker {
      constructor(url) {
        super(window.isRepaired ? url : broken);
      }
    };
  });
  await page.goto('/');
  await expect(page.getByRole('alert')).toContainText('does not allow Web Workers');
  await page.evaluate(() => (window.isRepaired = true));
  await button(page, 'Try again').click();
  await expect(answerRow(page, 'Last line picked')).toHaveText(['53 min', '1 h 16 min']);
  await expect(chart(page)).toBeVisible();
});

test('a killed worker is replaced, and the inputs stay', async ({ page }) => {
  await watchWorkers(page);
  await open(page);
  await page.evaluate(() => window.workers.forEach((worker) => worker.terminate()));
  await textbox(page, 'Load').fill('50');
  await expect(answerRow(page, 'Last line picked')).toHaveText(['21 min', '30 min']);
  await expect(textbox(page, 'Load')).toHaveValue('50');
});

test('a removed element frees its workers, and works again when put back', async ({ page }) => {
  await watchWorkers(page);
  await open(page);
  await page.evaluate(() =>
    (window.removed = document.querySelector('milkrun-calculator')).remove(),
  );
  expect(await page.evaluate(() => window.workers.size)).toBe(0);
  await page.evaluate(() => document.body.append(window.removed));
  await textbox(page, 'Load').fill('50');
  await expect(answerRow(page, 'Last line picked')).toHaveText(['21 min', '30 min']);
});

test('a worker killed in mid-computation is replaced, and the plan still arrives', async ({
  page,
}) => {
  await page.clock.install();
  // The first worker to search for a team dies at its first reply, which the page never gets.
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      postMessage(request) {
        const asked = JSON.stringify(request);
        window.isAskedAgain ||= asked === window.doomed;
        if (window.doomed || request.job !== 'allDayTeam') return super.postMessage(request);
        window.doomed = asked;
        this.onmessage = ({ data }) => {
          this.terminate();
          window.killedAt ??= data.kind;
        };
        // After such a pause, even the quickest job begins with a sign of life.
        setTimeout(() => super.postMessage(request), 1000);
      }
    };
  });
  await page.goto('/#view=plan&load=0.6&measure=sojourn');
  await page.waitForFunction(() => window.killedAt);
  expect(await page.evaluate(() => [window.killedAt, window.isAskedAgain])).toEqual([
    'alive',
    false,
  ]);
  await expect(page.getByRole('progressbar').first()).toBeVisible();
  await page.clock.fastForward(16_000);
  await page.waitForFunction(() => window.isAskedAgain);
  await staffed(page);
  await expect(page.locator('.remarks')).toContainText('can take up to');
  await expect(textbox(page, 'Load')).toHaveValue('60');
});

test('thousands of rapid edits across all views leave the right answer, and memory flat', async ({
  page,
  context,
}) => {
  await watchWorkers(page);
  await open(page);
  const devtools = await context.newCDPSession(page);
  async function editAndMeasure() {
    await page.locator('.calculator').evaluate(async (calculator) => {
      const sliders = calculator.querySelectorAll('milkrun-inputs [type=range]');
      const tabs = calculator.querySelectorAll('[role=tab]');
      for (let edit = 0; edit < 1200; edit++) {
        if (edit % 100 === 0) tabs[(11 - edit / 100) % tabs.length].click();
        const slider = sliders[2 + (edit % 2)];
        slider.value = edit < 1198 ? (edit * 7) % 90 : [50, 59][edit % 2];
        slider.dispatchEvent(new Event('input'));
        await (edit % 5 === 0
          ? new Promise((resolve) => setTimeout(resolve))
          : calculator.getRootNode().host.updateComplete);
      }
    });
    await expect(answerRow(page, 'Last line picked')).toHaveText(['21 min', '30 min']);
    await expect(chart(page)).toHaveAttribute('aria-valuetext', /^Load 50\s%.*21\smin\s4\ss/);
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  }
  const warm = await editAndMeasure();
  await editAndMeasure();
  expect((await editAndMeasure()) - warm).toBeLessThan(1.5e6);
  expect(await page.evaluate(() => window.workers.size)).toBeLessThanOrEqual(6);
});

test('the heaviest link is drawn, and takes edits while no worker answers', async ({ page }) => {
  const zones = `zones:${Array.from({ length: 2000 }, (_, i) => `1:${i % 9}`)}`;
  const pins = [1, 2, 3, 4, 5, 6].map((pin) => `&pin${pin}.routeTime=${pin}`).join('');
  await gateWorkers(page);
  await open(page, `demand=${zones}&orderSize=geometric:2000&load=0.9999${pins}`);
  await expect(chart(page).getByText(/^(Pin \d|Present inputs)$/)).toHaveCount(7);
  await page.evaluate(() => (window.holdsAnswers = true));
  await textbox(page, 'Load').fill('50');
  await expect(textbox(page, 'Orders per hour')).toHaveValue('0.18');
  await expect(page.locator('.panels')).toHaveAttribute('aria-busy', 'true');
});

test('a drag that outruns the solver is still drawn on its way, and ends on its last value', async ({
  page,
}) => {
  await open(page);
  await expect(chart(page)).toContainText('Load');
  await page
    .locator('milkrun-calculator')
    .evaluate((element, scenario) => (element.scenario = scenario), distributionCentre);
  const last = await slider(page, 'Load').evaluate(async (input) => {
    const plot = input.getRootNode().querySelector('.plot');
    const drawn = new Set();
    // It moves again before any answer can come, so only overtaken answers end this loop.
    for (let move = 0; drawn.size < 6; move++) {
      input.value = 10 + (move % 60);
      input.dispatchEvent(new Event('input'));
      await new Promise((resolve) => setTimeout(resolve));
      drawn.add(plot.getAttribute('aria-valuetext'));
    }
    return input.value;
  });
  await expect(page.locator('.panels')).toHaveAttribute('aria-busy', 'false');
  await expect(chart(page)).toHaveAttribute('aria-valuetext', new RegExp(`^Load ${last}\\s%`));
});

test('an example takes the earlier numbers away before any new ones come', async ({ page }) => {
  await gateWorkers(page);
  await open(page, 'view=plan&load=0.1&level=mean');
  await expect(page.getByText('the promise is kept').first()).toBeVisible();
  await page.evaluate(() => (window.holdsAnswers = true));
  await button(page, 'Examples').click();
  await button(page, 'Small orders, 3 lines').click();
  await tab(page, 'Staffing').click();
  expect(await page.locator('.results').innerText()).not.toMatch(/is kept|after \d+\smin/);
  await page.evaluate(() => window.release());
  await expect(page.getByText('the promise is missed').first()).toBeVisible();

  await page.evaluate(() => (window.holdsAnswers = true));
  await page.keyboard.press('Control+z');
  await expect(textbox(page, 'Load')).toHaveValue('10');
  expect(await page.locator('.results').innerText()).not.toMatch(/is missed|% of orders/);
});

test('a job that throws says what failed, and no longer says that it is working', async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      postMessage(request) {
        super.postMessage(request.job === 'allDayTeam' ? { ...request, input: null } : request);
      }
    };
  });
  await page.goto('/#view=plan');
  await expect(page.getByRole('alert')).toContainText('The calculation “allDayTeam” failed (Type');
  await expect(page.locator('progress')).toHaveCount(0);
  await expect(page.locator('.verdict')).toHaveText('These inputs could not be judged.');
});
