import type { Value } from "./events";
import type { ObjectTable } from "./ObjectTable";

export interface Extent {
  address: number;
  size: number;
}

export interface Root {
  name: string | null;
  value: Value;
}

export interface Chunk extends Extent {
  group: number;
  bin: string | null;
}

export interface Ghost extends Extent {
  /** Its object's. */
  row: number;
  to: number;
  forwardingIn: string;
}

export interface Space extends Extent {
  name: string;
  role: string;
}

/** An entry of a work list: an object's row, or an integer. */
export type Listed = number | { integer: number };

/** The simulated machine between two steps. */
export interface HeapState {
  objects: ObjectTable;
  globals: Root[];
  stack: Root[];
  frames: { name: string; base: number }[];
  free: Map<number, Chunk[]>;
  ghosts: Ghost[];
  spaces: Map<string, Space>;
  pointers: Map<string, number>;
  lists: Map<string, Listed[]>;
  phase: string | null;
}

/** The free chunks in the order of their list. */
export function freeList(state: HeapState): Chunk[] {
  const list: Chunk[] = [];
  for (const [, chunks] of [...state.free].sort(([a], [b]) => a - b)) for (const chunk of chunks) list.push(chunk);
  return list;
}

/** Pages and regions lie inside another space. */
export const isInner = (space: Space) => space.role === "page" || space.role === "region";

export const endOf = ({ address, size }: Extent) => address + size;
