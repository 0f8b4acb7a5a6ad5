// Times a construction on the built site, in Chromium.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { serveSite } from "../bin/server.js";
import { chromiumOptions } from "../scripts/lib/browser.js";
import { ROOT } from "../scripts/lib/shell.js";

/** @import { Figures } from "./measure.js" */

const SETTLING_MS = 2000;
const SITE = join(ROOT, "dist");

/**
 * Opens the site on a small code, so that the engine is loaded, and then goes to the link.
 * @param {string} link
 * @returns {Promise<Figures>}
 */
export async function measureOnPage(link) {
  if (!existsSync(join(SITE, "index.html"))) throw new Error("The site is not built. Run npm run build.");
  const site = await serveSite(SITE, 0);
  let browser;
  try {
    browser = await chromium.launch(chromiumOptions());
    const page = await browser.newPage();
    /** @param {number} index */
    const construction = async (index) => {
      const duration = (/** @type {number} */ at) => performance.getEntriesByName("construct")[at]?.duration;
      return (await page.waitForFunction(duration, index, { polling: 100 })).jsonValue();
    };
    await page.goto(`${site.url}#n=3&d=2`);
    await construction(0);
    // A browser that has just started is still busy with itself.
    await page.waitForTimeout(SETTLING_MS);
    await page.goto(`${site.url}#${link}`);
    return { ms: await construction(1) };
  } finally {
    await browser?.close();
    site.close();
  }
}
