import AxeBuilder from '@axe-core/playwright';
import { pathToFileURL } from 'node:url';
import { root } from '../../tools/paths.js';
import { iframeSnippet } from '../../web/sharing/snippets.ts';
import { stateOf } from '../web/states.js';
import {
  answerRow,
  button,
  chart,
  choice,
  expect,
  open,
  tab,
  test,
  textbox,
  verdict,
} from './support.js';

async function answer(scope, text) {
  await textbox(scope, 'Your answer').fill(text);
  await textbox(scope, 'Your answer').press('Enter');
}

test('a lecturer makes an exercise from a figure, and nothing gives it away before the check', async ({
  page,
}) => {
  await open(page, 'load=0.5');
  await button(page, 'Share').click();
  await textbox(page, 'Question for students').fill('How long?');
  await choice(page, 'Take the right value from a figure').selectOption({
    label: 'Last line picked, when picking on sight: 21.1\u00a0min',
  });
  await textbox(page, 'Tolerance').fill('10 %');
  await textbox(page, 'Where it is hosted').fill('');
  await expect(textbox(page, 'Link')).toHaveCount(0);
  await textbox(page, 'Where it is hosted').fill('www.uni.example/milkrun#old');
  await page.keyboard.press('Escape');
  await button(page, 'Share').click();
  const fragment =
    '#load=0.5&question=How%20long~3F&expected=21.1&tolerance=2.11&answerUnit=min&hide=answer,caption,view';
  await expect(textbox(page, 'Link')).toHaveValue(`https://www.uni.example/milkrun/${fragment}`);

  await page.keyboard.press('Escape');
  await textbox(page, 'Load').fill('60');
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('The inputs have changed');

  await page.goto('about:blank');
  await page.goto(`/${fragment}`);
  await answer(page, 'soon');
  await expect(page.locator('.question')).toContainText('(got “soon”)');
  await expect(page.locator('.calculator')).not.toContainText(
    /21|Examples|Export|Share|Staffing|Open full/,
  );
  await expect(page.getByRole('textbox')).toHaveCount(1);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await answer(page, '30');
  await expect(page.locator('.question')).toContainText(
    /Not right. You said 30\smin, and the answer is 21.1\smin/,
  );
  await expect(verdict(page)).toContainText('Picking on sight');
  await expect(tab(page, 'Why')).toBeVisible();
  await button(page, 'Try again').click();
  await expect(chart(page)).toHaveCount(0);
});

test('the lesson works from the disk, its answers are the calculator’s, and it hears of each check', async ({
  page,
}) => {
  await page.goto(pathToFileURL(`${root}examples/course.html`).href);
  const calculator = (i) =>
    i < 4 ? page.frameLocator('iframe').nth(i) : page.locator('milkrun-calculator');
  const exercises = [
    ['42', (each) => expect(answerRow(each, 'Last line picked').first()).toHaveText('42 min')],
    [
      '9',
      (each) =>
        expect(each.locator('.track').first()).toHaveAccessibleName(/^Walking: 9(\.3)?\smin/),
    ],
    ['37', (each) => expect(chart(each)).toContainText(/wins from 37.5\s%/)],
    ['20', (each) => expect(answerRow(each, 'Last line picked').first()).toHaveText('12 min')],
    [
      '23',
      (each) => expect(answerRow(each, 'Delivered to the depot').first()).toHaveText('23 min'),
    ],
  ];
  for (const [i, [text, isShown]] of exercises.entries()) {
    await page.locator('main > h2').nth(i).scrollIntoViewIfNeeded();
    await answer(calculator(i), text);
    await isShown(calculator(i));
  }
  await expect(page.locator('output')).toHaveText('You predicted 4 of 5 at the first try.');
});

test('a snippet is high enough for its view, and an exercise works in its sandbox', async ({
  page,
  host,
}) => {
  for (const [link, last] of [
    ['view=method', 'On 800'],
    [
      'view=why&why=formula&question=Why&expected=3&hide=answer,view&edit=load',
      'is the route time',
    ],
  ]) {
    const snippet = iframeSnippet(`${host.origin}/a/b/dist/`, stateOf(link));
    await host.show(page, `<div style="width: 600px">${snippet}</div>`);
    const frame = page.frameLocator('iframe');
    if (link.includes('expected')) await answer(frame, '3');
    await expect(frame.locator('.view')).toContainText(last);
    const spare = await frame.locator('html').evaluate((html) => innerHeight - html.offsetHeight);
    expect(spare, link).toBeGreaterThanOrEqual(0);
    expect(spare, link).toBeLessThan(350);
  }
});
