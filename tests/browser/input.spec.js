import { expect, TABLE_ONE, test } from "./fixtures.js";

const GRAY_ROWS = "v=1&mode=greedy&n=4&d=3&basis=0001,0011,0110,1100";

for (const [rows, cause] of [
  ["001,010,011", "Row 3 is the sum of rows 1 and 2"],
  ["001,012,100", "has the digit 2"],
  ["001,01,100", "has 2 digits"],
  ["<img src=x onerror=alert(1)> 100% & more.", "basis|not a row"],
]) {
  test(`the basis ${rows} gets its message, and stays as typed`, async ({ app, page }) => {
    await app.open("n=3&d=2&basis=001,010,100");
    await app.field("basis").fill(rows);
    const message = page.locator(".control", { has: app.field("basis") }).getByRole("alert");
    await expect(message).toContainText(new RegExp(cause));
    await page.reload();
    await expect(app.field("basis")).toHaveValue(rows);
    await expect(page.locator("img")).toHaveCount(0);
    await app.field("basis").fill("111 001 010");
    await expect(app.headline).toContainText("[3, 1, 3]");
    await expect(app.field("basis")).toHaveValue("111 001 010");
  });
}

test("an unknown key is named, and can be removed", async ({ app }) => {
  await app.open("n=5&d=3&basis=gray&colour=red");
  await expect(app.alert).toContainText("“colour” is no key");
  await app.button("Remove “colour”").click();
  await app.expectLink(TABLE_ONE);
});

test("a link from a newer version says so, and the page lives on", async ({ app, page }) => {
  await app.open("v=2&mode=lattice&n=5");
  await expect(app.alert).toContainText("newer version");
  await page.getByRole("link", { name: "Start afresh" }).click();
  await expect(app.sentence).toContainText("00000");
});

test("a mangled address is mended", async ({ app, page, site }) => {
  await page.goto(`${site}?N=5&amp;d=3&amp;basis=Gray&amp;step=12&utm_source=mail).`);
  await expect(app.sentence).toContainText("01010");
  await expect(page).toHaveURL(`${site}#${TABLE_ONE}&step=12`);
});

test("a pasted matrix, a chosen file and a dropped file each bring their own length", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const start = "n=3&d=3&basis=001,010,100";
  await app.open(start);
  await page.evaluate(() =>
    navigator.clipboard.writeText("array([[0, 0, 0, 1],\n [0, 0, 1, 1],\n [0, 1, 1, 0],\n [1, 1, 0, 0]])"),
  );
  await app.field("basis").selectText();
  await page.keyboard.press("ControlOrMeta+v");
  await app.expectLink(GRAY_ROWS);

  const sheet = "\ufeffGray basis\r\n0\t0\t0\t1\r\n0\t0\t1\t1\r\n0\t1\t1\t0\r\n1\t1\t0\t0\r\n";
  await app.open(start);
  await page
    .getByLabel("Read a file")
    .setInputFiles({ name: "basis.txt", mimeType: "text/plain", buffer: Buffer.from(sheet, "utf16le") });
  await app.expectLink(GRAY_ROWS);

  await app.open(start);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "basis.tsv"));
    return transfer;
  }, sheet);
  await app.field("basis").dispatchEvent("drop", { dataTransfer });
  await app.expectLink(GRAY_ROWS);
});

test("a generator matrix is refused, and completed on request", async ({ app }) => {
  await app.open("n=3&d=3&basis=001,010,100");
  await app.field("basis").fill("1000110\n0100101\n0010011\n0001111");
  await app.button("Set n to 7").click();
  await expect(app.alert).toContainText("Too few rows");
  await app.button("Complete it to a basis").click();
  await expect(app.headline).toContainText("[7, 4, 3] Hamming code");
  await expect(app.card("Generator matrix")).toContainText("1000110\n0100101\n0010011\n0001111");
});

for (const [feature, remove] of [
  ["Web Workers", "delete window.Worker"],
  ["WebAssembly SIMD", "WebAssembly.validate = () => false"],
]) {
  test(`a browser without ${feature} is told so`, async ({ app, page }) => {
    await page.addInitScript(remove);
    await app.open();
    await expect(app.alert).toContainText(`needs ${feature}`);
  });
}
