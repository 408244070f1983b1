// Bad input is made by damaging good input, which reaches deeper into a reader than random text does.
import fc, { type Arbitrary } from "fast-check";

const MARKS = [..."{}[]()<>\"'`\\/#@:;,=|&*!?%$-+._~ \t\n\r\0\u2028\ufeff\ud800é甲😀0a"];
const WORDS = [
  "null",
  "true",
  "->",
  "- ",
  ": ",
  "//",
  "/*",
  "---\n",
  "&a ",
  "*a ",
  "<<: ",
  "!!set ",
  "!!binary ",
  "? ",
];
const NAMES = ["", "__proto__", "constructor", "toString", "length"];
const NUMBERS = [0, -1, 0.5, 2 ** 31, 2 ** 53, 1e9, 1e300];
const LONGEST = 50_000;

const pick = <T>(items: T[], index: number) => items[index % items.length] as T;

/** The seeds with a few edits each: pieces are added, cut out, borrowed from a seed, and repeated at length. */
export function damagedText(seeds: string[], keywords: string[] = []): Arbitrary<string> {
  const place = fc.noBias(fc.nat(LONGEST));
  const borrowed = fc.tuple(place, place, fc.nat(60)).map(([seed, from, length]) => {
    const start = from % (pick(seeds, seed).length + 1);
    return pick(seeds, seed).slice(start, start + length);
  });
  const token = fc.constantFrom(...MARKS, ...WORDS, ...NAMES, ...NUMBERS.map(String), ...keywords);
  const piece = fc.oneof(
    token,
    borrowed,
    fc.tuple(token, token).map(([first, second]) => first + second),
  );
  const times = fc.oneof({ arbitrary: fc.constant(1), weight: 30 }, fc.constantFrom(2, 3, 100, 3000, LONGEST));
  const edit = fc.record({ place, cut: fc.constantFrom(0, 0, 0, 1, 2, 5, 20, LONGEST), piece, times });
  return fc.tuple(fc.constantFrom(...seeds), fc.array(edit, { maxLength: 5 })).map(([seed, edits]) =>
    edits.reduce((text, { place, cut, piece, times }) => {
      const at = place % (text.length + 1);
      const room = Math.max(1, Math.floor((LONGEST - text.length) / (piece.length || 1)));
      return text.slice(0, at) + piece.repeat(Math.min(times, room)) + text.slice(at + cut);
    }, seed),
  );
}

type Holder = Record<string, unknown>;

function placesIn(value: unknown): [Holder, string][] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [[value, key] as [Holder, string], ...placesIn(inner)]);
}

/** The seeds as JSON, with a few values each removed, replaced, or copied from elsewhere. It is always well formed. */
export function damagedJson(seeds: unknown[]): Arbitrary<string> {
  const odd = fc.constantFrom<unknown>(undefined, null, [], {}, [null], { toString: 1 }, ...NAMES, ...NUMBERS);
  const place = fc.noBias(fc.nat());
  const value = fc.oneof(odd, fc.jsonValue({ maxDepth: 2 }));
  const edit = fc.record({ place, value, source: fc.option(place, { freq: 2 }) });
  return fc.tuple(fc.constantFrom(...seeds), fc.array(edit, { maxLength: 3 })).map(([seed, edits]) => {
    const root = { json: structuredClone(seed) };
    for (const { place, value, source } of edits) {
      const places = placesIn(root);
      const [holder, key] = pick(places, place);
      const [donor, name] = source === null ? [{ value }, "value"] : pick(places, source);
      holder[key] = structuredClone((donor as Holder)[name]);
    }
    return JSON.stringify(root.json ?? null);
  });
}

/** Damaged both as text and in its structure. */
export const damagedDocument = (seeds: string[], parse: (text: string) => unknown = JSON.parse) =>
  fc.oneof(damagedText(seeds), damagedJson(seeds.map((seed) => parse(seed))));
