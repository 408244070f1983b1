package gclab.engine.trace;

import static gclab.engine.result.Json.write;

import gclab.engine.result.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes events and states as docs/events.md describes them. */
public final class TraceJson {
    private TraceJson() {}

    public static void writeEvent(Event event, JsonGenerator out) {
        out.writeStartObject();
        write("step", event.step(), out);
        write("kind", event.kind(), out);
        write("text", event.text(), out);
        write("line", event.line(), out);
        write("listingLine", event.listingLine(), out);
        write("statement", event.statement(), out);
        write("phase", event.phase(), out);
        write("objects", event.objects(), out);
        if (event.snapshot()) {
            write("snapshot", true, out);
        }
        write("changes", event.changes(), out);
        out.writeEndObject();
    }

    public static void writeHeap(Replay replay, int limit, JsonGenerator out) {
        HeapView heap = HeapView.of(replay.picture(), limit, HeapView::passingEntry);
        out.writeStartObject();
        write("step", replay.step(), out);
        out.writeArrayPropertyStart("objects");
        heap.objects().forEach(object -> writeObject(object, out));
        out.writeEndArray();
        write("roots", heap.roots(), out);
        write("free", heap.free(), out);
        write("spaces", heap.spaces(), out);
        write("ghosts", heap.ghosts(), out);
        write("pointers", heap.pointers(), out);
        write("lists", heap.lists(), out);
        write("phase", heap.phase(), out);
        write("truncated", heap.truncated(), out);
        out.writeEndObject();
    }

    private static void writeObject(HeapView.Entry object, JsonGenerator out) {
        out.writeStartObject();
        write("id", object.id(), out);
        write("address", object.address(), out);
        write("size", object.size(), out);
        write("fields", object.fields(), out);
        write("state", object.state(), out);
        for (Map.Entry<String, Long> attribute : object.attributes().entrySet()) {
            write(attribute.getKey(), attribute.getValue(), out);
        }
        if (!object.reversed().isEmpty()) {
            write("reversed", object.reversed(), out);
        }
        out.writeEndObject();
    }

    public static void writeState(Replay replay, JsonGenerator out) {
        writeState(replay, null, out);
    }

    /** The event, if given, is the one that led to the state. It spares a player a second replay. */
    public static void writeState(Replay replay, @Nullable Event event, JsonGenerator out) {
        Picture picture = replay.picture();
        out.writeStartObject();
        writeSmallParts(replay, event, out);
        out.writeName("objects");
        Columns columns = new Columns(picture.table, out);
        columns.writeObjects();
        Json.writeEach("free", picture.free.inOrder(), out, link -> {
            write("group", link.group, out);
            write("address", link.address, out);
            write("size", link.size, out);
            write("bin", link.bin, out);
        });
        out.writeName("ghosts");
        columns.writeGhosts(picture.ghosts);
        writeLabels(picture, out);
        writeBanks(picture, out);
        out.writeObjectPropertyStart("lists");
        picture.lists.forEach((name, entries) -> {
            if (!entries.isEmpty()) {
                out.writeArrayPropertyStart(name);
                entries.forEach(entry -> write(entry.plain(), out));
                out.writeEndArray();
            }
        });
        out.writeEndObject();
        out.writeEndObject();
    }

    /** As {@link #writeState}, in a fraction of the bytes. */
    public static void writePackedState(Replay replay, @Nullable Event event, JsonGenerator out) {
        out.writeStartObject();
        writeSmallParts(replay, event, out);
        new PackedColumns(replay.picture(), out).write();
        out.writeEndObject();
    }

    public static void writeHistory(ObjectHistory history, JsonGenerator out) {
        out.writeStartObject();
        write("from", history.from(), out);
        out.writeArrayPropertyStart("events");
        history.events().forEach(event -> writeEvent(event, out));
        out.writeEndArray();
        out.writeEndObject();
    }

    private static void writeSmallParts(Replay replay, @Nullable Event event, JsonGenerator out) {
        Picture picture = replay.picture();
        write("step", replay.step(), out);
        if (event != null) {
            out.writeName("event");
            writeEvent(event, out);
        }
        write("statement", picture.statement, out);
        write("line", picture.line, out);
        write("phase", picture.phase, out);
        writeRoots("globals", picture.globals, out);
        writeStack(picture.thread, out);
        write("thread", picture.thread.name(), out);
        Json.writeEach("threads", picture.threads.values(), out, thread -> {
            write("name", thread.name(), out);
            if (!thread.name().equals(picture.thread.name())) {
                writeStack(thread, out);
            }
        });
        write("collections", picture.collections, out);
        write("facts", picture.facts, out);
        picture.calls.writeJson(out);
        Json.writeEach("weak", picture.weakEdges.entrySet(), out, holder -> {
            write("id", holder.getKey().id(), out);
            out.writeObjectPropertyStart("edges");
            holder.getValue().forEach((name, edge) -> write(name, edge.plain(), out));
            out.writeEndObject();
        });
        write("spaces", HeapView.spacesOf(picture), out);
        write("pointers", picture.pointers(), out);
    }

    private static void writeStack(ThreadStack thread, JsonGenerator out) {
        writeRoots("stack", thread.slots(), out);
        Json.writeEach("frames", thread.frames(), out, frame -> {
            write("name", frame.name(), out);
            write("base", frame.base(), out);
        });
    }

    private static void writeLabels(Picture picture, JsonGenerator out) {
        out.writeArrayPropertyStart("labels");
        for (Item item : picture.items()) {
            item.labels().forEach((key, text) -> {
                out.writeStartObject();
                write("id", item.id(), out);
                write("field", key.field() == Op.ABSENT ? null : key.field(), out);
                write("name", key.name(), out);
                write("text", text, out);
                out.writeEndObject();
            });
        }
        out.writeEndArray();
    }

    private static void writeBanks(Picture picture, JsonGenerator out) {
        picture.banks.writeJson(out, bank -> {
            out.writeArrayPropertyStart("cells");
            picture.banks.forEachCell(bank, (address, cell) -> {
                out.writeStartObject();
                write("address", address, out);
                write("value", Words.json(cell.word()), out);
                write("text", cell.text(), out);
                write("step", cell.step(), out);
                out.writeEndObject();
            });
            out.writeEndArray();
        });
    }

    private static void writeRoots(String name, Iterable<Cell> roots, JsonGenerator out) {
        Json.writeEach(name, roots, out, root -> {
            write("name", root.name(), out);
            write("value", root.located(), out);
        });
    }
}
