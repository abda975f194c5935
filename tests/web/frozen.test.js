// Users have stored links and files like these. Add samples; never change one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLink } from '../../web/state/link.ts';
import { readScenarioFile } from '../../web/state/scenario-file.ts';

const frozen = (name) => readFileSync(new URL(`../frozen/${name}`, import.meta.url), 'utf8');

test.each(
  [
    'links-v1.json',
    'links-v1-hold.json',
    'links-v1-day.json',
    'links-v1-pinned-way.json',
    'links-v1-slide.json',
  ].flatMap((name) => JSON.parse(frozen(name))),
)('the link #$link means what it meant', ({ link, state }) => {
  expect(readLink({ search: '', hash: `#${link}` })).toMatchObject({ state, problems: [] });
});

test.each([
  'scenario-v1.json',
  'scenario-v1-hold.json',
  'scenario-v1-day.json',
  'scenario-v1-pinned-way.json',
  'scenario-v1-slide.json',
])('%s opens whole', async (name) => {
  const text = frozen(name);
  const state = await readScenarioFile(new Blob([text]));
  expect({ format: 'milkrun-calculator', version: 1, ...state }).toMatchObject(JSON.parse(text));
});
