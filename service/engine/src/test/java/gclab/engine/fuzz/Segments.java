package gclab.engine.fuzz;

import gclab.engine.trace.CorruptTrace;
import gclab.engine.trace.Event;
import gclab.engine.trace.ObjectHistory;
import gclab.engine.trace.Replay;
import gclab.engine.trace.Segment;
import gclab.engine.trace.TraceJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.DeflaterOutputStream;

/** Does with a trace's segments all that the server does. */
final class Segments {
    private static final int STEPS_CLAIMED = 200;

    private Segments() {}

    static void replay(Segment segment) {
        Replay replay = Replay.open(segment);
        describe(replay);
        while (replay.hasNext()) {
            Event event = replay.next();
            Target.write(json -> TraceJson.writeEvent(event, json));
            if (Long.bitCount(event.step()) == 1) {
                describe(replay);
            }
        }
        describe(replay);
        Target.write(json ->
                TraceJson.writeHistory(ObjectHistory.of("A", Replay.open(segment), segment.lastStep(), 5), json));
    }

    /** Tries the bytes as a whole segment and as its content, since a fuzzer cannot get past a checksum. */
    static void replayHostile(byte[] bytes) {
        for (byte[] data : new byte[][] {bytes, sealed(bytes)}) {
            try {
                replay(new Segment(0, STEPS_CLAIMED, 0, data));
            } catch (CorruptTrace refused) {
                // The one way in which a replay may fail.
            }
        }
    }

    private static void describe(Replay replay) {
        Target.write(json -> TraceJson.writeHeap(replay, 100, json));
        Target.write(json -> TraceJson.writeState(replay, json));
        Target.write(json -> TraceJson.writePackedState(replay, null, json));
    }

    private static byte[] sealed(byte[] content) {
        ByteArrayOutputStream sealed = new ByteArrayOutputStream();
        sealed.writeBytes(ByteBuffer.allocate(6)
                .put((byte) 1)
                .put((byte) 0)
                .putInt(content.length)
                .array());
        try (DeflaterOutputStream zlib = new DeflaterOutputStream(sealed)) {
            zlib.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sealed.toByteArray();
    }
}
