import type { RunRequest } from "../src/api/runs.ts";

/** A long list that lives on while short-lived objects come and go. */
const LIST = {
  heap: "heap size 240000",
  script: `kept = null
for i in 0..100000 { kept = new(next: kept, value: i) }
for i in 0..460000 { p = new(next: null, value: i) }`,
  collector: "cheney",
};

/** An array whose objects are replaced at random, so that neither memory nor the trace has a pattern. */
const scattered = (collector: string, rounds: number) => ({
  heap: "heap size 340000",
  script: `kept = new[100000]
for i in 0..100000 { kept[i] = new(next: null, value: i) }
seed = 1
for i in 0..${rounds} {
  seed = (seed * 1103515245 + 12345) % 2147483648
  kept[seed / 256 % 100000] = new(next: null, value: seed)
}`,
  collector,
});

/** As many as make ten million steps. */
const ROUNDS = {
  "mark-sweep": 420_000,
  baker: 500_000,
  "mark-compact": 320_000,
  cheney: 440_000,
  refcount: 1_250_000,
  generational: 350_000,
  incremental: 210_000,
};

export const SCENARIOS = new Map<string, RunRequest>([
  ["list", LIST],
  ...Object.entries(ROUNDS).map(([collector, rounds]) => [collector, scattered(collector, rounds)] as const),
]);
