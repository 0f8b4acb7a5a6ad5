import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/lib/browser.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: "list",
  // No test is about speed, so these only end one that hangs.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { viewport: { width: 1280, height: 720 }, launchOptions: chromiumOptions() },
});
