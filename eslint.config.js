import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Folders of web/ from the bottom up. Each may import only from those before it. */
const layers = [
  'text',
  'state',
  'orders',
  'worker',
  'ui',
  'charts',
  'styles',
  'inputs',
  'answer',
  'views',
  'sharing',
  'export',
  'import',
  'element',
];

/** @type {(files: string, regex: string) => import('eslint').Linter.Config} */
const forbid = (files, regex) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex, message: 'Imports point one way.' }] },
    ],
  },
});

const importRules = [
  forbid('wasm/**/*.ts', '/web/'),
  ...layers
    .slice(0, -1)
    .map((layer, i) =>
      forbid(`web/${layer}/**/*.ts`, `\\.\\./(${layers.slice(i + 1).join('|')})/`),
    ),
];

export default defineConfig(
  { ignores: ['build', 'dist', 'lib', 'test-results'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['tests/**/*.ts'], extends: [typescript.configs.recommended] },
  { rules: { eqeqeq: 'error', 'prefer-const': 'error' } },
  {
    files: ['wasm/**/*.ts', 'web/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    // Lit binds the listeners of a template to their element.
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  ...importRules,
  {
    files: ['wasm/**/*.ts', 'web/orders/**/*.ts', 'web/state/**/*.ts', 'web/text/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document'],
    },
  },
);
