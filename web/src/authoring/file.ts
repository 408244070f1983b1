import { Document, isCollection, isMap, isNode, isScalar, isSeq, parseDocument, Scalar, visit } from "yaml";
import { exactNumber } from "../api/json";

export type Mapping = Record<string, unknown>;
export type Path = (string | number)[];
/** A new value for a place in the file. Undefined removes what is there. */
export type Change = [path: Path, value: unknown];
export type Edit = (...changes: Change[]) => void;

export const isMapping = (value: unknown): value is Mapping =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const mappingOf = (value: unknown): Mapping => (isMapping(value) ? value : {});

/** A file's fields stand in this order, so that one that the form adds goes where a person would put it. */
const ORDER =
  "title topic difficulty prompt collector options parameters recipe heap language script fails moments questions";
const rankOf = (key: unknown) => ORDER.split(" ").indexOf(String(isScalar(key) ? key.value : key));
const SHORT_LINE = 90;

/** A lone carriage return ends a line for the service, though not for this parser. */
const parse = (text: string) =>
  parseDocument(text.replace(/\r\n?/g, "\n"), { intAsBigInt: true, prettyErrors: false, logLevel: "error" });
const print = (document: Document) => document.toString({ lineWidth: 120, flowCollectionPadding: false });

/** What a file says, or null if it is not a YAML mapping. */
export function readFile(text: string): Mapping | null {
  try {
    const document = parse(text);
    if (document.errors.length > 0) return null;
    const reviver = (_: unknown, value: unknown) => (typeof value === "bigint" ? exactNumber(String(value)) : value);
    const data = document.toJS({ reviver, maxAliasCount: 0 }) ?? {};
    return isMapping(data) ? data : null;
  } catch {
    return null;
  }
}

export const writeFile = (fields: Mapping) =>
  editFile("", ...Object.entries(fields).map(([name, value]): Change => [[name], value]));

/** The file with some changes. Its comments and the rest of its values stay. */
export function editFile(text: string, ...changes: Change[]): string {
  // JSON would no longer be JSON after an edit, so it is first written out as YAML.
  const document: Document = parse(text.trimStart().startsWith("{") ? writeFile(readFile(text) ?? {}) : text);
  if (!isMap(document.contents)) document.contents = document.createNode({});
  for (const [path, value] of changes) {
    if (value !== undefined) put(document, path, value);
    else if (document.hasIn(path)) document.deleteIn(path);
  }
  return isMap(document.contents) && document.contents.items.length === 0 ? "" : print(document);
}

/** The file with an entry of a list moved up or down, along with its comments. */
export function moveEntry(text: string, list: string, from: number, to: number): string {
  const document: Document = parse(editFile(text));
  const entries = document.get(list);
  if (isCollection(entries)) entries.items.splice(to, 0, ...(entries.items.splice(from, 1) as never[]));
  return print(document);
}

function put(document: Document, path: Path, value: unknown) {
  const parent = path.slice(0, -1);
  const canHold: (node: unknown) => boolean = typeof path.at(-1) === "number" ? isSeq : isMap;
  if (parent.length > 0 && !canHold(document.getIn(parent))) {
    return put(document, parent, typeof path.at(-1) === "number" ? [value] : { [String(path.at(-1))]: value });
  }
  const old = document.getIn(path, true);
  const node = styled(value, path);
  if (isNode(old)) Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore });
  document.setIn(path, node);
  const { contents } = document;
  if (old === undefined && path.length === 1 && isMap(contents)) {
    const place = contents.items.findIndex(({ key }) => rankOf(key) > rankOf(path[0]));
    if (place >= 0) contents.items.splice(place, 0, ...contents.items.splice(-1));
  }
}

/** Text of several lines goes under a bar, and whatever is short goes on one line. */
function styled(value: unknown, path: Path) {
  const document = new Document(value, { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === "string" && node.value.includes("\n")) node.type = Scalar.BLOCK_LITERAL;
    },
    Collection(_, node) {
      const isQuestions = node === document.contents && path.join() === "questions";
      const plain = !isMap(node) && node.items.every(isScalar);
      const line = String(new Document(node.toJSON()));
      node.flow = !isQuestions && (plain || (line.length < SHORT_LINE && !line.includes("|")));
    },
  });
  return document.contents ?? new Scalar(null);
}
