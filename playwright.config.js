import { defineConfig } from '@playwright/test';

export default defineConfig({
  // A file stays in one worker, so that its app is bundled once.
  fullyParallel: false,
  forbidOnly: !!process.env.CI,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  // The compiled package is plain JavaScript; Playwright need not transpile it again.
  build: { external: ['**/dist/**'] },
  projects: [
    { name: 'unit', testDir: 'src', testMatch: '*.test.ts' },
    { name: 'browser', testDir: 'tests', testMatch: '*.test.ts' },
  ],
});
