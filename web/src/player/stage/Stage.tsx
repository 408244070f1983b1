import type { ComponentChildren } from "preact";
import { GraphView } from "../graph/GraphView";
import { RootsTable } from "../graph/RootsTable";
import { MapKey } from "../map/MapKey";
import { MemoryMap } from "../map/MemoryMap";
import { MemoryView } from "../memory/MemoryView";
import type { Session } from "../session/Session";
import { type Playback, STEP_MILLIS } from "../time/Playback";
import { Legend } from "./Legend";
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
        <Legend story={story} />
      </header>
      <div class="objects">
        <div class="roots-column">
          <h3 class="label">Roots</h3>
          <RootsTable session={session} />
        </div>
        <GraphView session={session} playing={playing} />
      </div>
      <div class="memory-pane">
        {!story && <MapKey moment={moment} />}
        {story ? <MemoryView moment={moment} story={story} /> : <MemoryMap session={session} />}
      </div>
      {children}
      <Sentence session={session} announced={!playing || playback.speed.value <= 1} />
    </section>
  );
}
