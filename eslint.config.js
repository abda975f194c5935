import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up: the top folders, and the folders in two of them. */
const topLayers = ['text', 'solver', 'orders', 'web', 'cli'];
const layersIn = {
  orders: ['contract', 'cells', 'names', 'reading', 'guessing', 'history', 'fitting'],
  web: [
    'loading',
    'state',
    'words',
    'worker',
    'ui',
    'charts',
    'inputs',
    'answer',
    'views',
    'sharing',
    'export',
    'import',
    'element',
  ],
};

/** @type {(layers: string[], layer: string) => string[]} */
const above = (layers, layer) => layers.slice(layers.indexOf(layer) + 1);

/** @type {(folder: string, forbidden: string[]) => import('eslint').Linter.Config} */
const forbid = (folder, forbidden) => ({
  files: [`${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: forbidden.map((name) => ({
          regex: `(^#|\\.\\./)${name}/`,
          message: 'Imports point one way.',
        })),
      },
    ],
  },
});

const importRules = [
  forbid('text', [...above(topLayers, 'text'), 'wasm']),
  forbid('wasm', above(topLayers, 'solver')),
  forbid('orders', above(topLayers, 'orders')),
  ...Object.entries(layersIn).flatMap(([top, layers]) =>
    layers.map((layer) =>
      forbid(`${top}/${layer}`, [...above(topLayers, top), ...above(layers, layer)]),
    ),
  ),
];

export default defineConfig(
  { ignores: ['build', 'dist', 'lib', 'test-results'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['tests/**/*.ts'], extends: [typescript.configs.recommended] },
  { rules: { eqeqeq: 'error', 'prefer-const': 'error' } },
  {
    files: ['{text,wasm,orders,web,cli}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    // Lit binds the listeners of a template to their element.
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  ...importRules,
  {
    files: ['{text,wasm,orders,web/state,web/words,cli}/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document'],
    },
  },
);
