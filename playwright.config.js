import { defineConfig } from '@playwright/test';

export default defineConfig({
  // A file stays in one worker, so that its app is bundled once.
  fullyParallel: false,
  forbidOnly: !!process.env.CI,
  // One more than two cores: a test spends much of its time waiting for frames.
  workers: 3,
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
