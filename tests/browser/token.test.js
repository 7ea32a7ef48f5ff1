import assert from "node:assert/strict";
import { suite } from "./support/browser.js";
import { chooseRow, details, download, drawn, openSample, press } from "./support/steps.js";

const TOKEN = "a-token-for-the-browser-tests";

async function enter(page, token) {
  await page.getByLabel("Access token", { exact: true }).fill(token);
  await page.keyboard.press("Enter");
}

suite("a service with tokens", { token: TOKEN }, (test) => {
  test(
    "asks until the token is right, and then uses it for everything",
    async (page) => {
      await enter(page, "not-the-token-of-this-service");
      await page.getByText("That token was not accepted.").waitFor();
      await enter(page, TOKEN);
      await openSample(page);
      await chooseRow(page, "Windows", "Study");
      await page.reload();
      await drawn(page);
      await details(page).getByRole("img", { name: "Elevation of Study window" }).waitFor();
      assert.equal((await download(page, "3D model")).bytes.toString("latin1", 0, 4), "glTF");

      await press(page, "Forget token");
      await page.getByRole("dialog", { name: "Enter your access token" }).waitFor();
    },
    { refusals: [401] },
  );

  test(
    "says why nothing is shown when no token is given",
    async (page) => {
      await press(page, "Cancel");
      await page.getByText("This service needs an access token.").waitFor();
      await press(page, "Try again");
      await page.getByRole("dialog", { name: "Enter your access token" }).waitFor();
    },
    { refusals: [401] },
  );
});
