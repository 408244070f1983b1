import { expect, test } from "vitest";
import { type Box, contains, sample } from "./geometry";
import { linkKey, planGraph } from "./plan";
import { cross } from "./untangle";

const FRAME = { width: 800, height: 340 };

function planOf(pairs: string) {
  const links = pairs.split(" ").map((pair) => ({ from: pair.split(">")[0] ?? "", to: pair.split(">")[1] ?? "" }));
  const ids = [...new Set(links.flatMap(({ from, to }) => [from, to]))];
  const objects = ids.map((id, index) => ({ id, roots: index === 0 ? "X" : undefined }));
  return { links, plan: planGraph(objects, links, FRAME) };
}

const chain = (length: number) => Array.from({ length }, (_, index) => `${index}>${index + 1}`).join(" ");

test.each([
  ["cycles that share objects", "A>B A>C B>D B>E C>F D>G E>C F>H G>E G>H H>I I>G"],
  ["a doubly linked ring", "A>B B>A B>C C>B C>D D>C D>A A>D"],
  ["a long list", chain(30)],
  ["names that JavaScript uses", "__proto__>constructor constructor>toString toString>toString"],
])("in %s, every arrow joins its own two objects and crosses no other", (_, pairs) => {
  const { links, plan } = planOf(pairs);
  for (const link of links) {
    const curve = plan.arrows.get(linkKey(link))?.curve;
    if (!curve) throw new Error(`no arrow for ${linkKey(link)}`);
    expect(contains(plan.boxes.get(link.from) as Box, curve[0], 6)).toBe(true);
    expect(contains(plan.boxes.get(link.to) as Box, curve[3], 10)).toBe(true);
    const others = [...plan.boxes].filter(([id]) => id !== link.from && id !== link.to);
    expect(others.filter(([, box]) => sample(curve, 100).some((point) => contains(box, point)))).toEqual([]);
  }
});

test.each([
  ["7.19", "A>B A>C B>D B>E C>F D>G E>C F>H G>E G>H H>I I>G"],
  ["7.20", "A>D A>E B>C B>E C>I D>F D>G D>H E>H F>I G>H H>I I>E"],
])("no arrows cross in the Dragon Book's figure %s, which is planar", (_, pairs) => {
  const lines = [...planOf(pairs).plan.arrows].map(([key, { curve }]) => ({ key, points: sample(curve, 20) }));
  const pieces = lines.flatMap(({ key, points }) =>
    points.slice(1).map((end, at) => ({ key, ends: [points[at], end] })),
  );
  const crossed = pieces.filter((piece) =>
    pieces.some(({ key, ends }) => key !== piece.key && cross(...piece.ends, ...ends)),
  );
  expect(crossed.map(({ key }) => key)).toEqual([]);
});

test("a long list is folded until it can be read", () => {
  const { width, height } = planOf(chain(30)).plan.extent;
  expect(Math.min(FRAME.width / width, FRAME.height / height)).toBeGreaterThan(0.8);
});
