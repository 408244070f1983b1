import { clamp, type Point, type Size } from "../../graph/geometry";
import { ABSENT } from "../../trace/ObjectTable";
import { type Extent, endOf, type HeapState, isInner, type Space } from "../../trace/state";

/** One space on the map: a window on its addresses, wrapped over several lines like text. */
export interface Band {
  space: Space;
  /** The part of the space that the map can show: all of it, unless most is never used. */
  reach: Extent;
  window: Extent;
  top: number;
  lines: number;
  lineHeight: number;
}

export const TITLE_HEIGHT = 20;
const LEAST_WINDOW = 8;

const spaceAt = (spaces: Space[], at: number) => spaces.find((space) => at >= space.address && at < endOf(space));

/** The most of any one space that objects take up, counted from its start. */
export function highWater(state: HeapState): number {
  const spaces = [...state.spaces.values()].filter((space) => !isInner(space));
  let most = 0;
  let space = spaces[0];
  const { addresses, sizes, states } = state.objects.columns;
  for (let row = 0; row < states.length; row++) {
    if (states.at(row) === ABSENT) continue;
    const address = addresses.at(row);
    if (!space || address < space.address || address >= endOf(space)) {
      space = spaceAt(spaces, address);
    }
    if (space) most = Math.max(most, address + sizes.at(row) - space.address);
  }
  return most;
}

export function bandsOf(state: HeapState, used: number, windows: Map<string, Extent>, frame: Size): Band[] {
  const spaces = [...state.spaces.values()].filter((space) => !isInner(space)).sort((a, b) => a.address - b.address);
  const height = frame.height / spaces.length;
  const rounded = 2 ** Math.ceil(Math.log2(Math.max(16, used)));
  return spaces.map((space, index) => {
    const reach = { address: space.address, size: Math.max(1, rounded * 2 < space.size ? rounded : space.size) };
    const window = windows.get(space.name) ?? reach;
    const room = height - TITLE_HEIGHT - 2;
    // Close up, fewer and taller lines leave room for names.
    const lines = clamp(Math.floor(room / (window.size > frame.width * 2 ? 9 : 22)), 1, window.size);
    return { space, reach, window, top: index * height + TITLE_HEIGHT, lines, lineHeight: room / lines };
  });
}

/** Lines end between whole addresses only when those are wide enough to see. */
export const unitsPerLine = ({ window: { size }, lines }: Band) =>
  size > lines * 40 ? size / lines : Math.ceil(size / lines);

export function bandAt(bands: Band[], { y }: Point): Band | undefined {
  return bands.findLast((band) => y >= band.top - TITLE_HEIGHT);
}

export function addressAt(band: Band, { x, y }: Point, width: number): number {
  const line = clamp(Math.floor((y - band.top) / band.lineHeight), 0, band.lines - 1);
  return band.window.address + Math.floor((line + clamp(x / width, 0, 1)) * unitsPerLine(band));
}

/** The band's window, shrunk by a factor with one address staying where it is. */
export function zoomed({ window, reach }: Band, factor: number, about: number): Extent {
  const size = Math.min(reach.size, Math.max(LEAST_WINDOW, Math.round(window.size / factor)));
  return within(reach, about - ((about - window.address) * size) / window.size, size);
}

export function panned({ window, reach }: Band, units: number): Extent {
  return within(reach, window.address + units, window.size);
}

function within(reach: Extent, address: number, size: number): Extent {
  return { address: clamp(Math.round(address), reach.address, endOf(reach) - size), size };
}
