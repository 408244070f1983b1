import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { describeInBrowser } from "../harness/browser.ts";
import { addresses, atStep, button, goToStep, runOn, sentence, stepOf } from "./helpers.ts";

/** The published answer to exercise 7.6.4(a) of the Dragon Book. */
const DRAGON_ANSWER = { A: 10000, C: 10100, F: 10200, H: 10300, I: 10400, G: 10500, E: 10600 };

const TWO_COLLECTIONS = {
  heap: "heap size 12\nroot X -> A\nA -> left: B, right: C\nB -> D\nC\nD",
  script: "A.left = null\ngc\np = new N(1)\ngc",
  collector: "mark-sweep",
};

describeInBrowser("playing a run", (site) => {
  async function openRun(extra = "") {
    const run = await runOn(site.service.url, TWO_COLLECTIONS);
    const page = await site.open(`/?run=${run.id}${extra}`);
    await page.locator(".stage[data-step]").waitFor();
    return { run, page };
  }

  test("the page opens on Cheney's exercise, and Run plays it to the book's answer", async () => {
    const page = await site.open("/");
    await atStep(page, 0);
    expect(await page.locator(".stage h2").textContent()).toContain("7.6.4");
    await button(page, "Run").click();
    await button(page, "Pause").waitFor();
    await page.getByLabel("Speed").selectOption("100");
    await button(page, "Play").waitFor();
    await expect.poll(() => addresses(page)).toEqual(DRAGON_ANSWER);
  });

  test("the first load is under 400 KB compressed, editors included", async () => {
    const page = await site.open("/");
    await button(page, "Edit").click();
    await page.getByRole("textbox", { name: "Script" }).waitFor();
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    let bytes = 0;
    for (const url of [site.service.url, ...loaded]) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    expect(loaded.filter((url) => !url.startsWith(site.service.url))).toEqual([]);
    expect(bytes).toBeLessThan(400_000);
  });

  test("keys move by step, phase and collection", async () => {
    const { run, page } = await openRun();
    const [first, second] = run.result.collections;
    const press = async (key: string, step = 0) => {
      await page.keyboard.press(key);
      await atStep(page, step);
    };
    await press("ArrowRight", 1);
    await press("]", first?.firstStep);
    await press("]", second?.firstStep);
    await press("[", first?.firstStep);
    for (const [key, phase] of [
      ["Right", "mark"],
      ["Right", "sweep"],
      ["Left", "mark"],
    ]) {
      await page.keyboard.press(`Shift+Arrow${key}`);
      await expect.poll(() => page.locator(".sentence .phase").textContent()).toBe(phase);
    }
    await press("End", run.result.stats.steps);
    await press("PageUp", run.result.stats.steps - 1);
    await page.keyboard.type("g3\n");
    await atStep(page, 3);
    await press("Home", 0);
    await press("Space", 1);
  });

  test("stepping back gives the same picture, and no object ever shifts in the graph", async () => {
    const { run, page } = await openRun();
    const pictures: string[] = [];
    const places = new Map<string, string>();
    const steps = Array.from({ length: run.result.stats.steps + 1 }, (_, step) => step);
    for (const step of [...steps, ...steps.toReversed().slice(1)]) {
      const now = await stepOf(page);
      if (step !== now) await page.keyboard.press(step > now ? "ArrowRight" : "ArrowLeft");
      await atStep(page, step);
      const { picture, nodes } = await page.locator(".graph").evaluate((graph) => ({
        picture: graph.innerHTML,
        nodes: [...graph.querySelectorAll<SVGElement>(".node")].map((node) => [
          node.dataset.id,
          node.getAttribute("transform"),
        ]),
      }));
      pictures[step] ??= picture;
      expect(picture).toBe(pictures[step]);
      for (const [id, place] of nodes as [string, string][]) {
        expect(place).toBe(places.get(id) ?? place);
        places.set(id, place);
      }
    }
    expect([...places.keys()].sort()).toEqual(["A", "B", "C", "D", "N"]);
  });

  test("an object is seen to die, and says why it lives or died", async () => {
    const { run, page } = await openRun();
    const looks = () => page.locator('.graph [data-id="D"]').getAttribute("class");
    const fate = () => page.locator(".fate").textContent();
    await button(page, "Object D").hover();
    await page.locator('.block.lit[data-id="D"]').waitFor();
    await button(page, "Object D").press("Enter");
    await expect.poll(fate).toMatch(/^Alive.* X → A → B → D$/);
    expect(await looks()).not.toContain("garbage");

    await goToStep(page, 1);
    expect(await looks()).toContain("garbage");
    expect(await fate()).toMatch(/^Unreachable.*since step 1, on line 1/);
    expect(await page.locator(".link.cut").count()).toBe(1);

    await goToStep(page, run.result.collections[0]?.lastStep ?? 0);
    expect(await looks()).toContain("freed");
    expect(await fate()).toMatch(/^Freed at step \d+/);
    await page.locator(".history button").last().click();
    await expect.poll(looks).not.toContain("faded");
    expect(await page.locator('.memory .freed[data-id="D"]').count()).toBe(1);
  });

  test("the address links to the present step, in the full page and embedded", async () => {
    const { page } = await openRun("&step=4");
    await page.keyboard.press("ArrowRight");
    await page.waitForURL(/step=5$/);
    const said = await sentence(page);
    expect(await page.locator(".code [aria-current]").count()).toBe(2);

    const other = await site.open(`${page.url()}&embed=1`, { viewport: { width: 760, height: 560 } });
    await atStep(other, 5);
    expect(await sentence(other)).toBe(said);
    expect(await other.locator(".site-header").count()).toBe(0);
    expect(await other.evaluate(() => document.documentElement.scrollHeight)).toBe(560);
  });

  test("a failed run plays up to its error and points at the line", async () => {
    const run = await runOn(site.service.url, { script: "p = new(next: null)\n\np.next.next = p", collector: "baker" });
    const page = await site.open(`/?run=${run.id}&step=999`);
    await atStep(page, run.result.stats.steps);
    expect(await sentence(page)).toBe(`Line 3: ${run.error?.message}`);
    expect(await page.locator(".code .failed").textContent()).toBe("p.next.next = p");
  });

  test("the picture is saved as SVG and as PNG", async () => {
    const { page } = await openRun("&step=6");
    const said = await sentence(page);
    await button(page, "Share").click();
    const save = async (format: string) => {
      const [file] = await Promise.all([page.waitForEvent("download"), button(page, `Save as ${format}`).click()]);
      return readFileSync(await file.path());
    };
    const svg = (await save("SVG")).toString();
    expect(svg).toContain(said);
    expect(svg).not.toContain("var(--");
    const png = await save("PNG");
    expect(png.toString("latin1", 1, 4)).toBe("PNG");
    expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg)?.[1]));
  });
});
