import type { Moment } from "../../trace/Cursor";
import { MARK_STATES } from "../../trace/events";
import { ABSENT } from "../../trace/ObjectTable";
import { counted, grouped } from "../format";

/** What the map's colours mean, and in words how many objects have each. */
export function MapKey({ moment: { state } }: { moment: Moment }) {
  const { states } = state.objects.columns;
  const counts = MARK_STATES.map(() => 0);
  for (let row = 0; row < states.length; row++) {
    const mark = states.at(row);
    if (mark !== ABSENT) counts[mark] = (counts[mark] as number) + 1;
  }
  const marking = counts[0] !== state.objects.size;
  const entry = (colour: string, words: string) => (
    <li key={colour} style={{ "--swatch": `var(--${colour})` }}>
      {words}
    </li>
  );
  return (
    <div class="map-key">
      <h3 class="label">Memory</h3>
      <ul class="legend" aria-label="Key to the map">
        {entry("map-free", "free")}
        {entry(
          "map-object",
          marking ? `${grouped(counts[0] as number)} unreached` : counted(state.objects.size, "object"),
        )}
        {MARK_STATES.map((mark, at) => marking && at > 0 && entry(mark, `${grouped(counts[at] as number)} ${mark}`))}
        {state.ghosts.length > 0 && entry("map-ghost", "moved")}
      </ul>
    </div>
  );
}
