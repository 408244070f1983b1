import type { ComponentChildren } from "preact";
import { GraphNode } from "../../graph/GraphNode";
import { counted } from "../format";
import { GraphView } from "../graph/GraphView";
import { RootsTable } from "../graph/RootsTable";
import { MemoryMap } from "../map/MemoryMap";
import { MemoryView } from "../memory/MemoryView";
import type { Session } from "../session/Session";
import { type Playback, STEP_MILLIS } from "../time/Playback";
import { Sentence } from "./Sentence";
import "./stage.css";

interface Props {
  session: Session;
  playback: Playback;
  title: string;
  /** Shown between memory and the sentence. */
  children?: ComponentChildren;
}

/** One run's pictures and sentence. */
export function Stage({ session, playback, title, children }: Props) {
  const moment = session.moment.value;
  const { story } = session;
  const playing = playback.playing.value;
  const pace = playing ? STEP_MILLIS / playback.speed.value : STEP_MILLIS;
  // A large run's graph is new at almost every step, and fading it in would only keep the reader waiting.
  const glide = story ? pace / 2 : 0;
  return (
    <section class="stage" aria-label={title} data-step={moment.step} style={{ "--glide": `${glide}ms` }}>
      <header>
        <h2 title={title}>{title}</h2>
        <Legend session={session} />
      </header>
      <div class="objects">
        <div class="roots-column">
          <h3 class="label">Roots</h3>
          <RootsTable session={session} />
        </div>
        <GraphView session={session} playing={playing} />
      </div>
      <div class="memory-pane">
        {!story && <h3 class="label">Memory · {counted(moment.state.objects.size, "object")}</h3>}
        {story ? <MemoryView moment={moment} story={story} /> : <MemoryMap session={session} />}
      </div>
      {children}
      <Sentence session={session} announced={!playing || playback.speed.value <= 1} />
    </section>
  );
}

const KEY = [
  { word: "unreached", meaning: "Not found by the collector, or not yet" },
  { word: "unscanned", meaning: "Found, but its fields are still to be looked at" },
  { word: "scanned", meaning: "Found, and its fields have been looked at" },
  { word: "garbage", meaning: "No root leads to it any more" },
  { word: "freed", meaning: "Its memory has been reclaimed" },
] as const;

/** Explains only the looks that this run has. */
function Legend({ session: { story } }: { session: Session }) {
  const marks = !story || story.seen.states.has("scanned") || story.seen.states.has("unscanned");
  const occurs = (word: string) => {
    if (word === "garbage")
      return (
        story &&
        [...story.lives.values()].some((life) => life.garbageFrom < Math.min(life.died, story.events.length + 1))
      );
    return word === "freed" ? story?.seen.states.has(word) : marks;
  };
  return (
    <ul class="legend" aria-label="Key">
      {KEY.filter(({ word }) => occurs(word)).map(({ word, meaning }) => (
        <li key={word} title={meaning}>
          <svg viewBox="-2 -2 42 36" aria-hidden="true">
            <GraphNode
              look={word === "garbage" ? { id: "", marks: word } : { id: "", state: word }}
              box={{ x: 0, y: 0, width: 32, height: 27 }}
            />
          </svg>
          {word}
        </li>
      ))}
    </ul>
  );
}
