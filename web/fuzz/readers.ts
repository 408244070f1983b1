import assert from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import fc, { type Arbitrary } from "fast-check";
import { parse as parseYaml } from "yaml";
import type { Collector } from "../src/api/collectors";
import { parseExactly, stringifyExactly } from "../src/api/json";
import { editFile, moveEntry, readFile } from "../src/authoring/file";
import { FileSchema } from "../src/authoring/schema";
import { suggest } from "../src/authoring/suggestions";
import { READERS as FORM_READERS, shown } from "../src/authoring/values";
import { functionsOf, namesAt } from "../src/editor/names";
import { looksLikeJava, tokensOf } from "../src/editor/tokens";
import { answerText, namedObjects } from "../src/exercise/answers";
import type { ObjectsInput } from "../src/exercise/types";
import { readLesson } from "../src/learn/lesson";
import { fileIn, hashOf } from "../src/learn/link";
import { drawMarkdown } from "../src/manual/Markdown";
import { graphOfSketch, layOut } from "../src/player/draw/layout";
import { readSketch, writeSketch } from "../src/player/draw/notation";
import { addObject, growToFit } from "../src/player/draw/sketch";
import { draftIn } from "../src/player/edit/files";
import { optionsInWords } from "../src/player/edit/SetupForm";
import { MOST_SLIDES, readSteps } from "../src/player/share/steps";
import { requestOf } from "../src/player/workspace/draft";
import { applyAll } from "../src/trace/apply";
import { readState } from "../src/trace/packedState";
import { damagedDocument, damagedJson, damagedText } from "./inputs";

export interface Reader {
  inputs: Arbitrary<string>;
  /** Reads a text, and then does with the result what a page would do next. */
  read(text: string): void;
  /** What its own errors say. A reader without this never throws. */
  refusal?: RegExp;
}

const textOf = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

const filesIn = (folder: string, ending: string) =>
  readdirSync(new URL(folder, import.meta.url))
    .filter((name) => name.endsWith(ending))
    .map((name) => textOf(folder + name));

const REQUESTS = filesIn("../../examples/", ".json");
const LESSONS = filesIn("../../lessons/", ".yaml");
const EXERCISES = filesIn("../../examples/exercises/", ".yaml");
/** Answers of the packed-state route, each with the changes of the next few steps. */
const TRACES = textOf("traces.jsonl").trim().split("\n");
const SCHEMA = new FileSchema(JSON.parse(textOf("../public/exercise.schema.json")));
const COLLECTORS = [{ name: "cheney", options: [{ name: "toSpace", type: "integer" }] }] as Collector[];

const textsOf = (field: string): string[] =>
  REQUESTS.map((text) => [JSON.parse(text)[field]].flat())
    .filter((lines) => typeof lines[0] === "string")
    .map((lines) => lines.join("\n"));

const LAYOUT = {
  size: 40,
  base: 8,
  roots: ["A", { name: "X", value: "B" }],
  objects: [
    { id: "A", size: 4, address: 8, generation: 0, fields: ["B", null, 7, { name: "next", value: "A" }] },
    { id: "B" },
  ],
  free: [{ address: 20, size: 10 }],
};

// These read the page's address as they load.
const place = new URL("http://localhost/");
Object.assign(globalThis, { location: place, addEventListener: () => {} });
const { linkTo, readAddress } = await import("../src/player/workspace/address");

export const READERS: Record<string, Reader> = {
  heap: {
    inputs: fc.oneof(
      damagedText(textsOf("heap"), ["root ", "heap ", "free ", " size ", " at ", "default ", " generation "]),
      damagedDocument([JSON.stringify(LAYOUT)]),
    ),
    read(text) {
      const sketch = readSketch(text);
      if (!sketch) return;
      const written = writeSketch(sketch);
      assert(readSketch(written), "what is written cannot be read again");
      if (sketch.objects.length > 12) return;
      layOut(graphOfSketch(sketch), new Map(), { width: 600, height: 400 });
      addObject(sketch);
      growToFit(sketch, 0);
    },
  },
  request: {
    inputs: damagedDocument(REQUESTS),
    read(text) {
      const { options, ...texts } = draftIn(text, "a.json", "cheney");
      for (const [name, value] of Object.entries(texts)) assert(value === undefined || typeof value === "string", name);
      optionsInWords(options);
      stringifyExactly(requestOf({ ...texts, options }));
    },
    refusal:
      /^a\.json cannot be read as a request \(\.json\) and is not a \.trace file: (it |its |.*JSON)|^The heap is not valid JSON/s,
  },
  lesson: {
    inputs: damagedDocument(LESSONS, parseYaml),
    read(text) {
      for (const { say, run } of readLesson(text).parts) {
        drawMarkdown({ text: say });
        if (run) stringifyExactly(run);
      }
    },
    refusal: /^(The lesson|A lesson|The file is not YAML|Part \d|practice must)/,
  },
  "lesson link": {
    inputs: damagedText(LESSONS.map(hashOf)),
    read: (hash) => void fileIn(hash),
    refusal: /^(This link does not hold|A lesson may have)/,
  },
  markdown: {
    inputs: damagedText(
      filesIn("../../docs/", ".md").flatMap((page) => page.split("\n#").map((section) => section.slice(0, 1500))),
      ["> ", "* ", "1. ", "**", "](", "![", "```"],
    ),
    read: (text) => void drawMarkdown({ text }),
  },
  exercise: {
    inputs: damagedDocument(EXERCISES, parseYaml),
    read(text) {
      if (!readFile(text)) return;
      const edited = editFile(text, [["prompt"], undefined], [["title"], "New"], [["questions", 0, "kind"], "live"]);
      assert.equal(readFile(edited)?.title, "New");
      moveEntry(edited, "questions", 0, 1);
    },
  },
  completion: {
    inputs: damagedText(
      EXERCISES.flatMap((text) =>
        [...text.matchAll(/\b(kind|fit|collector)\b/g)].map(
          ({ index }) => `${text.slice(0, index)}^${text.slice(index + 4)}`,
        ),
      ),
    ),
    read(text) {
      const at = Math.max(0, text.indexOf("^"));
      suggest(text, at, at + 1, SCHEMA, COLLECTORS);
    },
  },
  "form value": {
    inputs: damagedText(["1, 2, three", "{from: 1, to: $size}", "[A, {b: [c]}]", "$fit", "0x10"]),
    read(text) {
      for (const read of Object.values(FORM_READERS)) {
        shown(read(text));
        assert(readFile(editFile("title: A\n", [["options", "fit"], read(text)])), "the form cannot read its own file");
      }
    },
  },
  source: {
    inputs: damagedText([...textsOf("script"), ...textsOf("source")], ["fn ", "let ", "class ", "for ", "int "]),
    read(text) {
      for (const line of text.split("\n")) {
        const tokens = tokensOf(looksLikeJava(line) ? "java" : "script", line);
        assert.equal(tokens.map((token) => token.text).join(""), line);
      }
      looksLikeJava(text);
      namesAt(text, text.length >> 1, []);
      functionsOf(text);
    },
  },
  answer: {
    inputs: damagedText(["A, b -> {C}", "none"]),
    read: (text) => void answerText(namedObjects(text, { choices: ["A", "B"] } as ObjectsInput)),
  },
  steps: {
    inputs: damagedText(["0, 4-7, 12", "1 to 9; 3..5"]),
    read(text) {
      const steps = readSteps(text, 1000);
      assert(steps.length <= MOST_SLIDES && steps.every((step) => Number.isInteger(step) && step <= 1000));
    },
    refusal: /is not a step or|runs backwards|^there is no step|^choose at most|^no step is/,
  },
  address: {
    inputs: damagedText(["run=1f0e&vs=77ab&step=12&embed", "example=baker&step=0&present=1"], ["9", "%", "%ff"]),
    read(query) {
      place.search = query;
      const address = readAddress();
      assert(address.step === undefined || (Number.isSafeInteger(address.step) && address.step >= 0));
      place.href = linkTo(address);
      assert.deepEqual(readAddress(), address);
    },
  },
  json: {
    inputs: damagedText([...REQUESTS.slice(0, 5), '{"cells": [4611686018427387903, -1.5e3, {"a": 1, "b": "c"}]}']),
    read(text) {
      parseExactly(text);
    },
    refusal: /JSON|^Duplicate key/,
  },
  trace: {
    inputs: damagedJson(TRACES.map((line) => JSON.parse(line))),
    read(text) {
      const { state: packed, events } = JSON.parse(text) ?? {};
      const state = readState(packed);
      const steps = Array.isArray(events) ? events.filter((event) => typeof event?.step === "number") : [];
      for (const undo of steps.map((event) => applyAll(state, event)).reverse()) undo();
    },
    refusal: /^The (run's state is damaged|trace has a change|trace is damaged)/,
  },
};
