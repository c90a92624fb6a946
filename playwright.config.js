import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';

/** With the pure logic, what `npm test` runs: the eight scenarios, and a template from development to a build. */
const QUICK = [
  'templates.test.ts',
  'gestures/*.test.ts',
  'lists/{showcase,swipe}.test.ts',
  'navigation/{back,drawer,frame,modals,showcase,tab-view}.test.ts',
  'platform/showcase.test.ts',
  'flavours/{angular-example,vue-examples}.test.ts',
].map((pattern) => `**/tests/${pattern}`);

export default defineConfig({
  // A file stays in one worker, so that the apps that it writes are bundled once.
  fullyParallel: false,
  forbidOnly: !!process.env.CI,
  // One more than the cores, since a test of motion spends most of its time waiting for frames.
  workers: Math.min(availableParallelism() + 1, 8),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: [['dot'], ['json', { outputFile: 'test-results/durations.json' }]],
  // Most tests give places from the corner of a bare screen. tests/look asks for a device's bars.
  use: { systemBars: false },
  // The compiled package and the scripts are plain JavaScript; Playwright need not transpile them again.
  build: { external: ['**/dist/**', '**/scripts/*.js'] },
  projects: [
    { name: 'unit', testDir: 'src', testMatch: '*.test.ts' },
    { name: 'quick', testDir: 'tests', testMatch: QUICK },
    { name: 'rest', testDir: 'tests', testMatch: '*.test.ts', testIgnore: QUICK },
  ],
});
