import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Progress } from '../../cli/progress.ts';
import { root } from '../../tools/paths.js';
import { command, rowsOf, solve } from './run.js';

test.each([
  [[], /needs one CSV file/],
  [['absent.csv'], /Cannot read absent.csv: no such file/],
  [['-', '--jsn'], /Unknown option '--jsn'. solve --help/],
  [['-', '--percentiles', '0.95'], /from 1 to 99.99, such as 50,95/],
  [['-', '--decimal', 'dot'], /one of point, comma/],
  [['-', '--page', 'milkrun/'], /--page must be the address/],
])('the arguments %j are refused', async (args, message) => {
  const { status, output, messages } = await command(args);
  expect([status, output, messages]).toEqual([2, '', expect.stringMatching(message)]);
});

test('the manual has each option of the help', async () => {
  const { status, output } = await command(['--help']);
  const manual = readFileSync(join(root, 'docs/tables.md'), 'utf8');
  expect(status).toBe(0);
  for (const option of output.match(/--\w+/g)) expect(manual).toContain(`\`${option}`);
});

test('links open the page that is named', async () => {
  const [{ link }] = await rowsOf('load\n0.5', '--page', 'https://uni.example/or 1/');
  expect(link).toBe('https://uni.example/or%201/#load=0.5');
});

test('it writes to a file, but not over its input', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'milkrun-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [input, output] = [join(folder, 'in.csv'), join(folder, 'out.csv')];
  writeFileSync(input, 'load\n0.5');
  expect(await command([input, '-o', output])).toEqual({ status: 0, output: '', messages: '' });
  expect(readFileSync(output, 'utf8')).toBe((await solve('load\n0.5')).output);
  expect((await command([input, '-o', input])).messages).toMatch(/another file/);
  expect((await command([input, '-o', folder])).messages).toMatch(/^Cannot write/);
});

test('only long work shows its progress, and a log gets few lines', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  const lines = [];
  const progress = new Progress(20, { write: (line) => lines.push(line) });
  for (; progress.done < 20; progress.done++) {
    progress.show();
    vi.advanceTimersByTime(1000);
  }
  expect(lines).toEqual([
    'Solving row 4 of 20, with about 17\u00a0s left.\n',
    'Solving row 14 of 20, with about 7\u00a0s left.\n',
  ]);
});

test('the built command stops quietly when its reader has gone', async () => {
  const child = spawn(process.execPath, [join(root, 'tools/cli.js'), 'solve', '-']);
  const messages = text(child.stderr);
  // It would only meet the bad row, and say so, if it went on to the end.
  child.stdin.end(`load\n${'0.5\n'.repeat(5000)}2\n`);
  expect(String(await once(child.stdout, 'data'))).toMatch(/^"load",/);
  child.stdout.destroy();
  expect([await once(child, 'exit'), await messages]).toEqual([[0, null], '']);
});
