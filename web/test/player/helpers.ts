import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { parseExactly, stringifyExactly } from "../../src/api/json.ts";
import type { Run, RunRequest, RunResult } from "../../src/api/runs.ts";

const FOLDER = join(import.meta.dirname, "../../../examples");

export const EXAMPLES = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".json"))
  .map((file) => ({
    name: file.replace(/^\d+-|\.json$/g, ""),
    request: JSON.parse(readFileSync(join(FOLDER, file), "utf8")) as RunRequest,
  }));

export async function runOn(url: string, request: RunRequest): Promise<Run & { result: RunResult }> {
  const response = await fetch(`${url}/api/v1/runs?wait=true`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: stringifyExactly(request),
  });
  if (response.status !== 201) throw new Error(`The run gave ${response.status}: ${await response.text()}`);
  return parseExactly(await response.text());
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

export const sentence = (page: Page) => page.locator(".sentence p").first().textContent();

export const stepOf = async (page: Page) => Number(await page.locator(".stage[data-step]").getAttribute("data-step"));

export const atStep = (page: Page, step: number) => page.locator(`.stage[data-step="${step}"]`).first().waitFor();

export async function goToStep(page: Page, step: number) {
  await page.getByLabel("Go to step").fill(String(step));
  await page.keyboard.press("Enter");
  await atStep(page, step);
}

/** Each object in the picture of memory, with its address. */
export async function addresses(page: Page, stage = 0): Promise<Record<string, number>> {
  const blocks = page.locator(".stage").nth(stage).locator(".block");
  return Object.fromEntries(
    await blocks.evaluateAll((all) => all.map(({ dataset }) => [dataset.id, Number(dataset.address)])),
  );
}
