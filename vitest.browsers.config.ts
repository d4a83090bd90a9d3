import { defineConfig } from 'vitest/config';

// These play the production build in Firefox and WebKit, which `npm test` does not need.
export default defineConfig({
  test: {
    include: ['test/**/*.browsers.test.ts'],
    globalSetup: 'test/support/serve-build.ts',
    testTimeout: 240_000,
    hookTimeout: 60_000,
  },
});
