import { expect, test } from 'vitest';
import { isAtLeast, machineProblem, packagesProblem } from '../../tools/requirements.js';

test.each([
  ['emcc (Emscripten gcc/clang-like replacement) 3.1.6 ()', '3.1.6', true],
  ['emcc (Emscripten gcc/clang-like replacement + linker) 3.1.5 ()', '3.1.6', false],
  ['emcc (Emscripten gcc/clang-like replacement) 3.1.69 ()', '3.1.6', true],
  ['cmake version 3.9.6', '3.21', false],
  ['cmake version 4.0.1', '3.21', true],
  ['', '3.21', false],
])('“%s” is at least %s: %s', (text, least, answer) => expect(isAtLeast(text, least)).toBe(answer));

test.each(['20.19.0', '20.20.2', '22.12.0', '24.1.0'])('Node %s will do', (node) => {
  expect(machineProblem({ node, platform: 'linux' })).toBeUndefined();
});

test.each(['18.20.4', '20.9.0', '20.18.3', '21.7.3', '22.11.0'])('Node %s is refused', (node) => {
  expect(machineProblem({ node, platform: 'darwin' })).toContain(
    `Node 20.19, or 22.12 or later (got ${node})`,
  );
});

test('Windows is sent to WSL', () => {
  expect(machineProblem({ node: '22.12.0', platform: 'win32' })).toContain('wsl --install');
});

test.each([
  ['VERSION_ID="11"\nID=debian\n', 'Debian 11'],
  ['VERSION_ID="22.04"\nID=ubuntu\nID_LIKE=debian\n', 'Ubuntu 22.04'],
])('the packages of %j are too old', (release, name) => {
  expect(packagesProblem(release)).toContain(`${name} are too old. Use Debian 12 or Ubuntu 24.04`);
});

test.each([
  'VERSION_ID="12"\nID=debian\n',
  'ID=debian\nVERSION_CODENAME=sid\n',
  'VERSION_ID="24.04"\nID=ubuntu\n',
  'ID=linuxmint\nID_LIKE="ubuntu debian"\nVERSION_ID="22"\n',
])('the packages of %j are worth a try', (release) => {
  expect(packagesProblem(release)).toBeUndefined();
});
