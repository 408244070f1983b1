package gclab.engine.trace;

import gclab.engine.model.Value;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a picture as the changes that build it from nothing. */
final class Keyframe {
    /**
     * The parts of a picture that grow with the heap, or a choice of them.
     *
     * @param withFields those of the items whose fields are written
     */
    record Contents(
            List<Item> items,
            List<Item> withFields,
            List<Ghosts.Ghost> ghosts,
            List<ChunkLists.Link> chunks,
            Map<String, ? extends Collection<Cell>> lists) {}

    private Keyframe() {}

    static Encoder of(Picture picture) {
        List<Item> items = picture.items();
        Encoder out = begin(picture, new Contents(items, items, picture.ghosts, picture.free.inOrder(), picture.lists));
        picture.weakEdges.forEach((holder, edges) -> edges.forEach((name, edge) -> writeValue(
                edge.value(),
                edge.target(),
                out.op(Op.WEAK).object(holder.serial).text(name))));
        picture.banks.writeKeyframe(out);
        return end(picture, out);
    }

    /** An excerpt's keyframe, which has no weak edges and no cells. */
    static Encoder of(Picture picture, Contents contents) {
        Encoder out = begin(picture, contents);
        picture.banks().forEach(bank -> bank.declare(out));
        return end(picture, out);
    }

    private static Encoder end(Picture picture, Encoder out) {
        return out.op(Op.STEP_NUMBER).number(picture.changingStep - 1).op(Op.END_OF_KEYFRAME);
    }

    private static Encoder begin(Picture picture, Contents contents) {
        Encoder out = new Encoder();
        out.op(Op.AT).number(picture.line).number(picture.statement);
        out.op(Op.PHASE).text(picture.phase);
        contents.items.forEach(item -> writeObject(item, out));
        contents.withFields.forEach(item -> writeFields(item, out));
        writeRoots(Op.GLOBAL, picture.globals, out);
        writeThreads(picture, out);
        for (Ghosts.Ghost ghost : contents.ghosts) {
            out.op(Op.GHOST).object(ghost.of().serial).number(ghost.address()).number(ghost.size());
            out.number(ghost.to()).text(ghost.forwardingIn());
        }
        writeFreeChunks(contents.chunks, out);
        for (HeapView.Space space : picture.spaces.values()) {
            out.op(Op.SPACE).text(space.name()).number(space.address()).number(space.size());
            out.text(space.role());
        }
        picture.pointers().forEach((name, at) -> out.op(Op.POINTER).text(name).number(at));
        contents.lists.forEach((name, entries) -> {
            for (Cell entry : entries) {
                writeValue(
                        entry.value(),
                        entry.target(),
                        out.op(Op.LIST).text(name).text("push"));
            }
        });
        picture.facts.forEach((about, facts) -> facts.forEach(
                (name, text) -> out.op(Op.FACT).text(about).text(name).text(text)));
        picture.collections.forEach(kind -> out.op(Op.COLLECTION).text(kind).flag(true));
        picture.calls.writeKeyframe(out);
        return out;
    }

    private static void writeThreads(Picture picture, Encoder out) {
        for (ThreadStack thread : picture.threads.values()) {
            out.op(Op.THREAD).text(thread.name());
            writeRoots(Op.STACK_SET, thread.slots(), out);
            for (ThreadStack.Frame frame : thread.frames()) {
                out.op(Op.FRAME_ENTER).text(frame.name()).number(frame.base());
            }
        }
        out.op(Op.THREAD).text(picture.thread.name());
        if (!picture.threads.containsKey(Picture.MAIN_THREAD)) {
            out.op(Op.THREAD_END).text(Picture.MAIN_THREAD);
        }
    }

    private static void writeObject(Item item, Encoder out) {
        out.op(Op.ALLOCATE).object(item.serial).text(item.prefix()).number(item.number());
        out.number(item.address()).number(item.size()).number(item.fieldCount()).names(item.names());
        if (item.state() != 0) {
            out.op(Op.STATE).object(item.serial).text(Item.STATES.get(item.state()));
        }
        item.forEachAttribute((name, value) ->
                out.op(Op.ATTRIBUTE).object(item.serial).text(name).number(value));
        item.labels()
                .forEach((key, text) -> out.op(Op.LABEL)
                        .object(item.serial)
                        .number(key.field())
                        .text(key.name())
                        .text(text));
    }

    private static void writeFields(Item item, Encoder out) {
        for (int field = 0; field < item.fieldCount(); field++) {
            if (item.value(field) != Value.NULL || item.isReversed(field)) {
                out.op(Op.WRITE).object(item.serial).number(field);
                writeValue(item.value(field), item.target(field), out);
                out.flag(item.isReversed(field));
            }
        }
    }

    private static void writeRoots(Op op, List<Cell> roots, Encoder out) {
        for (int i = 0; i < roots.size(); i++) {
            Cell root = roots.get(i);
            writeValue(root.value(), root.target(), out.op(op).number(i).text(root.name()));
        }
    }

    private static void writeFreeChunks(List<ChunkLists.Link> links, Encoder out) {
        ChunkLists.Link last = null;
        for (ChunkLists.Link link : links) {
            out.op(Op.CHUNK_ADD).number(link.group).number(link.address).number(link.size);
            out.number(last != null && last.group == link.group ? last.address : Op.ABSENT);
            out.text(link.bin);
            last = link;
        }
    }

    private static void writeValue(long value, @Nullable Item target, Encoder out) {
        if (target == null) {
            out.data(value);
        } else if (target.isFreed()) {
            out.dangling(target.id(), Value.address(value));
        } else if (target.address() == Value.address(value)) {
            out.reference(target.serial);
        } else {
            out.reference(target.serial, Value.address(value));
        }
    }
}
