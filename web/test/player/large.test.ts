import { expect, test } from "vitest";
import { describeInBrowser } from "../harness/browser.ts";
import { button, goToStep, runOn, sentence } from "./helpers.ts";

describeInBrowser("a large run", (site) => {
  test("has a map that zooms, and a graph of the selection's neighbours", async () => {
    const script = "p = null\nfor i in 0..5000 { p = new(next: p) }";
    const run = await runOn(site.service.url, { heap: "heap size 5000", script, collector: "mark-sweep" });
    const page = await site.open(`/?run=${run.id}&step=${run.result.stats.steps}`);
    const map = page.getByRole("img", { name: "Map of memory with 5000 objects" });
    await map.click({ position: { x: 400, y: 90 } });
    const id = await page.locator(".inspector h3").textContent();
    const number = Number(id?.slice(1));
    for (const near of [number + 1, number, number - 1]) await button(page, `Object #${near}`).waitFor();
    expect(await page.locator(".fate").textContent()).toContain(
      `${(5000 - number + 1 - 12).toLocaleString("en")} others`,
    );

    const pixels = () => map.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    await button(page, "Zoom in").hover();
    const whole = await pixels();
    await button(page, "Zoom in").click();
    await expect.poll(async () => (await pixels()) === whole).toBe(false);
    await button(page, "Fit").click();
    await expect.poll(async () => (await pixels()) === whole).toBe(true);
  });

  test("tells an object's history and death from steps that were never played", async () => {
    const churn = "for i in 0..70000 { p = new(i) }";
    const script = `old = new Old(0)\n${churn}\nold[0] = 7\nold = null\n${churn}`;
    const run = await runOn(site.service.url, { heap: "heap size 50000", script, collector: "refcount" });
    const page = await site.open(`/?run=${run.id}&step=1000`);
    await page.locator(".roots").getByRole("button", { name: "Old" }).click();
    await goToStep(page, run.result.stats.steps);
    await expect.poll(() => page.locator(".fate").textContent()).toMatch(/^Freed at step [\d,]{7}\. .*Old/);

    const first = page.locator(".history button").first();
    await button(page, "Earlier steps…").click();
    await expect.poll(() => first.textContent()).toMatch(/^\d Old is allocated/);
    await first.click();
    await expect.poll(() => sentence(page)).toMatch(/^Old is allocated/);
  });

  test("shows an object as garbage before it is collected", async () => {
    const script = "kept = new Kept(new Lost())\nfor i in 0..100 { p = new() }\nkept[0] = null\ngc";
    const run = await runOn(site.service.url, { heap: "heap size 500", script, collector: "mark-sweep" });
    const page = await site.open(`/?run=${run.id}&step=50`);
    await page.locator(".roots").getByRole("button", { name: "Kept" }).click();
    await button(page, "Object Lost").click();
    const looks = () => page.locator('.graph [data-id="Lost"]').getAttribute("class");
    expect(await looks()).not.toContain("garbage");
    await goToStep(page, (run.result.collections[0]?.firstStep ?? 0) - 1);
    expect(await looks()).toContain("garbage");
  });

  test("fits an iframe, and beside another, without scrolling", async () => {
    const request = { heap: "heap size 900", script: "for i in 0..3000 { p = new(i) }" };
    const first = await runOn(site.service.url, { ...request, collector: "generational" });
    const second = await runOn(site.service.url, { ...request, collector: "cheney" });
    for (const [query, width, height] of [
      ["embed=1", 760, 640],
      [`vs=${second.id}`, 1366, 768],
    ]) {
      const page = await site.open(`/?run=${first.id}&step=5000&${query}`, { viewport: { width, height } });
      await page.locator("canvas").first().waitFor();
      const boxes = page.locator("html, .stage");
      const hidden = await boxes.evaluateAll((all) => all.map((box) => box.scrollHeight - box.clientHeight));
      expect(Math.max(...hidden), query).toBe(0);
    }
  });

  test("says so when it was made without a trace", async () => {
    const run = await runOn(site.service.url, { script: "p = new(1)", collector: "cheney", trace: "none" });
    expect(await sentence(await site.open(`/?run=${run.id}`))).toContain("without a trace");
  });
});
