import { annotate } from "./annotate";
import { Column, requireLength } from "./Column";
import { type Change, isReference, type ListEntry, MARK_STATES, type TraceEvent, type Value } from "./events";
import { type Fields, KIND, NOBODY, REVERSED } from "./Fields";
import type { HeapObject } from "./HeapObject";
import { ABSENT, type ObjectTable } from "./ObjectTable";
import type { Chunk, HeapState, Listed } from "./state";
import { extend, put, set, splice, store, together, type Undo } from "./undo";

type Only<Op> = Extract<Change, { op: Op }>;

/** Makes a step's changes, and returns what takes them back. */
export function applyAll(state: HeapState, { changes, step }: TraceEvent): Undo {
  try {
    return together(changes.map((change) => apply(state, change, step)));
  } catch (cause) {
    if (!(cause instanceof TypeError || cause instanceof RangeError)) throw cause;
    throw new Error(`The trace is damaged at step ${step}.`, { cause });
  }
}

function apply(state: HeapState, change: Change, step: number): Undo {
  const { objects } = state;
  const { addresses, states } = objects.columns;
  switch (change.op) {
    case "allocate":
      // The row may be that of an earlier object with this id.
      return together([allocate(objects, change), put(state.labels, objects.rowFor(change.id), null)]);
    case "write":
      return write(objects, objectOf(state, change), change);
    case "state":
      return store(states, objectOf(state, change).row, MARK_STATES.indexOf(change.state));
    case "attribute":
      return setAttribute(objects, objectOf(state, change), change);
    case "copy":
      return copy(state, objectOf(state, change), change);
    case "move":
      return store(addresses, objectOf(state, change).row, change.to);
    case "clear-ghosts":
      return set(state, "ghosts", []);
    case "free":
      return together([
        store(states, objectOf(state, change).row, ABSENT),
        set(objects, "size", objects.size - 1),
        put(state.weak, change.id, null),
      ]);
    case "global":
      return splice(state.globals, change.index, 1, { name: change.name, value: change.value });
    case "stack-set":
      return splice(state.stack, change.index, 1, { name: change.name, value: change.value });
    case "stack-cut":
      return splice(state.stack, change.size, Infinity);
    case "frame-enter":
      return splice(state.frames, state.frames.length, 0, { name: change.name, base: change.base });
    case "frame-leave":
      return splice(state.frames, state.frames.length - 1, 1);
    case "chunk-add":
    case "chunk-resize":
    case "chunk-remove":
      return inList(state.free, change.group, (chunks) => changeChunks(chunks, change));
    case "chunks-clear":
      return put(state.free, change.group, null);
    case "space": {
      const { name, address, size, role } = change;
      return put(state.spaces, name, { name, address, size, role });
    }
    case "space-remove":
      return together([put(state.spaces, change.name, null), put(state.facts, change.name, null)]);
    case "pointer":
      return put(state.pointers, change.name, change.address);
    case "list":
      return inList(state.lists, change.name, (list) => {
        if (change.action === "push") return splice(list, list.length, 0, listed(objects, change.entry));
        if (change.action === "pop") return splice(list, list.length - 1, 1);
        return splice(list, 0, change.action === "shift" ? 1 : Infinity);
      });
    case "phase":
      return set(state, "phase", change.name);
    default:
      return annotate(state, change, step) ?? unknown(change);
  }
}

function unknown({ op }: { op: string }): never {
  throw new Error(`The trace has a change (${op}) that this page does not know. Reload the page.`);
}

function listed(objects: ObjectTable, entry: ListEntry): Listed {
  return typeof entry === "string" ? objects.rowFor(entry) : { integer: entry };
}

function objectOf(state: HeapState, { id, op }: { id: string; op: string }): HeapObject {
  const object = state.objects.get(id);
  if (!object) throw new Error(`The trace has a change (${op}) for ${id}, which is not in the heap.`);
  return object;
}

function allocate(objects: ObjectTable, { id, address, size, fieldCount, names }: Only<"allocate">): Undo {
  const { columns, fields } = objects;
  const row = objects.rowFor(id);
  return together([
    store(columns.addresses, row, address),
    store(columns.sizes, row, size),
    store(columns.states, row, MARK_STATES.indexOf("unreached")),
    store(columns.shapes, row, columns.shapeNames.length),
    splice(columns.shapeNames, columns.shapeNames.length, 0, names),
    store(columns.firstFields, row, fields.targets.length),
    store(columns.fieldCounts, row, fieldCount),
    ...[...columns.attributes.values()].map((column) => store(column, row, ABSENT)),
    extend(fields.targets, requireLength(fieldCount), NOBODY),
    extend(fields.numbers, fieldCount, 0),
    extend(fields.kinds, fieldCount, KIND.null),
    set(objects, "size", objects.size + 1),
  ]);
}

function write(objects: ObjectTable, object: HeapObject, { field, value, reversed }: Only<"write">): Undo {
  const { fields } = objects;
  const at = object.placeOf(field);
  const [kind, number] = kindAndNumber(value, fields);
  return together([
    store(fields.kinds, at, reversed ? kind + REVERSED : kind),
    store(fields.targets, at, isReference(value) ? objects.rowFor(value.id) : NOBODY),
    store(fields.numbers, at, number),
  ]);
}

function kindAndNumber(value: Value, { largeIntegers }: Fields): [number, number] {
  if (isReference(value)) return [KIND.reference, value.address];
  if (typeof value === "bigint") return [KIND.largeInteger, largeIntegers.push(value) - 1];
  return value === null ? [KIND.null, 0] : [KIND.integer, value];
}

function setAttribute({ columns }: ObjectTable, { row }: HeapObject, { name, value }: Only<"attribute">): Undo {
  const column = columns.attributes.get(name) ?? new Column(columns.states.length, ABSENT);
  columns.attributes.set(name, column);
  return store(column, row, value ?? ABSENT);
}

function copy(state: HeapState, object: HeapObject, { to, size, forwardingIn }: Only<"copy">): Undo {
  const { row } = object;
  const { addresses, sizes } = state.objects.columns;
  const ghost = { row, address: object.address, size: object.size, to, forwardingIn };
  return together([
    splice(state.ghosts, state.ghosts.length, 0, ghost),
    store(addresses, row, to),
    store(sizes, row, size),
  ]);
}

function changeChunks(chunks: Chunk[], change: Only<"chunk-add" | "chunk-resize" | "chunk-remove">): Undo {
  if (change.op === "chunk-add") {
    const { group, address, size, bin, after } = change;
    return splice(chunks, after === null ? 0 : indexOfChunk(chunks, after) + 1, 0, { group, address, size, bin });
  }
  const index = indexOfChunk(chunks, change.address);
  if (change.op === "chunk-remove") return splice(chunks, index, 1);
  return set(chunks, index, { ...(chunks[index] as Chunk), address: change.to, size: change.size });
}

/** Looks from both ends at once: allocation works near the head of a list, and a sweep at its tail. */
function indexOfChunk(chunks: Chunk[], address: number): number {
  for (let low = 0, high = chunks.length - 1; low <= high; low++, high--) {
    if (chunks[low]?.address === address) return low;
    if (chunks[high]?.address === address) return high;
  }
  throw new Error(`The trace has a change for the free chunk at ${address}, which is not listed.`);
}

/** Changes one of several lists, which is in the map only while it has entries. */
function inList<K, V>(lists: Map<K, V[]>, key: K, change: (list: V[]) => Undo): Undo {
  const list = lists.get(key) ?? [];
  return together([change(list), put(lists, key, list.length > 0 ? list : null)]);
}
