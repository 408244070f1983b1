import { needsSource, type Setup } from "../../api/collectors";
import { ApiError, messageOf } from "../../api/http";
import { parseExactly, stringifyExactly } from "../../api/json";
import type { Lines, RunRequest } from "../../api/runs";

/** A scenario as it stands in the editors. */
export interface Draft extends Setup {
  title?: string;
  watchFor?: string;
  heap: string;
  script: string;
  /** Left out, the service tells Java from a script by itself. */
  language?: string;
  schedule?: string;
  /** The user's own collector, which is kept while another is chosen. */
  source?: string;
}

export const EMPTY_DRAFT: Draft = { heap: "", script: "", collector: "", options: {} };

export const textOf = (text: Lines | undefined) => (Array.isArray(text) ? text.join("\n") : (text ?? ""));

export function draftOf(request: RunRequest): Draft {
  const { title, watchFor, heap, script, language, source, collector, options } = request;
  const schedule = [request.schedule ?? []].flat().join(" ");
  const heapText = heap && typeof heap === "object" && !Array.isArray(heap) ? layoutText(heap) : textOf(heap as Lines);
  return {
    title,
    watchFor: watchFor ?? undefined,
    heap: heapText,
    script: textOf(script),
    language: language ?? undefined,
    schedule,
    source: source == null ? undefined : textOf(source),
    collector,
    options: options ?? {},
  };
}

/** JSON with a line for each object, root and free chunk. A row of cells stays a row. */
function layoutText(layout: object): string {
  const members = Object.entries(layout).map(([name, value]) => {
    const lines =
      Array.isArray(value) &&
      value.some((item) => item && typeof item === "object") &&
      value.map((item) => `    ${stringifyExactly(item)}`).join(",\n");
    return `  ${JSON.stringify(name)}: ${lines ? `[\n${lines}\n  ]` : stringifyExactly(value)}`;
  });
  return `{\n${members.join(",\n")}\n}`;
}

/** Throws an ApiError if the heap is written in JSON that does not parse. */
export function requestOf(draft: Draft): RunRequest {
  const { title, watchFor, heap, script, language, schedule, source, collector, options } = draft;
  return {
    title,
    watchFor,
    heap: heap.trimStart().startsWith("{") ? parseLayout(heap) : heap.trim() ? heap : undefined,
    script: script.trim() ? script : undefined,
    language,
    schedule: schedule?.trim() || undefined,
    collector,
    options,
    source: needsSource(collector) ? source : undefined,
  };
}

function parseLayout(text: string): object {
  try {
    return parseExactly(text);
  } catch (error) {
    const message = `The heap is not valid JSON: ${messageOf(error)}`;
    const [, line = 1, column = 1] = /line (\d+) column (\d+)/.exec(message) ?? [];
    throw new ApiError(message, 400, [{ message, pointer: "/heap", line: Number(line), column: Number(column) }]);
  }
}

/** An example's line on what to watch for may not hold once it is changed, nor its title under another collector. */
export function edited(draft: Draft, change: Partial<Draft>): Draft {
  const sameCollector = (change.collector ?? draft.collector) === draft.collector;
  const title = draft.title && sameCollector ? `${draft.title.replace(/ \(edited\)$/, "")} (edited)` : undefined;
  return { ...draft, title, watchFor: undefined, ...change };
}
