import { exactNumber } from "../api/json";
import { Column, requireLength } from "./Column";
import type { BankShape, TraceEvent, Word } from "./events";
import { type Fields, KIND, NOBODY, REVERSED } from "./Fields";
import type { ObjectColumns } from "./HeapObject";
import { Ids } from "./Ids";
import { ABSENT, ObjectTable } from "./ObjectTable";
import type { Bank, Cell, Chunk, Ghost, HeapState, Listed, Notes, Space, Stack } from "./state";
import { note } from "./undo";
import { Unpacker, unpack } from "./unpack";

type Table<Name extends string> = Record<Name, string> & { count: number };

type Values = Table<"kinds" | "integers" | "targets" | "offsets"> & { largeIntegers: string[] };

/** The answer of the packed-state route. */
export interface PackedState
  extends Pick<HeapState, "globals" | "stack" | "frames" | "phase" | "thread" | "collections" | "calls"> {
  step: number;
  /** The step's own event, where the server had it at hand. */
  event?: TraceEvent;
  ids: Table<"prefixes" | "numbers"> & { prefixTexts: string[] };
  objects: Table<"addresses" | "sizes" | "states" | "shapes" | "fieldCounts"> & {
    shapeNames: (string | null)[][];
    fields: Values;
    attributes: Record<string, Table<"objects" | "values">>;
  };
  ghosts: Table<"objects" | "addresses" | "sizes" | "to"> & { forwardingIn: string | null };
  free: Table<"groups" | "addresses" | "sizes" | "bins"> & { binNames: (string | null)[] };
  lists: Record<string, Values>;
  spaces: Space[];
  pointers: Record<string, number>;
  /** The running thread's stack is not repeated here. */
  threads: (Partial<Stack> & { name: string })[];
  banks: (BankShape & {
    cells: Table<"addresses" | "kinds" | "numbers" | "texts" | "steps"> & { words: (string | null)[] };
  })[];
  labels: Table<"objects" | "fields" | "names" | "texts"> & { words: string[] };
  weak: { id: string; edges: Record<string, string | null> }[];
  facts: Record<string, Record<string, string>>;
}

export function readState(packed: PackedState): HeapState {
  try {
    return stateOf(packed);
  } catch (cause) {
    throw new Error("The run's state is damaged, and cannot be shown.", { cause });
  }
}

function stateOf(packed: PackedState): HeapState {
  const { globals, stack, frames, phase, thread, collections, calls } = packed;
  const { count, prefixTexts, prefixes, numbers } = packed.ids;
  const ids = new Ids(prefixTexts, unpack(prefixes, count), unpack(numbers, count));
  const columns = readColumns(packed.objects, count);
  return {
    objects: new ObjectTable(ids, columns, readValues(packed.objects.fields, columns.addresses), packed.objects.count),
    globals,
    stack,
    frames,
    free: readChunks(packed.free),
    ghosts: readGhosts(packed.ghosts),
    spaces: new Map(packed.spaces.map((space) => [space.name, space])),
    pointers: new Map(Object.entries(packed.pointers)),
    lists: new Map(Object.entries(packed.lists).map(([name, list]) => [name, readList(list, columns.addresses)])),
    phase,
    thread,
    threads: packed.threads.map((each) => ({ stack, frames, ...each })),
    collections,
    calls,
    banks: packed.banks.map(readBank),
    ...readLabels(packed.labels, columns.firstFields),
    weak: new Map(
      packed.weak.map(({ id, edges }) => [
        id,
        new Map(Object.entries(edges).map(([name, target]) => [name, { target }])),
      ]),
    ),
    facts: new Map(Object.entries(packed.facts).map(([about, facts]) => [about, new Map(Object.entries(facts))])),
  };
}

function readBank({ cells: packed, ...shape }: PackedState["banks"][number]): Bank {
  const [addresses, kinds, numbers] = [
    new Unpacker(packed.addresses),
    new Unpacker(packed.kinds),
    new Unpacker(packed.numbers),
  ];
  const [texts, steps] = [new Unpacker(packed.texts), new Unpacker(packed.steps)];
  const wordOf = (kind: number, number: number): Word => {
    if (kind === KIND.reference) return { address: number };
    if (kind === KIND.largeInteger) return exactNumber(packed.words[number] as string);
    return kind === KIND.integer ? number : null;
  };
  const cells = new Map<number, Cell>();
  for (let left = packed.count; left > 0; left--) {
    const value = wordOf(kinds.next(), numbers.next());
    cells.set(addresses.next(), { value, text: packed.words[texts.next()] ?? null, step: steps.next() });
  }
  return { ...shape, cells };
}

function readLabels(packed: PackedState["labels"], firstFields: Column) {
  const [rows, fields] = [new Unpacker(packed.objects), new Unpacker(packed.fields)];
  const [names, texts] = [new Unpacker(packed.names), new Unpacker(packed.texts)];
  const [labels, fieldLabels]: [Notes<number>, Notes<number>] = [new Map(), new Map()];
  for (let left = packed.count; left > 0; left--) {
    const [row, field] = [rows.next(), fields.next()];
    const [name, text] = [packed.words[names.next()] as string, packed.words[texts.next()] as string];
    if (field < 0) note(labels, row, name, text);
    else note(fieldLabels, firstFields.at(row) + field, name, text);
  }
  return { labels, fieldLabels };
}

/** The rows after the objects are those of ids that only dangling references name. */
function readColumns(objects: PackedState["objects"], rows: number): ObjectColumns {
  const column = (text: string, absent = 0) => {
    const numbers = unpack(text, objects.count);
    numbers.extend(rows - objects.count, absent);
    return numbers;
  };
  const fieldCounts = column(objects.fieldCounts);
  const firstFields = new Column(rows);
  for (let row = 1; row < rows; row++) firstFields.set(row, firstFields.at(row - 1) + fieldCounts.at(row - 1));
  return {
    addresses: column(objects.addresses),
    sizes: column(objects.sizes),
    states: column(objects.states, ABSENT),
    shapes: column(objects.shapes),
    shapeNames: objects.shapeNames,
    firstFields,
    fieldCounts,
    attributes: new Map(Object.entries(objects.attributes).map(([name, sparse]) => [name, spreadOut(sparse, rows)])),
  };
}

function spreadOut(sparse: Table<"objects" | "values">, rows: number): Column {
  const [objects, values] = [new Unpacker(sparse.objects), new Unpacker(sparse.values)];
  const column = new Column(rows, ABSENT);
  for (let left = sparse.count; left > 0; left--) column.set(objects.next(), values.next());
  return column;
}

function readValues(values: Values, addresses: Column): Fields {
  const { count } = values;
  const [integers, rows] = [new Unpacker(values.integers), new Unpacker(values.targets)];
  const offsets = new Unpacker(values.offsets);
  const [kinds, targets, numbers] = [unpack(values.kinds, count), new Column(count, NOBODY), new Column(count)];
  for (let at = 0, large = 0; at < count; at++) {
    const kind = kinds.at(at) & ~REVERSED;
    if (kind === KIND.integer) numbers.set(at, integers.next());
    if (kind === KIND.largeInteger) numbers.set(at, large++);
    if (kind === KIND.reference) {
      const row = rows.next();
      targets.set(at, row);
      numbers.set(at, addresses.at(row) + offsets.next());
    }
  }
  return { kinds, targets, numbers, largeIntegers: values.largeIntegers.map(exactNumber) };
}

function readList(list: Values, addresses: Column): Listed[] {
  const { targets, numbers } = readValues(list, addresses);
  const entries = new Array<Listed>(list.count);
  for (let at = 0; at < list.count; at++) {
    entries[at] = targets.at(at) === NOBODY ? { integer: numbers.at(at) } : targets.at(at);
  }
  return entries;
}

function readGhosts(ghosts: PackedState["ghosts"]): Ghost[] {
  const [rows, addresses] = [new Unpacker(ghosts.objects), new Unpacker(ghosts.addresses)];
  const [sizes, to] = [new Unpacker(ghosts.sizes), new Unpacker(ghosts.to)];
  const forwardingIn = ghosts.forwardingIn as string;
  const all = new Array<Ghost>(requireLength(ghosts.count));
  for (let at = 0; at < ghosts.count; at++) {
    all[at] = { row: rows.next(), address: addresses.next(), size: sizes.next(), to: to.next(), forwardingIn };
  }
  return all;
}

function readChunks(free: PackedState["free"]): HeapState["free"] {
  const [keys, addresses] = [new Unpacker(free.groups), new Unpacker(free.addresses)];
  const [sizes, bins] = [new Unpacker(free.sizes), new Unpacker(free.bins)];
  const groups = new Map<number, Chunk[]>();
  for (let left = free.count; left > 0; left--) {
    const group = keys.next();
    const chunk = { group, address: addresses.next(), size: sizes.next(), bin: free.binNames[bins.next()] ?? null };
    if (!groups.get(group)?.push(chunk)) groups.set(group, [chunk]);
  }
  return groups;
}
