import { type Box, overlap, type Size } from "../../graph/geometry";
import type { Moment } from "../../trace/Cursor";
import { type Extent, endOf } from "../../trace/state";
import { grouped } from "../format";
import { spaceTitle } from "../memory/marks";
import { type Band, unitsPerLine } from "./bands";
import { LAYERS, sharesOf, stack } from "./shade";

const INKS = ["sunken", "ink", "muted", "surface", "focus", "accent", "on-scanned", "on-unscanned"] as const;
const LEAST_OUTLINED = 5;
const COARSE = 8;
const FONT = "Inter, system-ui, sans-serif";
const FLAG_FONT = `600 11px ${FONT}`;

/** The label of a named pointer. */
type Flag = Box & { name: string };

export type Palette = Record<(typeof LAYERS)[number] | (typeof INKS)[number], string>;

/** The theme's colours, resolved through an element, since a canvas cannot read CSS variables. */
export function paletteOf(): Palette {
  const probe = document.body.appendChild(document.createElement("span"));
  const colours = [...LAYERS, ...INKS].map((name) => {
    probe.style.color = `var(--${name})`;
    return [name, getComputedStyle(probe).color];
  });
  probe.remove();
  return Object.fromEntries(colours);
}

export interface MapPicture {
  moment: Moment;
  bands: Band[];
  frame: Size;
  palette: Palette;
  inHand: (string | null)[];
}

export function paintMap(context: CanvasRenderingContext2D, picture: MapPicture) {
  context.clearRect(0, 0, picture.frame.width, picture.frame.height);
  for (const band of picture.bands) {
    paintTitle(context, picture, band);
    paintChunks(context, picture, band);
    const flags = flagsOf(context, picture, band);
    paintNames(context, picture, band, flags);
    paintRings(context, picture, band);
    paintFlags(context, picture, flags);
  }
}

function paintTitle(context: CanvasRenderingContext2D, { frame, palette }: MapPicture, band: Band) {
  const { space, window, top } = band;
  context.font = `600 13px ${FONT}`;
  context.fillStyle = palette.ink;
  context.textAlign = "left";
  context.fillText(spaceTitle(space), 0, top - 6);
  context.font = `12px ${FONT}`;
  context.fillStyle = palette.muted;
  context.textAlign = "right";
  const part = window.size < space.size && frame.width > 480 ? ` (of ${grouped(space.size)} units)` : "";
  context.fillText(`${window.address} to ${endOf(window)}${part}`, frame.width, top - 6);
}

/** Opaque colours, as the pixels of an image. */
function pixelsOf(colours: string[]): Uint32Array {
  const channels = colours.flatMap((colour) => [...(colour.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number), 255]);
  return new Uint32Array(Uint8Array.from(channels).buffer);
}

/** A band is made as one image, so painting costs the same for any number of chunks. */
function paintChunks(context: CanvasRenderingContext2D, { moment, frame: { width }, palette }: MapPicture, band: Band) {
  const rows = Math.max(1, Math.floor(band.lineHeight) - 1);
  // Where several objects would share each pixel, wider columns even out their chance differences.
  const columns = unitsPerLine(band) > 4 * width ? Math.ceil(width / COARSE) : width;
  const image = new ImageData(columns, band.lines * rows);
  const pixels = new Uint32Array(image.data.buffer).fill(pixelsOf([palette.sunken])[0] as number);
  stack(sharesOf(moment.state, band, columns), pixelsOf(LAYERS.map((layer) => palette[layer])), columns, rows, pixels);
  const lines = new OffscreenCanvas(image.width, image.height);
  lines.getContext("2d")?.putImageData(image, 0, 0);
  context.imageSmoothingEnabled = false;
  for (let line = 0; line < band.lines; line++) {
    context.drawImage(
      lines,
      0,
      line * rows,
      columns,
      rows,
      0,
      Math.round(band.top + line * band.lineHeight),
      width,
      rows,
    );
  }
}

/** Outlines the objects that are wide enough, and names those that have the room. */
function paintNames(context: CanvasRenderingContext2D, picture: MapPicture, band: Band, flags: Flag[]) {
  const { objects } = picture.moment.state;
  const { addresses, sizes } = objects.columns;
  const { width } = picture.frame;
  const least = (LEAST_OUTLINED * unitsPerLine(band)) / width;
  const [from, to] = [band.window.address, endOf(band.window)];
  const outlined = objects.where((row) => {
    const [address, size] = [addresses.at(row), sizes.at(row)];
    return size >= least && address < to && address + size > from;
  });
  context.font = '600 11px "JetBrains Mono", monospace';
  context.textAlign = "center";
  for (const object of outlined) {
    const [box] = boxesOf(band, object, width);
    if (!box) continue;
    context.fillStyle = picture.palette.surface;
    context.fillRect(box.x, box.y, 1, box.height);
    if (box.height < 12 || box.width < 14 || context.measureText(object.id).width > box.width - 4) continue;
    if (flags.some((flag) => overlap(flag, { ...box, y: box.y + 4, height: box.height - 8 }))) continue;
    context.fillStyle = picture.palette[object.state === "unreached" ? "ink" : (`on-${object.state}` as const)];
    context.fillText(object.id, box.x + box.width / 2, box.y + box.height / 2 + 4);
  }
}

function paintRings(context: CanvasRenderingContext2D, { moment, frame, palette, inHand }: MapPicture, band: Band) {
  const { state, event } = moment;
  const ring = (id: string | null, colour: string) => {
    const object = id === null ? undefined : state.objects.get(id);
    context.strokeStyle = colour;
    context.lineWidth = 2.5;
    for (const { x, y, width, height } of object ? boxesOf(band, object, frame.width) : []) {
      context.strokeRect(x - 2, y - 1, width + 4, height + 2);
    }
  };
  for (const id of event?.objects.slice(0, 20) ?? []) ring(id, palette.focus);
  for (const id of inHand) ring(id, palette.accent);
}

function flagsOf(context: CanvasRenderingContext2D, { moment, frame }: MapPicture, band: Band): Flag[] {
  context.font = FLAG_FONT;
  return [...moment.state.pointers].flatMap(([name, address]) => {
    const [box] = boxesOf(band, { address, size: 1 }, frame.width);
    if (!box) return [];
    const width = context.measureText(name).width + 8;
    // Scan chases free and the sweep is at work just ahead, so those two fly backwards and cover neither.
    const backwards = name === "scan" || name === "sweep" ? box.x > width : box.x + width > frame.width;
    return [{ name, x: backwards ? box.x - width : box.x, y: box.y - 2, width, height: 14 }];
  });
}

function paintFlags(context: CanvasRenderingContext2D, { palette }: MapPicture, flags: Flag[]) {
  context.font = FLAG_FONT;
  context.textAlign = "left";
  for (const { name, x, y, width, height } of flags) {
    context.fillStyle = palette.ink;
    context.fillRect(x, y, width, height);
    context.fillStyle = palette.surface;
    context.fillText(name, x + 4, y + 11);
  }
}

function boxesOf(band: Band, extent: Extent, width: number): Box[] {
  const perLine = unitsPerLine(band);
  const from = Math.max(0, extent.address - band.window.address);
  const to = Math.min(band.window.size, endOf(extent) - band.window.address);
  const boxes: Box[] = [];
  for (let line = Math.floor(from / perLine); from < to && line * perLine < to; line++) {
    const [left, right] = [Math.max(0, from - line * perLine), Math.min(perLine, to - line * perLine)];
    const y = band.top + line * band.lineHeight;
    boxes.push({
      x: (left / perLine) * width,
      y,
      width: ((right - left) / perLine) * width,
      height: band.lineHeight - 1,
    });
  }
  return boxes;
}
