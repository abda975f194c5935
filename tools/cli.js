#!/usr/bin/env node
// npx milkrun-calculator
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { site } from './paths.js';
import { serveSite, usualPort } from './serve.js';

const usage = `Usage: milkrun-calculator [--port N]   serve the page on this computer
       milkrun-calculator --copy DIR   write the site to DIR, for any static host
       milkrun-calculator solve FILE   solve each row of a CSV table; see solve --help`;

/** @param {string} folder */
function copySite(folder) {
  const page = join(folder, 'index.html');
  if (
    existsSync(page) &&
    !readFileSync(page, 'utf8').includes('<milkrun-calculator sync-address')
  ) {
    throw new Error(`${page} is another page. Choose a folder of its own for the calculator.`);
  }
  cpSync(site, folder, { recursive: true });
  console.log(`The site is in ${folder}.`);
}

/** @param {string[]} args */
async function solve(args) {
  /** @type {import('../cli/index.ts')} */
  const { solveCommand } = await import(new URL('../lib/solve.js', import.meta.url).href);
  process.exitCode = await solveCommand(args, process, `http://127.0.0.1:${usualPort}/`);
}

async function serveOrCopy() {
  try {
    const { values } = parseArgs({
      options: {
        copy: { type: 'string' },
        port: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    });
    if (values.help) console.log(usage);
    else if (values.copy !== undefined) copySite(values.copy);
    else await serveSite(values.port ?? process.env.PORT);
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message}\n\n${usage}`);
    process.exitCode = 1;
  }
}

if (process.argv[2] === 'solve') await solve(process.argv.slice(3));
else await serveOrCopy();
