import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { solveCommand } from '../../cli/index.ts';

export const page = 'https://example.org/milkrun/';

/** Runs the command in this process, which is many times quicker than starting it. */
export async function command(args, input = '') {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const [written, messages] = [stdout.toArray(), text(stderr)];
  const stdin = Readable.from([Buffer.from(input)]);
  const status = await solveCommand(args, { stdin, stdout, stderr }, page);
  stdout.end();
  stderr.end();
  return { status, output: Buffer.concat(await written).toString(), messages: await messages };
}

export const solve = (input, ...options) => command(['-', ...options], input);

export async function rowsOf(input, ...options) {
  const { output, messages } = await solve(input, '--json', ...options);
  if (!output) throw new Error(messages);
  return JSON.parse(output);
}
