import { parse } from "yaml";
import type { RunRequest } from "../api/runs";
import { PREDICTABLE } from "../player/predict/question";

export const MOST_CHARACTERS = 50_000;
const MOST_PARTS = 50;
const MOST_RUNS = 6;
const MOST_TIMES = 20;

/** A place in a run. All but the first two are looked for from where the lesson stands. */
export type Place = "start" | "end" | { line: number } | { phase: string } | { kind: string };

export interface Choice {
  answer: string;
  right: boolean;
  because: string;
}

export interface Part {
  say: string;
  /** The run that this part starts. The first part always has one. */
  run?: RunRequest;
  show?: Place;
  predict?: { kind: string; times: number };
  quiz?: { ask: string; choices: Choice[]; reveal?: Place };
}

export interface Lesson {
  title: string;
  parts: Part[];
  /** The id of an exercise in the bank. */
  practice?: string;
}

type Fields = Record<string, unknown>;

/** Throws an error that says where the file is wrong, and why. */
export function readLesson(text: string): Lesson {
  requireShort(text.length);
  const file = fieldsOf(withoutCycles(parseYaml(text)), "The lesson", ["title", "summary", "run", "parts", "practice"]);
  const title = textOf(file.title, "The lesson's title");
  const first = mapOf(file.run, "The lesson's run");
  const parts = listOf(file.parts, "The lesson's parts", MOST_PARTS).map((part, index) => readPart(part, index, first));
  if (parts.filter(({ run }) => run).length > MOST_RUNS)
    throw new Error(`A lesson may have at most ${MOST_RUNS} runs.`);
  return { title, parts, practice: file.practice === undefined ? undefined : textOf(file.practice, "practice") };
}

export function requireShort(characters: number) {
  if (characters > MOST_CHARACTERS) {
    throw new Error(`A lesson may have at most ${MOST_CHARACTERS.toLocaleString("en-US")} characters.`);
  }
}

function parseYaml(text: string): unknown {
  try {
    return parse(text, { logLevel: "error" });
  } catch (error) {
    const [reason = ""] = (error as Error).message.split(/:?\n/);
    throw new Error(`The file is not YAML. ${reason}. A text that has a colon or several lines needs a | before it.`);
  }
}

function withoutCycles(value: unknown): unknown {
  try {
    JSON.stringify(value);
    return value;
  } catch {
    throw new Error("The lesson has an alias inside its own anchor.");
  }
}

function readPart(value: unknown, index: number, firstRun: Fields): Part {
  const where = `Part ${index + 1}`;
  const part = fieldsOf(value, where, ["say", "run", "show", "predict", "times", "ask", "choices", "reveal"]);
  const asks = [part.ask, part.choices, part.reveal].some((field) => field !== undefined);
  const predicts = part.predict !== undefined || part.times !== undefined;
  if (asks && predicts) throw new Error(`${where} may either predict or ask, but not both.`);
  const changes = part.run === undefined ? undefined : mapOf(part.run, `${where}: run`);
  return {
    say: textOf(part.say, `${where}: say`),
    // The service checks a request, and its faults are shown when the run is refused.
    run: changes || index === 0 ? ({ ...firstRun, ...changes } as unknown as RunRequest) : undefined,
    show: placeOf(part.show, `${where}: show`),
    predict: predicts ? readPrediction(part, where) : undefined,
    quiz: asks ? readQuiz(part, where) : undefined,
  };
}

function readPrediction({ predict: kind, times = 1 }: Fields, where: string): Part["predict"] {
  if (typeof kind !== "string" || !PREDICTABLE.includes(kind)) {
    throw new Error(`${where}: predict must be one of ${PREDICTABLE.join(", ")}.`);
  }
  if (typeof times !== "number" || !Number.isInteger(times) || times < 1 || times > MOST_TIMES) {
    throw new Error(`${where}: times must be a whole number from 1 to ${MOST_TIMES}.`);
  }
  return { kind, times };
}

function readQuiz(part: Fields, where: string): Part["quiz"] {
  const choices = listOf(part.choices, `${where}: choices`, 8).map((value, index): Choice => {
    const place = `${where}, choice ${index + 1}`;
    const choice = fieldsOf(value, place, ["answer", "right", "because"]);
    return {
      answer: textOf(choice.answer, `${place}: answer`),
      right: choice.right === true,
      because: textOf(choice.because, `${place}: because`),
    };
  });
  if (!choices.some(({ right }) => right)) throw new Error(`${where}: one of the choices needs "right: true".`);
  return { ask: textOf(part.ask, `${where}: ask`), choices, reveal: placeOf(part.reveal, `${where}: reveal`) };
}

function placeOf(value: unknown, where: string): Place | undefined {
  if (value === undefined || value === "start" || value === "end") return value;
  const { line, phase, kind, ...others } = (value ?? {}) as Fields;
  if (Object.keys(others).length === 0 && Object.keys(value ?? {}).length === 1) {
    if (typeof line === "number") return { line };
    if (typeof phase === "string") return { phase };
    if (typeof kind === "string") return { kind };
  }
  throw new Error(`${where} must be start, end, or a place such as {line: 2}, {phase: sweep} or {kind: free}.`);
}

function mapOf(value: unknown, where: string): Fields {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Fields;
  throw new Error(`${where} must be a set of fields, each written as "name: value".`);
}

function fieldsOf(value: unknown, where: string, known: string[]): Fields {
  const fields = mapOf(value, where);
  const unknown = Object.keys(fields).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`${where} has no field "${unknown}". Its fields are ${known.join(", ")}.`);
  return fields;
}

function listOf(value: unknown, where: string, most: number): unknown[] {
  if (Array.isArray(value) && value.length > 0 && value.length <= most) return value;
  throw new Error(`${where} must be a list of 1 to ${most} entries.`);
}

function textOf(value: unknown, where: string): string {
  if (typeof value === "number" || (typeof value === "string" && value.trim())) return String(value).trim();
  throw new Error(`${where} must be a text.`);
}
