import { signal } from "@preact/signals";
import { clamp } from "../../graph/geometry";

/** What the page's address says to show. */
export interface Address {
  run?: string;
  /** A second run, shown beside the first. */
  vs?: string;
  /** A gallery example, by the name of its file. Unlike a run, it never expires. */
  example?: string;
  /** Left out, the run opens at its start, or at the damage if the user's collector failed. */
  step?: number;
}

export const embedded = new URLSearchParams(location.search).has("embed");

const asksToPresent = () => !["0", null].includes(new URLSearchParams(location.search).get("present"));

export const presenting = signal(asksToPresent());

addEventListener("popstate", () => {
  presenting.value = asksToPresent();
});

export function setPresenting(on: boolean) {
  presenting.value = on;
  write(readAddress(), "replace");
  if (!on && document.fullscreenElement) document.exitFullscreen();
}

export function readAddress(): Address {
  const query = new URLSearchParams(location.search);
  const [run, vs, example] = ["run", "vs", "example"].map((name) => query.get(name) || undefined);
  const step = query.get("step");
  const number = clamp(Number.parseInt(step ?? "", 10) || 0, 0, Number.MAX_SAFE_INTEGER);
  return { run, vs, example, step: step === null ? undefined : number };
}

export function linkTo(address: Address, extras: Record<string, string | null | undefined> = {}): string {
  const members = Object.entries({ ...address, ...extras }).filter(([, value]) => value != null);
  const query = new URLSearchParams(members.map(([name, value]) => [name, String(value)]));
  return `${location.origin}${location.pathname}?${query}`;
}

/** Browsers refuse changes of address that come faster than about three a second. */
const PAUSE_MILLIS = 350;
let timer: ReturnType<typeof setTimeout> | undefined;
let waiting: Address | null = null;
let written = -Infinity;

export function writeAddress(address: Address, how: "push" | "replace") {
  if (how === "push" && waiting) write(waiting, "replace");
  dropWaitingAddress();
  const wait = how === "push" ? 0 : written + PAUSE_MILLIS - performance.now();
  if (wait <= 0) return write(address, how);
  waiting = address;
  timer = setTimeout(writeAddress, wait, address, how);
}

/** After Back or Forward, a change that is still waiting belongs to the page that was left. */
export function dropWaitingAddress() {
  clearTimeout(timer);
  waiting = null;
}

function write(address: Address, how: "push" | "replace") {
  written = performance.now();
  const query = new URLSearchParams(location.search);
  const kept = { embed: query.get("embed"), theme: query.get("theme"), present: presenting.value ? "1" : null };
  history[`${how}State`](null, "", linkTo(address, kept));
}
