import { isPair, isSeq, parseDocument, visit } from "yaml";
import type { Collector } from "../api/collectors";
import { type Mapping, mappingOf, type Path } from "./file";
import type { FileSchema, Rule } from "./schema";

export interface Suggestion {
  label: string;
  apply?: string;
  info?: string;
}

/** Stands in for the word at the cursor, so that the parser can say where in the file that is. */
const MARK = "cursorIsHere";
const SEVERAL_LINES = ["heap", "script", "starter", "solution", "given"];

/** What may be typed in place of the word that runs from one offset to another. */
export function suggest(
  text: string,
  from: number,
  to: number,
  schema: FileSchema,
  collectors: Collector[],
): Suggestion[] {
  const [before, after] = [text.slice(0, from), text.slice(to)];
  const hasColon = /^[ ]*:/.test(after);
  const beginsALine = /(^|\n)[ ]*(- +)?$/.test(before);
  const place = placeOfMark(before + MARK + (beginsALine && !hasColon ? ": 0" : "") + after);
  if (!place) return [];

  const { file } = place;
  const rule = ruleAt(file, place.path, schema, collectors);
  if (!place.isName) return values(rule, schema);
  const present = mappingOf(valueAt(file, place.path));
  return Object.entries(schema.fields(rule, present))
    .filter(([name]) => !(name in present))
    .map(([name, field]) => ({
      label: name,
      apply: hasColon ? name : `${name}: ${beginsALine && SEVERAL_LINES.includes(name) ? "|" : ""}`,
      info: schema.describe(field),
    }));
}

function placeOfMark(text: string): { file: Mapping; path: Path; isName: boolean } | undefined {
  try {
    const document = parseDocument(text, { logLevel: "silent", prettyErrors: false });
    let place: { path: Path; isName: boolean } | undefined;
    visit(document, {
      Scalar(key, node, ancestors) {
        if (node.value !== MARK) return;
        const path = ancestors.flatMap((each, depth): Path => {
          if (isSeq(each)) return [each.items.indexOf(ancestors[depth + 1] ?? node)];
          return isPair(each) ? [String(each.key)] : [];
        });
        place = key === "key" ? { path: path.slice(0, -1), isName: true } : { path, isName: false };
      },
    });
    return place && { ...place, file: mappingOf(document.toJS({ maxAliasCount: -1 })) };
  } catch {
    // The parser throws at an alias with no anchor, and at nesting that overflows the stack.
    return undefined;
  }
}

const valueAt = (file: Mapping, path: Path) => path.reduce<unknown>((value, step) => (value as Mapping)?.[step], file);

function values(rule: Rule, schema: FileSchema): Suggestion[] {
  if (schema.takes(rule, "boolean")) return [{ label: "true" }, { label: "false" }];
  return schema.choices(rule).map(([label, info]) => ({ label, info }));
}

/** The schema leaves options open. They come from the service's own list, for the collector that is named nearest. */
function ruleAt(file: Mapping, path: Path, schema: FileSchema, collectors: Collector[]): Rule {
  const depth = path.indexOf("options");
  if (depth < 0) return schema.at(file, path);
  const named = mappingOf(valueAt(file, path.slice(0, depth))).collector ?? file.collector;
  const options = collectors.find(({ name }) => name === named)?.options ?? [];
  const properties: Record<string, Rule> = {};
  for (const { name, type, description, choices } of options) {
    properties[name] = {
      type,
      description,
      anyOf: choices?.map((each) => ({ const: each.value, title: each.description })),
    };
  }
  return path.length === depth + 1 ? { properties } : (properties[String(path[depth + 1])] ?? {});
}
