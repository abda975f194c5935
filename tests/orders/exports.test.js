// Made-up files, each with one quirk of a real export. expected.json has the right result of each.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { root } from '../../tools/paths.js';
import { fit } from './files.js';
import { refusal } from './matchers.js';

const folder = `${root}/tests/orders/exports`;
const cases = JSON.parse(readFileSync(`${folder}/expected.json`, 'utf8'));
const asks = { 'single-picklist.csv': 'orderColumn' };

const refused = cases.filter(({ refused }) => refused);
test.each(refused)('$file: $why', async ({ file, refused }) => {
  expect(await refusal(fit(readFileSync(`${folder}/${file}`)))).toMatchObject({
    field: 'file',
    message: expect.stringContaining(refused),
  });
});

const read = cases.filter(({ right }) => right);
test.each(read)('$file: $why', async ({ file, right, withHistory }) => {
  const bytes = readFileSync(`${folder}/${file}`);
  const options = {};
  if (asks[file]) {
    const { field, choices } = await refusal(fit(bytes));
    expect(field).toBe(asks[file]);
    options[field] = choices[0].value;
  }
  const result = await fit(bytes, options);
  const { ordersPerHour, busiestHour, columns = {}, note, zones, ...summary } = right;
  expect(result).toMatchObject({ summary, columns });
  if (ordersPerHour) expect(Math.abs(result.ordersPerHour / ordersPerHour - 1)).toBeLessThan(0.02);
  if (busiestHour) expect(result.arrivals.busiestHour).toBe(busiestHour);
  if (note) expect(result.notes.join('\n')).toMatch(new RegExp(note));
  if (zones) expect(result.demand.zones).toHaveLength(zones);
  if (withHistory)
    expect(await fit(bytes, { history: true, hoursPerDay: 'auto' })).toMatchObject(withHistory);
});

test('no result depends on the computer’s time zone', () => {
  const input = `import { fitOrders } from 'milkrun-calculator/orders';
    import { readFileSync } from 'node:fs';
    for (const file of ${JSON.stringify(cases.map(({ file }) => `${folder}/${file}`))})
      console.log(JSON.stringify(await fitOrders(readFileSync(file), { history: true }).catch(String)));`;
  const [utc, ...others] = ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'].map((TZ) =>
    execFileSync(process.execPath, ['--input-type=module'], {
      cwd: root,
      input,
      encoding: 'utf8',
      env: { ...process.env, TZ },
    }),
  );
  expect(utc).toContain(`"arrivals":{"0":${Date.UTC(2024, 4, 13, 14, 5) / 1000}`);
  expect(others).toEqual([utc, utc]);
});
