import { Arrow } from "../../graph/Arrow";
import { type Box, type Cubic, clamp, distance, type Point, sample, textWidth } from "../../graph/geometry";
import type { Moment } from "../../trace/Cursor";
import { isReference } from "../../trace/events";
import { pointed, selected } from "../session/attention";
import { cellBoxes } from "./blocks";
import { BAR, type Strip, widest } from "./Strip";

const MOST_HOPS = 12;

/** An arrow from a part of one bar to the start of a chunk. */
export interface Hop {
  curve: Cubic;
  marks: string;
}

/** Arrows for only what this step copies or stores, and for the object in hand: all at once would be a tangle. */
export function hopsAt({ state, event }: Moment, strip: Strip): Hop[] {
  const hops: { from: Box | undefined; address: number; marks: string }[] = [];
  const addField = (id: string, field: number, marks: string) => {
    const object = state.objects.get(id);
    const box = object && widest(strip.boxes(object));
    const value = object?.field(field);
    if (object && box && isReference(value))
      hops.push({ from: cellBoxes(object, box)[field] ?? box, address: value.address, marks });
  };
  const addForwarding = (id: string, marks: string) => {
    const ghost = state.ghosts.findLast(({ row }) => state.objects.ids.at(row) === id);
    if (ghost) hops.push({ from: widest(strip.boxes(ghost)), address: ghost.to, marks: `forwarded ${marks}` });
  };
  for (const change of event?.changes ?? []) {
    if (change.op === "copy") addForwarding(change.id, "active");
    if (change.op === "write") addField(change.id, change.field, "active");
  }
  const inHand = pointed.value ?? selected.value;
  if (inHand) {
    addForwarding(inHand, "lit");
    for (const { field } of state.objects.get(inHand)?.pointers(MOST_HOPS) ?? []) addField(inHand, field, "lit");
  }
  return hops.slice(0, MOST_HOPS).flatMap(({ from, address, marks }) => {
    const to = strip.at(address);
    return from && to ? [{ curve: curveOf(from, to, address), marks }] : [];
  });
}

/** An arch along a line, or a sweep between two. */
function curveOf(from: Box, to: Point, address: number): Cubic {
  const x = from.x + from.width / 2;
  const bottom = from.y + from.height;
  const fromBelow = bottom > to.y + BAR;
  // From below it lands past the address that is written there.
  const target = to.x + (fromBelow ? Math.min(32, textWidth(String(address), 12) + 14) : 9);
  const curve = (start: number, end: number, pull: number, push: number): Cubic => [
    { x, y: start },
    { x: x + (target - x) * 0.1, y: start + pull },
    // It lands steeply and stops short, so that its head stands clear of the ring round its target.
    { x: target - clamp((target - x) * 0.1, -6, 6), y: end + push },
    { x: target, y: end + 3 * Math.sign(push) },
  ];
  const rise = clamp(Math.abs(target - x) / 5, 18, 29);
  if (fromBelow) return curve(bottom - BAR, to.y + BAR, -30, 36);
  return bottom > to.y ? curve(to.y, to.y, -rise, -rise) : curve(bottom, to.y, 36, -36);
}

/** Points along the last stretch of each arrow, of so many units. */
export function pointsOf(hops: Hop[], stretch = Infinity): Point[] {
  return hops.flatMap(({ curve }) => sample(curve, 60).filter((point) => distance(point, curve[3]) < stretch));
}

export function Hops({ hops, step }: { hops: Hop[]; step: number }) {
  return (
    <g>
      {hops.map(({ curve, marks }, index) => (
        <g key={`${step} ${index}`} class={`link hop ${marks}`}>
          <circle class="head" cx={curve[0].x} cy={curve[0].y} r={2.8} />
          <Arrow curve={curve} head={8} />
        </g>
      ))}
    </g>
  );
}
