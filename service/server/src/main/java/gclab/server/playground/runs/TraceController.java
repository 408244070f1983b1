package gclab.server.playground.runs;

import gclab.engine.trace.Event;
import gclab.engine.trace.ObjectHistory;
import gclab.engine.trace.Replay;
import gclab.engine.trace.TraceJson;
import gclab.server.platform.problem.Refusal;
import gclab.server.playground.runs.TraceStore.SegmentPlace;
import gclab.server.playground.runs.TraceStore.StoredTrace;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/** Reads finished runs step by step. */
@RestController
class TraceController {
    private static final int MOST_EVENTS = 10_000;
    private static final int MOST_LISTED = 100_000;
    private static final int MOST_HISTORY = 100;

    private final TraceStore traces;
    private final ReplayCache replays;

    TraceController(TraceStore traces, ReplayCache replays) {
        this.traces = traces;
        this.replays = replays;
    }

    @GetMapping("/api/v1/runs/{id}/events")
    void getEvents(
            @PathVariable UUID id,
            @RequestParam(defaultValue = "1") long from,
            @RequestParam(defaultValue = "1000") long limit,
            HttpServletResponse response)
            throws IOException {
        requireAtLeast("from", from, 1);
        requireAtLeast("limit", limit, 1);
        StoredTrace trace = traces.open(id);
        long last = from > trace.steps() ? 0 : Math.min(trace.steps(), from - 1 + Math.min(limit, MOST_EVENTS));
        SegmentPlace first = traces.atStep(trace, from - 1);
        write(response, json -> {
            json.writeStartObject().writeArrayPropertyStart("events");
            for (long done = from - 1; done < last; ) {
                SegmentPlace segment = done == from - 1 ? first : traces.atStep(trace, done);
                writeEvents(segment, done, last, json);
                done = segment.part().lastStep();
            }
            json.writeEndArray().writeNumberProperty("steps", trace.steps()).writeEndObject();
        });
    }

    private void writeEvents(SegmentPlace segment, long after, long last, JsonGenerator json) {
        replays.playOn(segment, after, replay -> {
            while (replay.hasNext() && replay.step() < last) {
                TraceJson.writeEvent(replay.next(), json);
            }
        });
    }

    @GetMapping("/api/v1/runs/{id}/heap")
    void getHeap(
            @PathVariable UUID id,
            @RequestParam(required = false) @Nullable Long step,
            @RequestParam(defaultValue = "10000") long limit,
            HttpServletResponse response)
            throws IOException {
        requireAtLeast("limit", limit, 1);
        int listed = (int) Math.min(limit, MOST_LISTED);
        StoredTrace trace = traces.open(id);
        write(
                response,
                json -> atStep(
                        trace,
                        step,
                        at -> traces.listingAtStep(trace, at, listed),
                        (replay, event) -> TraceJson.writeHeap(replay, listed, json)));
    }

    @GetMapping("/api/v1/runs/{id}/state")
    void getState(
            @PathVariable UUID id,
            @RequestParam(required = false) @Nullable Long step,
            @RequestParam(required = false) @Nullable Long statement,
            HttpServletResponse response)
            throws IOException {
        write(response, json -> at(id, step, statement, (replay, event) -> TraceJson.writeState(replay, event, json)));
    }

    @GetMapping("/api/v1/runs/{id}/packed-state")
    void getPackedState(
            @PathVariable UUID id,
            @RequestParam(required = false) @Nullable Long step,
            @RequestParam(required = false) @Nullable Long statement,
            HttpServletResponse response)
            throws IOException {
        write(
                response,
                json -> at(id, step, statement, (replay, event) -> TraceJson.writePackedState(replay, event, json)));
    }

    @GetMapping("/api/v1/runs/{id}/history")
    void getHistory(
            @PathVariable UUID id,
            @RequestParam String object,
            @RequestParam(required = false) @Nullable Long to,
            HttpServletResponse response)
            throws IOException {
        StoredTrace trace = traces.open(id);
        if (to != null) {
            requireAtLeast("to", to, 1);
        }
        long last = to == null ? trace.steps() : Math.min(to, trace.steps());
        SegmentPlace place = traces.atStep(trace, Math.max(0, last - 1));
        write(
                response,
                json -> replays.play(
                        place,
                        replay -> TraceJson.writeHistory(ObjectHistory.of(object, replay, last, MOST_HISTORY), json)));
    }

    private void at(
            UUID id, @Nullable Long step, @Nullable Long statement, BiConsumer<Replay, @Nullable Event> reader) {
        StoredTrace trace = traces.open(id);
        if (statement == null) {
            atStep(trace, step, at -> traces.atStep(trace, at), reader);
            return;
        }
        if (step != null) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "Give a step or a statement, not both.");
        }
        requireAtLeast("statement", statement, 0);
        replays.play(traces.atStatement(trace, statement), replay -> {
            replay.seekStatement(statement);
            reader.accept(replay, null);
        });
    }

    /** The reader also gets the step's event, unless the step is a keyframe. */
    private void atStep(
            StoredTrace trace,
            @Nullable Long asked,
            LongFunction<SegmentPlace> find,
            BiConsumer<Replay, @Nullable Event> reader) {
        long step = asked == null ? trace.steps() : asked;
        requireAtLeast("step", step, 0);
        SegmentPlace segment = find.apply(step);
        if (step > trace.steps()) {
            throw new Refusal(
                    HttpStatus.BAD_REQUEST, "There is no step " + step + ": the run's last is " + trace.steps() + ".");
        }
        replays.play(
                segment,
                Math.max(step - 1, segment.part().baseStep()),
                replay -> reader.accept(replay, replay.step() < step ? replay.next() : null));
    }

    /** The generator is closed only on success: closing would pass off a part as the whole. */
    private static void write(HttpServletResponse response, Consumer<JsonGenerator> body) throws IOException {
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        JsonGenerator json = JsonMapper.shared().createGenerator(response.getOutputStream());
        body.accept(json);
        json.close();
    }

    private static void requireAtLeast(String name, long value, long least) {
        if (value < least) {
            throw new Refusal(
                    HttpStatus.BAD_REQUEST,
                    "The parameter " + name + " must be " + least + " or more, not " + value + ".");
        }
    }
}
