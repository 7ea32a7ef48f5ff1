// What a user does on the page, and what they see.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import axe from "axe-core";

export const HOUSE = await readFile("samples/house.ifc", "latin1");

export const drawn = (page) => page.locator("#workspace #view[data-state=drawn]").waitFor();
export const rows = (page) => page.locator(".rows").getByRole("row");
export const chosenRow = (page) => page.getByRole("row", { selected: true });
export const details = (page) => page.getByRole("complementary", { name: "Details" });
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const openTab = (page, name) => page.getByRole("tab", { name }).click();

export function upload(page, name, text) {
  return page.locator("#file").setInputFiles({ name, mimeType: "", buffer: Buffer.from(text, "latin1") });
}

export async function openSample(page) {
  await press(page, "Try the sample house");
  await drawn(page);
}

export async function chooseRow(page, tab, name) {
  await openTab(page, tab);
  await page.getByRole("searchbox").fill(name);
  await rows(page).first().click();
}

export async function download(page, title) {
  await page.getByText("Download", { exact: true }).click();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.locator("#downloads").getByText(title, { exact: true }).click(),
  ]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

/** The shares of the 3D view, right of its legend, that are dark enough to be building, and that are green. */
export async function look(page) {
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  const clip = { x: x + width / 4, y: y + 5, width: width / 2, height: height - 40 };
  const png = await page.screenshot({ clip, caret: "initial" });
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const pixels = { building: 0, green: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue] = data.subarray(at);
      pixels.building += blue < 215;
      pixels.green += green > red + 35 && green > blue;
    }
    return { building: (4 * pixels.building) / data.length, green: (4 * pixels.green) / data.length };
  }, png.toString("base64"));
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  assert.deepEqual(
    violations.flatMap(({ help, nodes }) => nodes.map(({ html }) => `${help}: ${html}`)),
    [],
  );
}
