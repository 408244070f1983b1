import type { Column } from "./Column";

const UNNUMBERED = -1;

/** The id of each row of a table. Most are a prefix and a number, and become text only when they are asked for. */
export class Ids {
  /** The ids of the rows that were added after the first ones. */
  private readonly added: string[] = [];
  private readonly rowsByText = new Map<string, number>();
  /** The rows whose numbers ascend, as those of a script's objects do. They are searched, and need no index. */
  private readonly ascending: Int32Array;

  constructor(
    private readonly prefixTexts: string[],
    private readonly prefixes: Column,
    private readonly numbers: Column,
  ) {
    const ascending = new Int32Array(numbers.length);
    let count = 0;
    for (let row = 0, last = UNNUMBERED; row < numbers.length; row++) {
      if (numbers.at(row) > last) {
        last = numbers.at(row);
        ascending[count++] = row;
      } else if (!this.rowsByText.has(this.at(row))) {
        this.rowsByText.set(this.at(row), row);
      }
    }
    this.ascending = ascending.subarray(0, count);
  }

  get length(): number {
    return this.numbers.length + this.added.length;
  }

  at(row: number): string {
    if (row >= this.numbers.length) return this.added[row - this.numbers.length] as string;
    const prefix = this.prefixTexts[this.prefixes.at(row)] as string;
    return this.numbers.at(row) === UNNUMBERED ? prefix : prefix + this.numbers.at(row);
  }

  /** Where a freed object's id has been used again, this is the earlier row, which is the living one's. */
  rowOf(id: string): number | undefined {
    const number = Number(/\d+$/.exec(id)?.[0]);
    let [low, high] = [0, this.ascending.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.numbers.at(this.ascending[middle] as number) < number) low = middle + 1;
      else high = middle;
    }
    const row = this.ascending[low];
    return row !== undefined && this.at(row) === id ? row : this.rowsByText.get(id);
  }

  /** Gives a new id the next row. */
  add(id: string): number {
    this.rowsByText.set(id, this.length);
    this.added.push(id);
    return this.length - 1;
  }
}
