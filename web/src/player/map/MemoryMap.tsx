import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Point, Size } from "../../graph/geometry";
import { Icon } from "../../site/Icon";
import { theme } from "../../site/theme";
import { type Extent, endOf } from "../../trace/state";
import { pick, point, pointed, selected } from "../session/attention";
import type { Session } from "../session/Session";
import { useSize } from "../useSize";
import { addressAt, type Band, bandAt, bandsOf, highWater, panned, unitsPerLine, zoomed } from "./bands";
import { paintMap, paletteOf } from "./paint";
import "./map.css";

/** The memory of a large run, as a map that can be zoomed and dragged. */
export function MemoryMap({ session }: { session: Session }) {
  const [ref, frame] = useSize<HTMLDivElement>();
  const spaces = Math.min(6, session.moment.value.state.spaces.size);
  return (
    <div class="memory-map" ref={ref} style={{ minHeight: `${Math.max(11, spaces * 2.9)}rem` }}>
      {frame && <Canvas session={session} frame={frame} />}
    </div>
  );
}

function Canvas({ session, frame }: { session: Session; frame: Size }) {
  const moment = session.moment.value;
  const { objects } = moment.state;
  const canvas = useRef<HTMLCanvasElement>(null);
  const drag = useRef<{ band: Band; start: Point; moved: boolean } | null>(null);
  const [windows, setWindows] = useState(new Map<string, Extent>());
  // The reach only grows, so the map does not pump as the heap fills and empties.
  const used = useRef(session.result.measures.space.peakUsed);
  used.current = Math.max(
    used.current,
    useMemo(() => highWater(moment.state), [moment]),
  );
  const bands = bandsOf(moment.state, used.current, windows, frame);
  const palette = useMemo(paletteOf, [theme.value]);
  const inHand = [pointed.value, selected.value];

  useLayoutEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    const ratio = (element.clientWidth * devicePixelRatio) / frame.width;
    const [width, height] = [Math.round(frame.width * ratio), Math.round(frame.height * ratio)];
    if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
    const context = element.getContext("2d") as CanvasRenderingContext2D;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    paintMap(context, { moment, bands, frame, palette, inHand });
  });

  const show = (changed: [Band, Extent][]) =>
    setWindows(new Map([...windows, ...changed.map(([band, window]) => [band.space.name, window] as const)]));

  const locate = (event: MouseEvent) => {
    const box = (canvas.current as HTMLCanvasElement).getBoundingClientRect();
    const unit = frame.width / box.width;
    const at = { x: (event.clientX - box.left) * unit, y: (event.clientY - box.top) * unit };
    const band = bandAt(bands, at);
    return { at, band, address: band && at.y >= band.top ? addressAt(band, at, frame.width) : -1 };
  };

  const objectAt = (address: number) => objects.covering(address)?.id ?? null;

  const zoomAll = (factor: number) => {
    const focus = objects.get(selected.value ?? moment.event?.objects[0] ?? "")?.address ?? -1;
    const about = ({ window }: Band) => (focus >= window.address && focus < endOf(window) ? focus : window.address);
    show(bands.map((band) => [band, zoomed(band, factor, about(band))]));
  };
  const panAll = (share: number) => show(bands.map((band) => [band, panned(band, band.window.size * share)]));

  const onPointerMove = (event: PointerEvent) => {
    const { at, address } = locate(event);
    if (!drag.current || event.buttons === 0) return point(objectAt(address));
    const { band, start } = drag.current;
    drag.current.moved ||= Math.hypot(at.x - start.x, at.y - start.y) > 4;
    const lines = Math.round((start.y - at.y) / band.lineHeight) + (start.x - at.x) / frame.width;
    if (drag.current.moved) show([[band, panned(band, lines * unitsPerLine(band))]]);
  };

  return (
    <>
      <canvas
        ref={canvas}
        role="img"
        aria-label={`Map of memory with ${objects.size} objects`}
        data-export
        onWheel={(event) => {
          const { band, address } = locate(event);
          if (!band || address < 0) return;
          event.preventDefault();
          show([[band, zoomed(band, event.deltaY < 0 ? 1.4 : 1 / 1.4, address)]]);
        }}
        onPointerDown={(event) => {
          const { band, at } = locate(event);
          drag.current = band ? { band, start: at, moved: false } : null;
        }}
        onPointerMove={onPointerMove}
        onPointerLeave={() => point(null)}
        onClick={(event) => {
          const id = drag.current?.moved ? null : objectAt(locate(event).address);
          if (id !== null) pick(id);
        }}
      />
      <div class="map-controls">
        <button type="button" class="quiet" aria-label="Zoom in" onClick={() => zoomAll(4)}>
          <Icon name="plus" />
        </button>
        <button type="button" class="quiet" aria-label="Zoom out" onClick={() => zoomAll(1 / 4)}>
          <Icon name="minus" />
        </button>
        <button type="button" class="quiet" aria-label="Lower addresses" onClick={() => panAll(-0.5)}>
          <Icon name="back" />
        </button>
        <button type="button" class="quiet" aria-label="Higher addresses" onClick={() => panAll(0.5)}>
          <Icon name="forward" />
        </button>
        <button type="button" class="quiet" onClick={() => setWindows(new Map())}>
          Fit
        </button>
      </div>
    </>
  );
}
