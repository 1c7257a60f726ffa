import { defineConfig } from "@playwright/test";

// `cargo xtask test` builds the site and sets CRADLE_SITE, and CRADLE_CHROMIUM and CRADLE_FIREFOX if they are on PATH.
export default defineConfig({
  testDir: process.env.CRADLE_TESTS ?? "tests",
  globalSetup: "./tests/support/server.ts",
  fullyParallel: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    locale: "en-US",
    serviceWorkers: "block",
    launchOptions: { executablePath: process.env.CRADLE_CHROMIUM },
  },
});
