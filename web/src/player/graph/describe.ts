import type { NodeLook } from "../../graph/GraphNode";
import type { PlannedLink } from "../../graph/plan";
import { isReference } from "../../trace/events";
import type { HeapObject } from "../../trace/HeapObject";
import { namedRoots, TEMPORARY } from "../../trace/reachability";
import type { HeapState } from "../../trace/state";

const FLAGS = ["leaked", "floating", "retained", "lost"];
const MOST_NAMES = 3;

/** For each object that roots point at, their names. */
export function rootTags(state: HeapState): Map<string, string> {
  const names = new Map<string, Set<string>>();
  for (const { name, value } of namedRoots(state)) {
    if (isReference(value)) names.set(value.id, (names.get(value.id) ?? new Set<string>()).add(name));
  }
  for (const all of names.values()) if (all.size > 1) all.delete(TEMPORARY);
  const tag = (all: string[]) => all.slice(0, MOST_NAMES).join(", ") + (all.length > MOST_NAMES ? ", …" : "");
  return new Map([...names].map(([id, all]) => [id, tag([...all])]));
}

export function describeObject(object: HeapObject, tags: Map<string, string>): NodeLook {
  const { attributes } = object;
  const { count, age, newLocation } = attributes;
  const notes = FLAGS.filter((flag) => attributes[flag]);
  if (age) notes.push(`age ${age}`);
  if (newLocation !== undefined) notes.push(`new: ${newLocation}`);
  return {
    id: object.id,
    state: object.state,
    roots: tags.get(object.id),
    data: object
      .fields(16)
      .filter((value) => value !== null && !isReference(value))
      .join(", "),
    badge: count?.toString(),
    caption: notes.join(", "),
  };
}

/** One arrow for each object, or each of some rows, that this one refers to. A reversed field's is only passing. */
export function linksOf(object: HeapObject, rows?: number[]): PlannedLink[] {
  const links = new Map<string, PlannedLink>();
  for (const { field, to } of object.pointers(Infinity, rows)) {
    const label = [links.get(to)?.label, object.nameOf(field)].filter(Boolean).join(", ");
    links.set(to, { from: object.id, to, label, passing: object.isReversed(field) });
  }
  return [...links.values()];
}
