// Users have stored links and files like these. Add samples; never change one.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { flattened } from '../../web/state/flat-state.ts';
import { readLink } from '../../web/state/link.ts';
import { readScenarioFile } from '../../web/state/scenario-file.ts';
import { storeWith } from './states.js';

const folder = new URL('../frozen/', import.meta.url);
const names = readdirSync(folder);
const samples = (kind) => names.filter((name) => name.startsWith(`${kind}-`));
const frozen = (name) => readFileSync(new URL(name, folder), 'utf8');

/** What is read must also come through the page's own state, which has other names. */
const inPage = (flat) => flattened(storeWith(flat).state);

test('every sample is a list of links or a scenario file', () => {
  expect([...samples('links'), ...samples('scenario')]).toEqual(names);
});

test.each(samples('links').flatMap((name) => JSON.parse(frozen(name))))(
  'the link #$link means what it meant',
  ({ link, state }) => {
    const read = readLink({ search: '', hash: `#${link}` });
    expect(read).toMatchObject({ state, problems: [] });
    expect(inPage(read.state)).toMatchObject(state);
  },
);

test.each(samples('scenario'))('%s opens whole', async (name) => {
  const text = frozen(name);
  const read = await readScenarioFile(new Blob([text]));
  for (const state of [read, inPage(read)])
    expect({ format: 'milkrun-calculator', version: 1, ...state }).toMatchObject(JSON.parse(text));
});
