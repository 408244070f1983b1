export type Language = "heap" | "script" | "source" | "java" | "yaml" | "listing";

export interface Token {
  text: string;
  kind: "comment" | "string" | "number" | "keyword" | null;
}

const KEYWORDS: Record<Language, RegExp> = {
  heap: /^(heap|default|root|size|base|at|free|generation|null|cells|tags|digraph)$/,
  script:
    /^(fn|let|if|else|for|in|while|return|break|continue|new|size|null|gc|free|unlink|delete|assert|print|region|link|malloc|thread|finalize|with)$/,
  // A collector or an allocator, in which size and free are ordinary names.
  source: /^(fn|let|if|else|for|in|while|return|break|continue|null|true|false|assert|print)$/,
  java: /^(abstract|boolean|break|byte|case|catch|char|class|continue|default|do|double|else|extends|false|final|finally|float|for|if|implements|import|instanceof|int|interface|long|new|null|package|private|protected|public|return|short|static|super|switch|this|throws?|true|try|var|void|while)$/,
  listing: /^(for|while|until|if|else|return|repeat)$/,
  yaml: /^(true|false|null)$/,
};

/** The token with which the rest of a line begins. It is for colour only: the server does the parsing. */
export function tokenAt(language: Language, rest: string): Token {
  if (rest.startsWith(language === "yaml" ? "#" : "//")) return { text: rest, kind: "comment" };
  const comment = language === "java" && /^(\/\*.*?(\*\/|$)|\*\/)/.exec(rest);
  if (comment) return { text: comment[0], kind: "comment" };
  const text = /^(?:"(?:[^"\\]|\\.)*"?|[\p{L}\p{N}_]+|\s+|.)/su.exec(rest)?.[0] ?? rest;
  if (text.startsWith('"')) return { text, kind: "string" };
  if (/^\d/.test(text)) return { text, kind: "number" };
  const isKey = language === "yaml" && rest[text.length] === ":";
  return { text, kind: isKey || KEYWORDS[language].test(text) ? "keyword" : null };
}

/** By a class, a typed declaration or a use of System. This too is for colour only. */
export const looksLikeJava = (text: string) =>
  /\bclass\s+\w[^\n{]{0,300}(\n\s*)?\{|\bSystem\.(gc|out)\b|^[ \t]*(int|boolean|[A-Z]\w*)(\[\])* +\w+ *[=;]/m.test(
    text,
  );

/** Lines are coloured one by one, so the inside of a long comment is known only by its leading star. */
export const continuesComment = (language: Language, line: string) => language === "java" && /^\s*\*( |$)/.test(line);

export function tokensOf(language: Language, line: string): Token[] {
  if (continuesComment(language, line)) return [{ text: line, kind: "comment" }];
  const tokens: Token[] = [];
  for (let at = 0; at < line.length; ) {
    const token = tokenAt(language, line.slice(at));
    tokens.push(token);
    at += token.text.length;
  }
  return tokens;
}
