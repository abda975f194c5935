import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './tools/browsers.js';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.js',
  fullyParallel: true,
  workers: 2,
  reporter: 'dot',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    launchOptions: chromiumOptions(),
    viewport: { width: 1280, height: 900 },
    actionTimeout: 30_000,
  },
});
