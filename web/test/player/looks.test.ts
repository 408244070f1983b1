import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser, seriousAxeFindings } from "../harness/browser.ts";
import { atStep, button, EXAMPLES, goToStep } from "./helpers.ts";

/** Whatever needs scrolling, every two labels of a picture that overlap, and each title that hides an arrow's head. */
function flaws(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const found = [...document.querySelectorAll("html, .stage, .graph-frame, .sentence p")]
      .filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
      .map((box) => `${box.className || box.tagName} overflows`);
    const labels = [...document.querySelectorAll("[data-export] text")]
      .filter((label) => label.textContent)
      .map((label) => ({ text: label.textContent, box: label.getBoundingClientRect() }));
    labels.forEach(({ text, box }, index) => {
      for (const other of labels.slice(index + 1)) {
        const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        if (across > 2 && down > 5) found.push(`"${text}" covers "${other.text}"`);
      }
    });
    for (const title of document.querySelectorAll(".space-title")) {
      const box = title.getBoundingClientRect();
      for (const head of document.querySelectorAll(".hop path.head")) {
        const { left, right, top, bottom } = head.getBoundingClientRect();
        if (left < box.right && right > box.left && top < box.bottom && bottom > box.top) {
          found.push(`"${title.textContent}" hides an arrow's head`);
        }
      }
    }
    return found;
  });
}

describeInBrowser("the player's looks", (site) => {
  test("at 1366×768 every example fits at its start, middle and end, with no label over another", async () => {
    const page = await site.open("/", { reducedMotion: "reduce" });
    await atStep(page, 0);
    const found = [];
    for (const { name, request } of EXAMPLES) {
      await page.evaluate((query) => {
        history.pushState(null, "", query);
        dispatchEvent(new PopStateEvent("popstate"));
      }, `?example=${name}`);
      await page.waitForURL(/run=/);
      await page.getByRole("heading", { name: request.title, exact: true }).first().waitFor();
      const steps = Number(await page.getByLabel("Timeline", { exact: true }).getAttribute("max"));
      for (const step of [0, Math.floor(steps / 2), steps]) {
        await goToStep(page, step);
        found.push(...(await flaws(page)).map((flaw) => `${name} at step ${step}: ${flaw}`));
      }
    }
    expect(found).toEqual([]);
  });

  test.each(["light", "dark"] as const)("axe finds nothing serious in the %s theme", async (colorScheme) => {
    const page = await site.open("/?step=12", { colorScheme, reducedMotion: "reduce" });
    await button(page, "Object C").click();
    const findings = await seriousAxeFindings(page);
    await button(page, "Edit").click();
    await page.getByText("Options").click();
    await page.getByRole("textbox", { name: "Script" }).waitFor();
    findings.push(...(await seriousAxeFindings(page)));
    await button(page, "Examples").click();
    findings.push(...(await seriousAxeFindings(page)));
    await button(page, "Close").click();
    await button(page, "Compare").click();
    await button(page, "Measure").click();
    await page.getByRole("table").waitFor();
    findings.push(...(await seriousAxeFindings(page)));
    expect(findings).toEqual([]);
  });

  test("a copy glides, unless the user asks for less motion", async () => {
    const page = await site.open("/");
    const glide = () =>
      page
        .locator(".block")
        .first()
        .evaluate((block) => getComputedStyle(block).transitionDuration);
    expect(await glide()).toBe("0.7s");
    await page.emulateMedia({ reducedMotion: "reduce" });
    expect(await glide()).toBe("0s");
  });

  test("on a phone nothing is wider than the screen, and the controls stay in view", async () => {
    const page = await site.open("/?step=12", { viewport: { width: 375, height: 667 }, hasTouch: true });
    await atStep(page, 12);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    const box = await button(page, "Next step").boundingBox();
    expect((box?.y ?? 667) + (box?.height ?? 0)).toBeLessThanOrEqual(667);
  });
});
