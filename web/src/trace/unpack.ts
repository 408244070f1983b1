import { Column, requireLength } from "./Column";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const WORTH = new Uint8Array(128);
for (let digit = 0; digit < DIGITS.length; digit++) WORTH[DIGITS.charCodeAt(digit)] = digit;
const MORE = 32;
/** Fewer repeats than this are set more quickly one by one. */
const LEAST_FILLED = 16;

/** Reads a packed column of docs/events.md, a number at a time. */
export class Unpacker {
  private at = 0;
  private last = 0;
  private repeats = 0;

  constructor(private readonly text: string) {}

  next(): number {
    if (this.repeats > 0) {
      this.repeats--;
      return this.last;
    }
    const difference = this.signed();
    if (difference === 0) this.repeats = this.signed();
    this.last += difference;
    return this.last;
  }

  /** Passes over a long run of the last number, but over no more than so many. Gives how many that was. */
  skipRun(most: number): number {
    const count = this.repeats < LEAST_FILLED ? 0 : Math.min(this.repeats, most);
    this.repeats -= count;
    return count;
  }

  /** By multiplying, since shifts would cut an address to 32 bits. */
  private signed(): number {
    if (!(this.at < this.text.length)) throw new RangeError("A column is cut short.");
    let digit = WORTH[this.text.charCodeAt(this.at++)] as number;
    const negative = digit & 1;
    let size = (digit & (MORE - 1)) >> 1;
    for (let scale = MORE / 2; digit >= MORE; scale *= MORE) {
      digit = WORTH[this.text.charCodeAt(this.at++)] as number;
      size += (digit & (MORE - 1)) * scale;
    }
    return negative ? -size : size;
  }
}

export function unpack(text: string, count: number): Column {
  const packed = new Unpacker(text);
  const column = new Column(requireLength(count));
  for (let index = 0; index < count; ) {
    const value = packed.next();
    const run = packed.skipRun(count - index - 1);
    if (run === 0) column.set(index, value);
    else if (value !== 0) column.fill(value, index, index + 1 + run);
    index += 1 + run;
  }
  return column;
}
