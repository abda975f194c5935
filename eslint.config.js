import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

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
  {
    files: ['wasm/**/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['**/web/**'] }],
      'no-restricted-globals': ['error', 'window', 'document'],
    },
  },
);
