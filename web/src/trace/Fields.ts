import type { Column } from "./Column";
import type { Datum } from "./events";

/** What a field holds, as the packed state numbers it. */
export const KIND = { null: 0, integer: 1, largeInteger: 2, reference: 3 };
/** Added to the kind of a field that pointer reversal has turned round. */
export const REVERSED = 4;
/** The target of a field that holds no reference. */
export const NOBODY = -1;

/** Every object's fields in turn. */
export interface Fields {
  kinds: Column;
  /** The row that a reference means. */
  targets: Column;
  /** An integer, a reference's address, or an index into the large integers. */
  numbers: Column;
  largeIntegers: Datum[];
}

/** What a field holds that is not a reference. */
export function datumAt({ kinds, numbers, largeIntegers }: Fields, at: number): Datum {
  if (kinds.at(at) === KIND.largeInteger) return largeIntegers[numbers.at(at)] ?? null;
  return kinds.at(at) === KIND.integer ? numbers.at(at) : null;
}
