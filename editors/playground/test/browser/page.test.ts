// Drives the built site in headless Chromium. Set SCREENSHOTS to a folder to keep pictures of it.

import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { encode } from "../../src/link.ts";
import { readExamples } from "../../tools/examples.ts";
import { examplesFolder, serve } from "../../tools/site.ts";

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROMIUM ?? candidates.find(existsSync) ?? assert.fail("put chromium on PATH, or its path in CHROMIUM");
}

const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
const site = await serve();
after(() => Promise.all([browser.close(), site.close()]));

const desktop = { width: 1360, height: 820 };
const phone = { width: 390, height: 780 };

/** Defines a test, which also fails if the page throws, breaks its policy or asks for anything from elsewhere. */
function onPage(name: string, fragment: string, body: (page: Page) => Promise<void>, options: BrowserContextOptions = {}): void {
  test(name, async (t) => {
    const context = await browser.newContext({ viewport: desktop, permissions: ["clipboard-read", "clipboard-write"], ...options });
    t.after(() => context.close());
    context.setDefaultTimeout(120_000);
    const faults: string[] = [];
    context.on("request", (request) => [site.address, "file:", "blob:"].some((own) => request.url().startsWith(own)) || faults.push(request.url()));
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    const page = await context.newPage();
    await page.goto(site.address + fragment);
    await page.locator(".cm-content").waitFor();
    await body(page);
    assert.deepEqual(faults, []);
  });
}

const linkTo = async (source: string, input = "") => `#program=${await encode({ main: "main.sim", files: { "main.sim": source }, input })}`;
const textOf = async (page: Page, selector: string) => (await page.locator(selector).allTextContents()).join("");
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const awaitStatus = (page: Page, text: string) => page.getByRole("status").getByText(text, { exact: true }).waitFor();

/** Returns the status that the run ends with. */
async function run(page: Page): Promise<string> {
  await press(page, "Run");
  await page.locator("#status:not(.running)").waitFor();
  return textOf(page, "#status");
}

async function retype(page: Page, source: string): Promise<void> {
  await page.getByRole("textbox", { name: "Source" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

async function photograph(page: Page, name: string): Promise<void> {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${name}.png`) });
}

for (const { name } of readExamples(examplesFolder)) {
  onPage(`the example ${name} gives its expected output`, "", async (page) => {
    const folder = path.join(examplesFolder, name);
    await page.getByLabel("Example").selectOption(name);
    await page.waitForURL(`**/#example=${name}`);
    const status = await run(page);
    await photograph(page, name);
    assert.equal(status, existsSync(path.join(folder, "expected-error.txt")) ? "Runtime error" : "Finished", await textOf(page, "#reports"));
    assert.equal(await textOf(page, "#text"), readFileSync(path.join(folder, "expected.txt"), "utf8"));
  });
}

for (const [name, viewport] of Object.entries({ desktop, phone })) {
  for (const colorScheme of ["light", "dark"] as const) {
    onPage(`a dangling reference is reported and marked: ${name}, ${colorScheme}`, "#example=dangling", async (page) => {
      assert.equal(await run(page), "Runtime error");
      assert.match(await textOf(page, ".report"), /error\[dangling-reference\].*killed here.*generated here.*operating chain/);
      await page.locator(".cm-lintRange-error").waitFor();
      assert.equal(await textOf(page, ".cm-lintRange-error"), "orders.vessel");
      await photograph(page, `${name}-${colorScheme}`);
      assert.equal(await page.evaluate("document.documentElement.scrollWidth"), viewport.width);
      await page.locator(".heading", { hasText: "killed here" }).getByRole("button").press("Enter");
      await page.locator(".cm-focused .cm-lintRange-info", { hasText: "kill" }).waitFor();
    }, { viewport, colorScheme });
  }
}

onPage("an endless loop shows its output, and is stopped", await linkTo('begin outtext("started"); outimage; while true do end'), async (page) => {
  await press(page, "Run");
  await page.locator("#text", { hasText: "started" }).waitFor();
  assert.equal(await textOf(page, "#status"), "Running");
  await photograph(page, "running");
  await press(page, "Stop");
  await awaitStatus(page, "Stopped");
  assert.equal(await textOf(page, "#text"), "started\n");
  await retype(page, "begin outint(6 * 7, 0) end");
  assert.equal(await run(page), "Finished");
  assert.equal(await textOf(page, "#text"), "42\n");
});

onPage("the keyboard runs, stops and leaves the editor", "", async (page) => {
  await retype(page, "begin while true do end");
  await page.keyboard.press("Control+Enter");
  await awaitStatus(page, "Running");
  await page.keyboard.press("Control+.");
  await awaitStatus(page, "Stopped");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate("document.activeElement.id"), "output");
  assert.equal(await page.locator(".cm-line").count(), 1);
});

onPage("output, memory and recursion are bounded", await linkTo("begin while true do begin outint(1, 0); outimage end end"), async (page) => {
  assert.equal(await run(page), "Stopped: too much output");
  assert.equal(await textOf(page, "#text"), "1\n".repeat(10_000));
  await retype(page, "begin class C(n); ref(C) n;; ref(C) x; while true do x :- new C(x) end");
  assert.equal(await run(page), "Runtime error");
  assert.match(await textOf(page, ".report"), /out-of-memory/);
  await retype(page, "begin integer procedure f; f := f + 1; outint(f, 0) end");
  assert.equal(await run(page), "Runtime error");
  assert.match(await textOf(page, ".report"), /in a recursion of procedure f that is \d+ instances deep/);
});

onPage("a mistake is marked while typing, until it is mended", "", async (page) => {
  await retype(page, 'begin outtext("🌊ż"); missing := 1 end');
  await page.locator(".cm-lintRange-error").waitFor();
  assert.equal(await textOf(page, ".cm-lintRange-error"), "missing");
  assert.equal(await run(page), "Does not compile");
  await page.locator(".cm-lintRange-error").hover();
  await page.locator(".cm-diagnostic", { hasText: "missing" }).waitFor();
  await photograph(page, "mistake");
  await page.getByRole("textbox", { name: "Source" }).press("Home");
  await page.keyboard.insertText("begin integer missing; ");
  await page.keyboard.press("End");
  await page.keyboard.insertText(" end");
  await page.locator(".cm-lintRange-error").waitFor({ state: "detached" });
});

onPage("output and reports are text", await linkTo('begin outtext("<b>bold</b>"); outimage; error("<i>slanted</i>") end'), async (page) => {
  await run(page);
  assert.equal(await textOf(page, "#text"), "<b>bold</b>\n");
  assert.match(await textOf(page, ".heading"), /<i>slanted<\/i>/);
  assert.equal(await page.locator("b, i").count(), 0);
});

const sliding = `Drawing("<i>Slide</i>", 200, 100) begin
   ref(ShapeElement) box;
   setBackgroundColor(yellow); setFillColor(blue);
   drawText("</script><b>bold</b>", 5, 90);
   box :- fillRectangle(0, 0, 20, 20); box.moveTo(180, 0, 1); box.out
end`;

/** Returns the colour at a point of the drawing. */
const colorAt = (page: Page, x: number, y: number) =>
  page.locator("canvas").evaluate((canvas: HTMLCanvasElement, [x, y]) => {
    const scale = canvas.width / 200;
    return canvas.getContext("2d")!.getImageData(x! * scale, y! * scale, 1, 1).data.slice(0, 3).join();
  }, [x, y]);

onPage("a drawing plays in the playground, and by itself once it is saved", await linkTo(sliding), async (page) => {
  assert.equal(await run(page), "Finished");
  await page.frameLocator("iframe").getByRole("button", { name: "Pause" }).waitFor();
  await photograph(page, "drawing");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Save the drawing" }).click()]);
  const folder = mkdtempSync(path.join(tmpdir(), "drawing"));
  await download.saveAs(path.join(folder, "drawing.html"));
  await page.goto(pathToFileURL(path.join(folder, "drawing.html")).href);
  rmSync(folder, { recursive: true });

  assert.equal(await page.title(), "<i>Slide</i>");
  assert.equal(await page.locator("b, i").count(), 0);
  await page.locator("#time", { hasText: /^0:0[1-9].* \/ 3:00.0$/ }).waitFor();
  assert.equal(await textOf(page, "canvas"), "</script><b>bold</b>");
  await press(page, "Pause");
  const paused = await page.getByRole("slider").inputValue();
  await page.waitForTimeout(200);
  assert.equal(await page.getByRole("slider").inputValue(), paused);

  const [blue, yellow] = ["0,0,255", "255,255,0"];
  for (const [time, x, color] of [[90_000, 100, blue], [90_000, 10, yellow], [180_000, 190, yellow], [179_000, 190, blue], [0, 10, blue]] as const) {
    await page.getByRole("slider").fill(String(time));
    assert.equal(await colorAt(page, x, 10), color, `at ${time} ms and x = ${x}`);
  }
  await press(page, "Play");
  await page.locator("#time", { hasText: /^0:0[1-9]/ }).waitFor();
});

onPage("a link carries the program and its input", "", async (page) => {
  await retype(page, "begin outint(inint + 1, 0) end");
  await page.getByRole("textbox", { name: "Input" }).fill("41");
  await press(page, "Copy link");
  await awaitStatus(page, "Link copied");
  const other = await page.context().newPage();
  await other.goto(await page.evaluate<string>("navigator.clipboard.readText()"));
  await awaitStatus(other, "Ready");
  await run(other);
  assert.equal(await textOf(other, "#text"), "42\n");
});

onPage("Back returns to the edits that an example replaced", "", async (page) => {
  await retype(page, "begin integer mine; end");
  await page.getByLabel("Example").selectOption("bank");
  await page.locator(".cm-content", { hasText: "Simulation" }).waitFor();
  await page.goBack();
  await page.locator(".cm-content", { hasText: "integer mine" }).waitFor();
});

onPage("a damaged link says so", "#program=abc", (page) => awaitStatus(page, "The link is damaged or incomplete"));
