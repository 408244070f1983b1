import { type Box, type Cubic, centre, contains, distance, type Point, part, sample } from "./geometry";

/** What an arrow should keep away from. */
export interface Obstacles {
  nodes: Box[];
  labels: Box[];
  arrows: Point[][];
}

const BENDS = [0, 22, 40, 62, 90, 125, 170].flatMap((bend) => (bend ? [bend, -bend] : [0]));
const SHAPES: [number, number][] = [
  ...BENDS.map((bend): [number, number] => [bend, bend]),
  ...[50, -50, 100, -100].flatMap((bend): [number, number][] => [
    [bend, 0],
    [0, bend],
    [bend, -bend],
  ]),
];

/** The gentlest curve from one node to another that stays clear of the rest. */
export function route(from: Box, to: Box, obstacles: Obstacles, mustBend: boolean): Cubic {
  if (from === to) return loop(from);
  const others = obstacles.nodes.filter((node) => node !== from && node !== to);
  let best = { cost: Infinity, curve: loop(from) };
  for (const [first, second] of SHAPES) {
    if (mustBend && (first === 0 || first !== second)) continue;
    const effort = (Math.abs(first) + Math.abs(second)) / 10 + (first === second ? 0 : 8);
    if (effort >= best.cost) continue;
    const curve = clip(bent(centre(from), centre(to), first, second), from, to);
    const cost = effort + clashes(trace(curve), { ...obstacles, nodes: others });
    if (cost < best.cost) best = { cost, curve };
  }
  return best.curve;
}

/** Points along a curve, about eight units apart. */
export function trace(curve: Cubic): Point[] {
  const [a, b, c, d] = curve;
  return sample(curve, Math.min(80, Math.ceil((distance(a, b) + distance(b, c) + distance(c, d)) / 8) + 1));
}

function bent(start: Point, end: Point, first: number, second: number): Cubic {
  const length = distance(start, end) || 1;
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const control = (t: number, bend: number) => ({
    x: start.x + dx * t + (dy / length) * bend,
    y: start.y + dy * t - (dx / length) * bend,
  });
  return [start, control(0.25, first), control(0.75, second), end];
}

function clip(curve: Cubic, from: Box, to: Box): Cubic {
  const steps = 160;
  const points = sample(curve, steps);
  const first = points.findIndex((point) => !contains(from, point, -1));
  const last = points.findLastIndex((point) => !contains(to, point, 5));
  return part(curve, first / steps, last / steps);
}

function clashes(points: Point[], { nodes, labels, arrows }: Obstacles): number {
  let cost = 0;
  for (const point of points) {
    for (const node of nodes) if (contains(node, point, 9)) cost += contains(node, point, 1) ? 60 : 14;
    for (const label of labels) if (contains(label, point, 2)) cost += 12;
    for (const arrow of arrows) {
      if (arrow.some(({ x, y }) => Math.abs(x - point.x) < 6 && Math.abs(y - point.y) < 6)) cost += 14;
    }
  }
  return cost;
}

function loop({ x, y, width, height }: Box): Cubic {
  const [right, bottom] = [x + width, y + height];
  return [
    { x: right - 1, y: bottom - 13 },
    { x: right + 36, y: bottom - 6 },
    { x: right + 2, y: bottom + 34 },
    { x: right - 13, y: bottom + 2 },
  ];
}
