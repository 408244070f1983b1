import { isInteger, parse, stringify } from "lossless-json";

const LONG_NUMBER = /[:,[]\s*-?\d{16}/;

export const exactNumber = (digits: string) =>
  isInteger(digits) && !Number.isSafeInteger(Number(digits)) ? BigInt(digits) : Number(digits);

/** As JSON.parse, but an integer that a number would round becomes a bigint. A field may hold 63 bits. */
export function parseExactly<T>(text: string): T {
  // Always parsed natively first: that is far quicker, and its errors name the line and column.
  const rounded = JSON.parse(text);
  if (!LONG_NUMBER.test(text)) return rounded;
  try {
    return parse(text, null, exactNumber) as T;
  } catch (error) {
    throw error instanceof RangeError ? new SyntaxError("The JSON is nested too deeply.") : error;
  }
}

/** As JSON.stringify, but it writes a bigint's digits. */
export const stringifyExactly = (value: unknown, indent?: number) => stringify(value, undefined, indent) as string;
