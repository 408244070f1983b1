import { parseExactly } from "../../api/json";
import { type Entry, emptySketch, objectOf, type Sketch, type SketchObject } from "./sketch";

const WORD = String.raw`[\p{L}_][\p{L}\p{N}_']*`;
const TOKEN = new RegExp(String.raw`(?:#|//).*|@?"(?:\\.|[^"\\])*"|@[\p{L}\p{N}_]+|${WORD}|->|-?\d\w*|\S`, "gu");
const PLAIN_NAME = new RegExp(`^${WORD}$`, "u");
const KEYWORD = /^(heap|default|roots?|free|null|nil|(di)?graph|strict)$/i;

class Unreadable extends Error {
  override message = "This heap cannot be written as text that a drawing can follow.";
}

/** Reads the usual forms of docs/heaps.md, and JSON. It gives null for the rest, which only the server reads. */
export function readSketch(text: string): Sketch | null {
  try {
    return text.trimStart().startsWith("{") ? sketchOfJson(parseExactly(text)) : readText(text);
  } catch (error) {
    if (error instanceof Unreadable || error instanceof SyntaxError) return null;
    throw error;
  }
}

function readText(text: string): Sketch {
  const sketch = emptySketch();
  const mentioned: string[] = [];
  for (const line of text.split(/\r\n?|\n/)) {
    const tokens: string[] = line.match(TOKEN) ?? [];
    const comment = /^(#|\/\/)/.test(tokens.at(-1) ?? "") ? tokens.pop() : undefined;
    let object: SketchObject | undefined;
    while (tokens.length > 0) {
      const end = tokens.indexOf(";");
      object = new Statement(tokens.splice(0, end < 0 ? tokens.length : end), sketch, mentioned).read() ?? object;
      tokens.shift();
    }
    if (comment && object && !object.comment) object.comment = comment;
    else if (comment) sketch.comments.push(comment);
  }
  for (const id of mentioned) declare(sketch, id);
  return sketch;
}

function declare(sketch: Sketch, id: string): SketchObject {
  if (!objectOf(sketch, id)) sketch.objects.push({ id, fields: [] });
  return objectOf(sketch, id) as SketchObject;
}

class Statement {
  constructor(
    private readonly tokens: string[],
    private readonly sketch: Sketch,
    private readonly mentioned: string[],
  ) {}

  /** Gives the object that the statement is about, if it is about one. */
  read(): SketchObject | undefined {
    const { sketch, tokens } = this;
    const bare = tokens.length === 1 || tokens[1] === "->";
    let object: SketchObject | undefined;
    if (this.accept("root", "roots")) {
      this.accept("->", ":", "=");
      this.entries(sketch.roots);
    } else if (!bare && this.accept("heap")) {
      Object.assign(sketch, this.clauses("size", "base"));
    } else if (!bare && this.accept("default")) {
      sketch.defaultSize = this.clauses("size").size;
    } else if (!bare && this.accept("free")) {
      this.freeChunks();
    } else if (tokens.length > 0) {
      object = Object.assign(declare(sketch, this.name()), this.clauses("size", "at", "generation"));
      if (this.accept("->", ":")) this.entries(object.fields);
    }
    if (tokens.length > 0) throw new Unreadable();
    return object;
  }

  private freeChunks() {
    this.sketch.free ??= [];
    if (this.accept("none")) return;
    do {
      this.accept("size");
      const [size, { at }] = [this.amount(), this.clauses("at")];
      if (at === undefined) throw new Unreadable();
      this.sketch.free.push({ size, at });
    } while (this.accept(","));
  }

  /** In A -> B -> C, and in A -> B, B -> C, the later entries are another object's. */
  private entries(first: Entry[]) {
    const bracketed = this.accept("[");
    let entries = first;
    while (this.tokens.length > 0 && this.tokens[0] !== "]") {
      const ofRoots = entries === this.sketch.roots;
      const entry = this.entry(ofRoots ? [":", "=", "->"] : [":", "="]);
      entries.push(entry);
      if (entry.to !== undefined && this.accept("->")) {
        entries = declare(this.sketch, entry.to).fields;
      } else if (!this.accept(",")) {
        break;
      } else if (!ofRoots && this.tokens[1] === "->") {
        if (KEYWORD.test(this.tokens[0] ?? "")) throw new Unreadable();
        entries = declare(this.sketch, this.name()).fields;
        this.accept("->");
      }
    }
    if (bracketed && !this.accept("]")) throw new Unreadable();
  }

  private entry(afterName: string[]): Entry {
    const name = afterName.includes(this.tokens[1] ?? "") ? this.name() : undefined;
    if (name !== undefined) this.accept(...afterName);
    if (this.accept("null", "nil")) return { name, data: "null" };
    if (/^-?\d/.test(this.tokens[0] ?? "")) return { name, data: this.tokens.shift() };
    const to = this.name();
    this.mentioned.push(to);
    return { name, to };
  }

  private clauses<Word extends string>(...words: Word[]): Partial<Record<Word, number>> {
    const found: Partial<Record<Word, number>> = {};
    for (let word = this.accept(...words); word; word = this.accept(...words)) found[word] = this.amount();
    return found;
  }

  private amount(): number {
    this.accept("=", ":");
    const amount = Number(this.tokens.shift()?.replaceAll("_", ""));
    if (!Number.isSafeInteger(amount) || amount < 0) throw new Unreadable();
    return amount;
  }

  private name(): string {
    const token = this.tokens.shift() ?? "";
    if (/^@?".*"$/.test(token)) return token.replace(/^@?"|"$/g, "").replace(/\\(["'\\])/g, "$1");
    if (/^@./.test(token)) return token.slice(1);
    if (!PLAIN_NAME.test(token)) throw new Unreadable();
    return token;
  }

  private accept<Word extends string>(...words: Word[]): Word | undefined {
    const word = words.find((each) => each === this.tokens[0]?.toLowerCase());
    if (word) this.tokens.shift();
    return word;
  }
}

type Content = string | number | bigint | null;
type Slot = Content | { name?: string | null; value: Content };

/** A heap as a request or a result writes it. */
export interface JsonHeap {
  size?: number;
  base?: number;
  objects: { id: string; size?: number; address?: number; generation?: number; fields?: Slot[] }[];
  roots?: Slot[];
  free?: { address: number; size: number }[];
}

/** JSON that was typed may hold anything, so each value is checked before it is drawn. */
function checked<T>(value: T, isSound: boolean): T {
  if (!isSound) throw new Unreadable();
  return value;
}

const listOf = <T>(list: T[]) => checked(list, Array.isArray(list));
const recordsOf = <T>(list: T[]) => listOf(list).map((each) => checked(each, typeof each === "object" && !!each));
const nameOf = (name: string) => checked(name, typeof name === "string" && /^.*$/.test(name));
const amountOf = (amount: number) => checked(amount, Number.isSafeInteger(amount) && amount >= 0);
const optional = (amount?: number) => (amount == null ? undefined : amountOf(amount));

function entryOf(slot: Slot): Entry {
  const { name, value } = slot !== null && typeof slot === "object" ? slot : { name: null, value: slot };
  const named = { name: name == null ? undefined : nameOf(name) };
  if (typeof value === "string") return { ...named, to: nameOf(value) };
  return {
    ...named,
    data: String(checked(value, value === null || typeof value === "bigint" || Number.isSafeInteger(value))),
  };
}

export function sketchOfJson({ size, base, objects, roots = [], free }: JsonHeap): Sketch {
  return {
    comments: [],
    size: optional(size),
    base: optional(base),
    roots: listOf(roots).map(entryOf),
    objects: recordsOf(objects).map(({ id, size, address, generation, fields = [] }) => ({
      id: nameOf(id),
      size: optional(size),
      at: optional(address),
      generation: optional(generation),
      fields: listOf(fields).map(entryOf),
    })),
    free:
      free == null
        ? undefined
        : recordsOf(free).map(({ address, size }) => ({ size: amountOf(size), at: amountOf(address) })),
  };
}

/** The text notation, with a line for each root and object. */
export function writeSketch({ comments, size, base, defaultSize, roots, objects, free }: Sketch): string {
  const clauses = (amounts: Record<string, number | undefined>) =>
    Object.entries(amounts).flatMap(([word, amount]) => (amount == null ? [] : [` ${word} ${amount}`]));
  const line = (start: string, rest: string[]) => (rest.length > 0 ? [start + rest.join("")] : []);
  const entry = (sign: string) => (each: Entry) =>
    (each.name === undefined ? "" : spelt(each.name) + sign) + (each.to === undefined ? each.data : spelt(each.to));
  return [
    ...comments,
    ...line("heap", clauses({ size, base })),
    ...line("default", clauses({ size: defaultSize })),
    ...roots.map(entry(" -> ")).map((root) => `root ${root}`),
    ...objects.map(({ id, size, at, generation, fields, comment }) =>
      [
        spelt(id),
        ...clauses({ size, at, generation }),
        ...line(" -> ", fields.length > 0 ? [fields.map(entry(": ")).join(", ")] : []),
        comment ? `  ${comment}` : "",
      ].join(""),
    ),
    ...(free ? [`free ${free.map(({ size, at }) => `${size} at ${at}`).join(", ") || "none"}`] : []),
  ].join("\n");
}

const spelt = (name: string) =>
  PLAIN_NAME.test(name) && !KEYWORD.test(name) ? name : `"${name.replace(/["\\]/g, "\\$&")}"`;
