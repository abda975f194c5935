// Users have stored links and files like these. Add samples; never change one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLink } from '../../web/state/link.ts';
import { readScenarioFile } from '../../web/state/scenario-file.ts';

const frozen = (name) => readFileSync(new URL(`../frozen/${name}`, import.meta.url), 'utf8');

test.each(JSON.parse(frozen('links-v1.json')))(
  'the link #$link means what it meant',
  ({ link, state }) => {
    expect(readLink({ search: '', hash: `#${link}` })).toMatchObject({ state, problems: [] });
  },
);

test('a file of format 1 opens whole', async () => {
  const text = frozen('scenario-v1.json');
  const state = await readScenarioFile(new Blob([text]));
  expect({ format: 'milkrun-calculator', version: 1, ...state }).toMatchObject(JSON.parse(text));
});
