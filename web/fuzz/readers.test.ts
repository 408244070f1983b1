// A short seeded run for each reader. With FUZZ_SECONDS, as under `.ci/fuzz browser`, they share that time unseeded.
import { Script } from "node:vm";
import fc from "fast-check";
import { test } from "vitest";
import { FINDINGS } from "./findings";
import { READERS, type Reader } from "./readers";

const HANG_MILLIS = 3000;
const readers = Object.entries(READERS);
const share = (Number(process.env.FUZZ_SECONDS) * 1000) / readers.length;
const plan = share ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: share } : { numRuns: 100, seed: 1 };

/** Only a script can be stopped in the middle of a loop or of a regular expression. */
const stoppable = new Script("work()");
const context = { work: () => {} };

function check({ read, refusal }: Reader, text: string) {
  try {
    context.work = () => read(text);
    stoppable.runInNewContext(context, { timeout: HANG_MILLIS });
  } catch (error) {
    if (!(error instanceof Error && refusal?.test(error.message))) throw error;
  }
}

/** A long run of one piece is written as a count. */
const briefly = (text: string) =>
  JSON.stringify(text).replace(/(.{1,70}?)\1{20,}/gs, (run, piece) => `«${piece} × ${run.length / piece.length}»`);

test.for(readers)("the %s reader takes or refuses anything", { timeout: 0 }, ([name, reader]) => {
  const property = fc.property(reader.inputs, (text) => check(reader, text));
  const examples = (FINDINGS[name] ?? []).map((text): [string] => [text]);
  const { failed, numRuns, counterexample, errorInstance } = fc.check(property, { ...plan, examples });
  if (failed) throw new Error(`It fails on ${briefly(counterexample?.[0] ?? "")}`, { cause: errorInstance });
  if (share) console.log(`${name}: ${numRuns} inputs`);
});
