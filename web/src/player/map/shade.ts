import { ABSENT } from "../../trace/ObjectTable";
import type { HeapState } from "../../trace/state";
import { type Band, unitsPerLine } from "./bands";

/** What memory can hold, by the name of its colour. The last three are an object's states, in their order. */
export const LAYERS = ["map-free", "map-ghost", "map-object", "unscanned", "scanned"] as const;
const [FREE, GHOST, OBJECT] = [0, 1, 2];

/** For each of a band's pixels in turn, the share of it that each layer covers. */
export function sharesOf({ objects, free, ghosts }: HeapState, band: Band, width: number): Float32Array {
  const perUnit = width / unitsPerLine(band);
  const pixels = Math.ceil(Math.min(band.lines * width, band.window.size * perUnit));
  const shares = new Float32Array(pixels * LAYERS.length);
  const edge = (address: number) => {
    const exact = (address - band.window.address) * perUnit;
    // Close up, no pixel needs to be shared.
    return perUnit >= 1 ? Math.round(exact) : exact;
  };
  const cover = (address: number, size: number, layer: number) => {
    const from = Math.max(0, edge(address));
    const to = Math.min(pixels, edge(address + size));
    for (let pixel = Math.floor(from); pixel < to; pixel++) {
      const at = pixel * LAYERS.length + layer;
      shares[at] = (shares[at] as number) + Math.min(to, pixel + 1) - Math.max(from, pixel);
    }
  };
  for (const chunks of free.values()) for (const { address, size } of chunks) cover(address, size, FREE);
  for (const { address, size } of ghosts) cover(address, size, GHOST);
  const { addresses, sizes, states } = objects.columns;
  for (let row = 0; row < states.length; row++) {
    const state = states.at(row);
    if (state !== ABSENT) cover(addresses.at(row), sizes.at(row), OBJECT + state);
  }
  return shares;
}

/** From the foot of a line upwards. What the collector is at work on lies together, and holes lie on top. */
const STACKING = [OBJECT + 2, OBJECT + 1, OBJECT, GHOST, FREE];

/**
 * Paints each line of a band so many rows high. What shares a pixel's width is stacked in it by its share, so that
 * scattered holes and marks show in their own colours. The colours are pixels as they lie in memory.
 */
export function stack(shares: Float32Array, colours: Uint32Array, width: number, rows: number, into: Uint32Array) {
  for (let pixel = 0; pixel * LAYERS.length < shares.length; pixel++) {
    const foot = (Math.floor(pixel / width) * rows + rows - 1) * width + (pixel % width);
    let [covered, row] = [0, 0];
    for (const layer of STACKING) {
      covered += shares[pixel * LAYERS.length + layer] as number;
      const top = Math.min(rows, Math.round(covered * rows));
      for (; row < top; row++) into[foot - row * width] = colours[layer] as number;
    }
  }
}
