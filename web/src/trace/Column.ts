/** Twice the fields that a run may have. */
const MOST_ENTRIES = 32_000_000;

/** A few characters of a damaged trace can claim any length. */
export function requireLength(length: number): number {
  if (Number.isInteger(length) && length >= 0 && length <= MOST_ENTRIES) return length;
  throw new RangeError(`No column has ${length} entries.`);
}

/**
 * Integers in the narrowest typed array that holds them all. A far seek fills every column afresh, and much of its
 * time goes on first touching that memory.
 */
export class Column {
  private values: Int8Array | Int32Array | Float64Array;

  constructor(
    public length: number,
    value = 0,
  ) {
    this.values = new Int8Array(length);
    if (value !== 0) this.values.fill(value);
  }

  at(index: number): number {
    return this.values[index] as number;
  }

  set(index: number, value: number) {
    this.values[index] = value;
    if (this.values[index] === value) return;
    this.values = value === (value | 0) ? new Int32Array(this.values) : new Float64Array(this.values);
    this.values[index] = value;
  }

  /** Sets the entries from one index up to another, which must be greater. */
  fill(value: number, from: number, to: number) {
    this.set(from, value);
    this.values.fill(value, from, to);
  }

  /** Adds so many of a small value. */
  extend(count: number, value: number) {
    if (this.length + count > this.values.length) {
      const Kind = this.values.constructor as new (length: number) => typeof this.values;
      const grown = new Kind(Math.ceil((this.length + count) * 1.5));
      grown.set(this.values);
      this.values = grown;
    }
    this.values.fill(value, this.length, this.length + count);
    this.length += count;
  }

  some(test: (value: number) => boolean): boolean {
    for (let index = 0; index < this.length; index++) if (test(this.at(index))) return true;
    return false;
  }
}
