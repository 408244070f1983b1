import { parse, stringify } from "yaml";

/** A longer one stays text, for the service to refuse. Reading it at each key would be slow. */
const LONGEST_VALUE = 2000;

/** Words are kept as they are typed. Values are read as YAML would read them, and a comma makes a list. */
export const READERS = {
  words: (text: string) => text || undefined,
  value: (text: string) => (text.includes(",") && !/^\s*[{[]/.test(text) ? listIn(text) : valueIn(text)),
  list: (text: string) => (/^\s*[{[$]/.test(text) ? valueIn(text) : listIn(text)),
};

function valueIn(text: string): unknown {
  if (text.length > LONGEST_VALUE) return text;
  try {
    return parse(text, { logLevel: "error", prettyErrors: false, maxAliasCount: 0 }) ?? undefined;
  } catch {
    return text;
  }
}

function listIn(text: string): unknown {
  if (text.length > LONGEST_VALUE) return text;
  const items = text.split(/[\s,]+/).flatMap((item) => valueIn(item) ?? (item || []));
  return items.length > 0 ? items : undefined;
}

export function shown(value: unknown): string {
  if (Array.isArray(value) && value.every((item) => typeof item !== "object")) return value.join(", ");
  if (typeof value !== "object" || value === null) return String(value ?? "");
  return stringify(value, { collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0 }).trim();
}
