import { useMemo } from "preact/hooks";
import type { Moment } from "../../trace/Cursor";
import { endOf, freeList, isInner } from "../../trace/state";
import { garbageAt, marksOf } from "../graph/scene";
import { attentionMarks } from "../session/attention";
import type { Story } from "../session/story";
import { useSize } from "../useSize";
import { FreeBlock, ObjectBlock, Remains } from "./blocks";
import { Hops, hopsAt } from "./hops";
import { Addresses, Breaks, NamedPointers, SpaceMark, SpaceTitles } from "./marks";
import { MARGIN, Strip } from "./Strip";
import { scaleMemory } from "./scale";
import "./memory.css";

const ROOMY = 34;

interface Props {
  moment: Moment;
  story: Story;
}

/** The memory of a small run, chunk by chunk. */
export function MemoryView({ moment, story }: Props) {
  const [ref, size] = useSize<HTMLDivElement>();
  const width = size?.width;
  const strip = useMemo(() => (width ? stripFor(story, width) : null), [story, width]);
  return (
    <div class="memory-view" ref={ref}>
      {strip && <Picture moment={moment} story={story} strip={strip} />}
    </div>
  );
}

/** Memory that fits on one line with room to spare is drawn larger, by laying it out on a narrower strip. */
function stripFor({ spaces, touched, seen }: Story, width: number): Strip {
  const extents = [...touched.values()];
  const magnified = (zoom: number) => {
    const inner = width / zoom - 2 * MARGIN;
    const scale = scaleMemory([...spaces.values()], extents, inner, inner < 480 ? 4 : 3);
    return new Strip(scale, inner, seen.pointers.size > 0);
  };
  const roomy = (strip: Strip) =>
    strip.scale.lines === 1 && extents.every((extent) => (strip.boxes(extent)[0]?.width ?? ROOMY) >= ROOMY);
  return (width > 720 && [1.4, 1.2].map(magnified).find(roomy)) || magnified(1);
}

function Picture({ moment, story, strip }: Props & { strip: Strip }) {
  const { state, step, event } = moment;
  // In the order of their birth: an element that changes its place in the document does not glide.
  const objects = [...story.lives.keys()].flatMap((id) => state.objects.get(id) ?? []);
  const dying = [...story.lives.values()].filter((life) => life.died === step);
  const free = freeList(state);
  const ghosts = state.ghosts.map((ghost) => ({ ...ghost, id: state.objects.ids.at(ghost.row) }));
  const edges = [...objects, ...free, ...state.ghosts].map(({ address }) => address).sort((a, b) => a - b);
  const written = (id: string) =>
    (event?.changes ?? []).flatMap((change) => (change.op === "write" && change.id === id ? [change.field] : []));
  const spaces = (inner: boolean) =>
    [...state.spaces.values()]
      .filter((space) => isInner(space) === inner)
      .map((space) => <SpaceMark key={space.name} space={space} strip={strip} />);
  const isGarbage = garbageAt(moment, story);
  const hops = hopsAt(moment, strip);
  const summary = objects.map(({ id, address }) => `${id} at ${address}`).join(", ");
  return (
    <svg
      class="memory"
      role="img"
      aria-label={`Memory: ${summary || "no objects"}`}
      data-export
      viewBox={`${-MARGIN} 0 ${strip.width + 2 * MARGIN} ${strip.height}`}
    >
      <g>{spaces(false)}</g>
      <g>
        {free.map((chunk, index) => (
          <FreeBlock
            key={chunk.address}
            chunk={chunk}
            strip={strip}
            rank={free.length > 1 && state.free.size === 1 ? index + 1 : null}
            labelled={!dying.some(({ place }) => place.address >= chunk.address && place.address < endOf(chunk))}
          />
        ))}
      </g>
      <Breaks strip={strip} />
      <g>
        {ghosts.map((ghost) => (
          <Remains
            key={ghost.address}
            id={ghost.id}
            boxes={strip.boxes(ghost)}
            ghost={ghost}
            marks={attentionMarks(ghost.id)}
          />
        ))}
        {dying.map(({ id, place }) => (
          <Remains key={id} id={id} boxes={strip.boxes(place)} marks="" />
        ))}
      </g>
      <g>
        {objects.map((object) => (
          <ObjectBlock
            key={object.id}
            object={object}
            strip={strip}
            state={state}
            marks={marksOf(object.id, moment, isGarbage)}
            written={written(object.id)}
          />
        ))}
      </g>
      <Hops hops={hops} step={step} />
      {/* Labels come last, so that an arrow passes behind them. */}
      <g>{spaces(true)}</g>
      <Addresses strip={strip} state={state} edges={edges} />
      <NamedPointers strip={strip} state={state} />
      <SpaceTitles strip={strip} state={state} hops={hops} />
    </svg>
  );
}
