// Finds the browsers for tests and the benchmark.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * @param {string | undefined} setting
 * @param {string[]} commands
 * @param {string[]} places
 */
function find(setting, commands, places) {
  const onPath = commands.flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  return setting ?? [...onPath, ...places].find((path) => existsSync(path));
}

/** An installed Chromium or Chrome. With none, Playwright uses its own. */
export const findChromium = () =>
  find(
    process.env.CHROMIUM,
    ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
    [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    ],
  );

export const findFirefox = () =>
  find(
    process.env.FIREFOX,
    ["firefox-esr", "firefox"],
    ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:\\Program Files\\Mozilla Firefox\\firefox.exe"],
  );

/** Launch options for Playwright. */
export const chromiumOptions = () => ({ executablePath: findChromium(), args: ["--disable-background-networking"] });
