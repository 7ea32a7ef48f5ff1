// Takes the README's picture of the page: node tests/browser/screenshot.js OUT.png
import { startService } from "../support/service.js";
import { launchBrowser, newPage } from "./support/browser.js";
import { details, openSample, openTab, press, rows } from "./support/steps.js";

const service = await startService();
const browser = await launchBrowser();
try {
  const page = await newPage(browser, service);
  await page.goto("/");
  await openSample(page);
  await openTab(page, "Windows");
  await rows(page).filter({ hasText: "Salle à manger" }).click();
  await details(page).getByRole("img").waitFor();
  await press(page, "Zoom to all");
  await page.mouse.move(0, 0);
  await page.screenshot({ path: process.argv[2] });
} finally {
  await browser.close();
  await service.stop();
}
