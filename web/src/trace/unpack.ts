import { Column } from "./Column";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const WORTH = new Uint8Array(128);
for (let digit = 0; digit < DIGITS.length; digit++) WORTH[DIGITS.charCodeAt(digit)] = digit;
const MORE = 32;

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

  /** By multiplying, since shifts would cut an address to 32 bits. */
  private signed(): number {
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
  const column = new Column(count);
  for (let index = 0; index < count; index++) column.set(index, packed.next());
  return column;
}
