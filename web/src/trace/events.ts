// The vocabulary of docs/events.md.

export interface Reference {
  id: string;
  address: number;
}

/** An integer that a number cannot hold exactly is a bigint. */
export type Datum = number | bigint | null;

export type Value = Reference | Datum;

export const isReference = (value: Value | undefined): value is Reference =>
  typeof value === "object" && value !== null;

export const MARK_STATES = ["unreached", "unscanned", "scanned"] as const;

export type MarkState = (typeof MARK_STATES)[number];

export type ListEntry = string | number;

export type Change =
  | { op: "allocate"; id: string; address: number; size: number; fieldCount: number; names: (string | null)[] }
  | { op: "write"; id: string; field: number; value: Value; reversed?: boolean }
  | { op: "state"; id: string; state: MarkState }
  | { op: "attribute"; id: string; name: string; value: number | null }
  | { op: "copy"; id: string; to: number; size: number; forwardingIn: string }
  | { op: "move"; id: string; to: number }
  | { op: "clear-ghosts" }
  | { op: "free"; id: string }
  | { op: "global" | "stack-set"; index: number; name: string | null; value: Value }
  | { op: "stack-cut"; size: number }
  | { op: "frame-enter"; name: string; base: number }
  | { op: "frame-leave" }
  | { op: "chunk-add"; group: number; address: number; size: number; after: number | null; bin: string | null }
  | { op: "chunk-resize"; group: number; address: number; to: number; size: number }
  | { op: "chunk-remove"; group: number; address: number }
  | { op: "chunks-clear"; group: number }
  | { op: "space"; name: string; address: number; size: number; role: string }
  | { op: "space-remove"; name: string }
  | { op: "pointer"; name: string; address: number | null }
  | { op: "list"; name: string; action: "push" | "shift" | "pop" | "clear"; entry: ListEntry }
  | { op: "phase"; name: string | null };

export interface TraceEvent {
  step: number;
  kind: string;
  text: string;
  line: number;
  listingLine: number | null;
  statement: number;
  phase: string | null;
  objects: string[];
  snapshot?: boolean;
  changes: Change[];
}
