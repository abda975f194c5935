// Runs other programs. Like the rest of set-up, it needs nothing but Node.
import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { root } from './paths.js';

/**
 * The full path of the first of these programs that is on PATH.
 * @param {...string} names
 * @returns {string | undefined}
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return candidates.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/**
 * Says what went wrong and ends the script.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * Runs a program in the project's top folder, and ends the script if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0)
    fail(`Failed: ${program} ${args.join(' ')}${error ? ` (${error.message})` : ''}`);
}

/** @param {string} name */
export const packageProgram = (name) => join(root, 'node_modules', '.bin', name);

/**
 * Runs a program of one of the project's npm packages.
 * @param {string} name
 * @param {string[]} args
 */
export function runPackage(name, args) {
  run(packageProgram(name), args);
}
