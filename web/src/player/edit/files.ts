import { messageOf } from "../../api/http";
import { parseExactly, stringifyExactly } from "../../api/json";
import type { RunRequest } from "../../api/runs";
import { download } from "../../site/download";
import { type Draft, draftOf, requestOf } from "../workspace/draft";

/** Text as editors save it: UTF-8, or UTF-16 with a byte-order mark. */
export function decode(bytes: Uint8Array): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

export const readText = async (file: File) => decode(new Uint8Array(await file.arrayBuffer()));

const isText = (value: unknown) => typeof value === "string";
const isLines = (value: unknown) => [value].flat().every(isText);
const isPlain = (value: unknown) => [value].flat().every((each) => each === null || typeof each !== "object");
const isMapping = (value: unknown) => typeof value === "object" && !Array.isArray(value);

const FORMS: Record<string, [fits: (value: unknown) => boolean, form: string]> = {
  heap: [(heap) => isLines(heap) || isMapping(heap), "text or a layout"],
  script: [isLines, "text"],
  source: [isLines, "text"],
  watchFor: [isText, "text"],
  language: [isText, "text"],
  collector: [isText, "text"],
  schedule: [isPlain, "text or a list"],
  options: [(options) => isMapping(options) && Object.values(options as object).every(isPlain), "a set of options"],
};

const unreadable = (name: string, error: unknown) =>
  new Error(`${name} cannot be read as a request (.json) and is not a .trace file: ${messageOf(error)}`);

export async function readDraft(file: File, collector: string): Promise<Draft> {
  const text = await readText(file).catch((error) => Promise.reject(unreadable(file.name, error)));
  return draftIn(text, file.name, collector);
}

/** Reads a request file. Beyond what the editors need, its fields are left for the server to judge. */
export function draftIn(text: string, name: string, collector: string): Draft {
  try {
    const request = parseExactly<RunRequest>(text);
    if (!(request?.heap || request?.script || request?.collector)) {
      throw new Error("it has no heap, script or collector");
    }
    for (const [field, [fits, form]] of Object.entries(FORMS)) {
      const value = request[field as keyof RunRequest];
      if (value != null && !fits(value)) throw new Error(`its "${field}" is not ${form}`);
    }
    const title = typeof request.title === "string" ? request.title : name;
    return draftOf({ ...request, title, collector: (request.collector ?? collector).toLowerCase() });
  } catch (error) {
    throw unreadable(name, error instanceof RangeError ? "it is nested too deeply" : error);
  }
}

export function saveDraft(draft: Draft) {
  const text = `${stringifyExactly(requestOf(draft), 2)}\n`;
  download("scenario.json", new Blob([text], { type: "application/json" }));
}
