import { grouped } from "../format";
import type { Track } from "../time/track";

export const MOST_SLIDES = 200;

/** Reads a list such as "0, 4-7, 12". */
export function readSteps(text: string, last: number): number[] {
  const parts = text
    .replace(/\s+/g, " ")
    .replace(/ ?(?:[-–]|\.\.|to) ?/g, "-")
    .split(/[\s,;]+/);
  const steps: number[] = [];
  for (const part of parts.filter(Boolean)) {
    const range = /^(\d+)(?:-(\d+))?$/.exec(part);
    if (!range) throw new Error(`"${part}" is not a step or a range of steps, such as 4 or 4-7.`);
    const [from, to] = [Number(range[1]), Number(range[2] ?? range[1])];
    if (to < from) throw new Error(`the range ${part} runs backwards.`);
    if (to > last) throw new Error(`there is no step ${to}. The last is ${last}.`);
    if (steps.length + to - from >= MOST_SLIDES) throw new Error(`choose at most ${grouped(MOST_SLIDES)} steps.`);
    for (let step = from; step <= to; step++) steps.push(step);
  }
  if (steps.length === 0) throw new Error("no step is chosen.");
  return steps;
}

/** The start, the first step of each phase, and the end; or as many of them as make a deck. */
export async function phaseSteps(track: Track): Promise<number[]> {
  const steps = [0];
  for (let step = 0; step < track.length && steps.length < MOST_SLIDES; steps.push(step)) {
    step = Math.max(step + 1, await track.phaseFrom(step, 1));
  }
  return steps;
}
