import { expect, test } from "vitest";
import { parseExactly } from "../../src/api/json.ts";
import type { RunRequest } from "../../src/api/runs.ts";
import { Cursor } from "../../src/trace/Cursor.ts";
import { isReference } from "../../src/trace/events.ts";
import { TraceSource } from "../../src/trace/TraceSource.ts";
import { describeInBrowser } from "../harness/browser.ts";
import { EXAMPLES, runOn } from "./helpers.ts";
import { onServerAt, written } from "./states.ts";

/** Calls, cycles, data, and enough allocation to fill the heap. */
const WORKOUT = {
  heap: "heap size 24\nroot X -> A\nA -> left: B, right: C\nB -> A, 7\nC\nD -> C",
  script: `fn pair(tail) { let head = new(1, tail); return head }
for i in 0..3 { p = pair(pair(null)); q = new[4] }
A.left = null
gc`,
};

describeInBrowser("the player's state equals the server's", ({ service }) => {
  async function open(request: RunRequest) {
    const run = await runOn(service.url, request);
    const path = `${service.url}/api/v1/runs/${run.id}`;
    const source = new TraceSource(path, run.result.stats.steps);
    const onServer = (step: number) => onServerAt(path, step);
    return { run, source, onServer, cursor: await Cursor.open(source, 0) };
  }

  async function checkEveryStep(request: RunRequest, jumpEvery = 1) {
    const { run, source, onServer, cursor } = await open(request);
    const steps = Array.from({ length: source.steps + 1 }, (_, step) => step);
    expect(source.steps).toBeGreaterThan(0);
    const expected: string[] = [];
    for (const step of [...steps, ...steps.toReversed()]) {
      expected[step] ??= await onServer(step);
      await cursor.seek(step);
      expect(written(cursor.moment.state), `${request.collector} at step ${step}`).toBe(expected[step]);
      expect(cursor.moment.event?.step ?? 0).toBe(step);
    }

    for (const step of steps.filter((step) => step % jumpEvery === 0)) {
      const jumped = await Cursor.open(source, step);
      expect(written(jumped.moment.state), `${request.collector} after a jump to ${step}`).toBe(expected[step]);
      await jumped.seek(source.steps);
      expect(written(jumped.moment.state), `${request.collector} on from ${step}`).toBe(expected[source.steps]);
    }

    // The result is written without the trace, so it checks the reading of states too.
    await cursor.seek(source.steps);
    const plain = (slot: unknown) =>
      slot !== null && typeof slot === "object" ? (slot as { value: unknown }).value : slot;
    const { objects } = run.result as unknown as { objects: { id: string; address: number; fields: unknown[] }[] };
    const played = cursor.moment.state.objects.all().sort((a, b) => a.address - b.address);
    expect(
      played.map((object) => [object.id, object.address, object.fields().map((v) => (isReference(v) ? v.id : v))]),
    ).toEqual(objects.map(({ id, address, fields }) => [id, address, fields.map(plain)]));
  }

  test("for every collector at each step, forwards and backwards", async () => {
    const collectors: { name: string }[] = await (await fetch(`${service.url}/api/v1/collectors`)).json();
    expect(collectors.length).toBeGreaterThanOrEqual(9);
    for (const { name } of collectors) await checkEveryStep({ ...WORKOUT, collector: name });
  });

  test("for every example of textbook size, which between them use the other options", async () => {
    for (const { request } of EXAMPLES) {
      const { result } = await runOn(service.url, { ...request, trace: "steps" });
      if (result.stats.steps <= 1000) await checkEveryStep({ ...request, trace: "steps" }, 7);
    }
  });

  test("with the largest integers and addresses, and with ids that look like a script's", async () => {
    const heap = `{"base": 281474976710000, "size": 40, "roots": ["A1"], "objects": [
      {"id": "A1", "fields": [4611686018427387903, -4611686018427387904, 2251799813685248, "#007"]}, {"id": "#007"}]}`;
    const script = "p = new(9007199254740993, -2251799813685247, 2251799813685247); q = new(p); p[0] = 5; gc";
    await checkEveryStep({ heap: parseExactly(heap), script, collector: "mark-compact" });
  });

  test("when only the collections are traced", async () => {
    await checkEveryStep({ ...WORKOUT, collector: "mark-compact", trace: "collections" });
  });

  test("across windows of events, after far jumps, and back past where a jump landed", async () => {
    const script = "p = null\nfor i in 0..9000 { p = new(i, p); if i % 50 == 0 { p = null } }";
    const { source, onServer, cursor } = await open({ heap: "heap size 400", script, collector: "cheney" });
    expect(source.steps).toBeGreaterThan(18_000);
    for (const step of [999, 1001, 5500, 11_000, 16_000, 12_000, 3, 15_000, 14_999, 14_998, 14_000, source.steps, 0]) {
      await cursor.seek(step);
      expect(written(cursor.moment.state), `step ${step}`).toBe(await onServer(step));
    }
  });

  test("at the end of a statement, whether that is near or far", async () => {
    const script = "p = null\nfor i in 0..4000 { p = new(i, p) }\ngc\nq = 1";
    const { run, source, onServer, cursor } = await open({ heap: "heap size 8000", script, collector: "cheney" });
    const last = run.result.stats.statements;
    for (const statement of [0, 1, 2, 2, 700, 699, 3, 6000, 5999, last - 2, last - 1, last, last - 2, last + 5]) {
      await cursor.seekStatement(statement);
      const { step } = await source.state({ statement });
      expect(cursor.moment.step, `statement ${statement}`).toBe(step);
      expect(written(cursor.moment.state)).toBe(await onServer(step));
    }
  });
});
