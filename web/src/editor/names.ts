import type { Primitive } from "./props";
import { tokensOf } from "./tokens";

export interface Name {
  label: string;
  type: "function" | "variable" | "keyword";
  /** A function's parameters, in brackets. */
  detail?: string;
  info?: string;
}

const KEYWORDS = "fn let if else for in while return break continue null true false assert print".split(" ");
const NAME = "[\\p{L}_][\\p{L}\\p{N}_]*";
/** Without this, a long word would be tried again from each of its letters. */
const WORD_START = "(?<![\\p{L}\\p{N}_])";

const namesIn = (code: string, pattern: string) =>
  [...code.matchAll(new RegExp(pattern.replace("NAME", `${WORD_START}(${NAME})`), "gu"))].map(([, label, rest]) => ({
    label: label as string,
    rest,
  }));

/** The text without its comments and strings. */
export const codeOf = (text: string) =>
  text
    .split("\n")
    .map((line) =>
      tokensOf("script", line)
        .map(({ text, kind }) => (kind === "comment" || kind === "string" ? " ".repeat(text.length) : text))
        .join(""),
    )
    .join("\n");

/** What may be written at a place in a source. It need not compile, so its names are found by their look alone. */
export function namesAt(text: string, at: number, primitives: Primitive[]): Name[] {
  const code = codeOf(text);
  const enclosing = code.slice([...code.slice(0, at).matchAll(/\bfn\b/g)].at(-1)?.index ?? 0, at);
  const local = `\\b(?:let|for)\\s+NAME(?=\\s*=|\\s+in\\b)`;
  const locals = new Set(namesIn(code, local).map(({ label }) => label));
  const parameters = /^fn\b[^(]*\(([^)]*)\)/.exec(enclosing)?.[1] ?? "";
  const topLevel = namesIn(code, "(?<=^|\\n)(?:let\\s+)?NAME\\s*=(?!=)");
  const assigned = namesIn(code, "NAME\\s*=(?!=)").filter(({ label }) => !locals.has(label));
  const names: Name[] = [
    ...KEYWORDS.map((label): Name => ({ label, type: "keyword" })),
    ...[...topLevel, ...assigned, ...namesIn(parameters, "NAME"), ...namesIn(enclosing, local)].map(
      ({ label }): Name => ({ label, type: "variable" }),
    ),
    ...namesIn(code, "\\bfn\\s+NAME\\s*(\\([^()\\n]*\\))").map(
      ({ label, rest }): Name => ({ label, type: "function", detail: rest }),
    ),
    ...primitives.map(
      ({ name, parameters, summary }): Name => ({
        label: name,
        type: "function",
        detail: `(${parameters.join(", ")})`,
        info: summary,
      }),
    ),
  ];
  return [...new Map(names.map((name) => [name.label, name])).values()];
}

/** The functions that a text defines, each described by the comment above it. */
export function functionsOf(text: string): Primitive[] {
  return [...text.matchAll(new RegExp(`((?:^//.*\\n){0,50})^fn\\s+(${NAME})\\s*\\(([^()]*)\\)`, "gmu"))].map(
    ([, comment = "", name = "", parameters = ""]) => ({
      name,
      parameters: parameters
        .split(",")
        .map((each) => each.trim())
        .filter(Boolean),
      summary: comment
        .replace(/^\/\/\s*/gm, "")
        .replaceAll("\n", " ")
        .trim(),
    }),
  );
}
