package gclab.worker.protocol;

import gclab.engine.trace.Segment;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One message between the server and a worker. */
@SuppressWarnings("ArrayRecordComponent") // Frames are passed on whole and never compared.
public record Frame(Kind kind, byte[] data) {
    private static final int SEGMENT_HEAD = 3 * Long.BYTES;

    /** The server sends the first three kinds and the worker the rest. A worker answers its jobs in order. */
    public enum Kind {
        /** A job's name. Its input follows. */
        JOB,
        INPUT,
        /** The next part of an uploaded file, in answer to MORE; empty at its end. */
        UPLOAD,
        READY,
        MORE,
        SEGMENT,
        PROGRESS,
        /** Ends a job with its JSON. */
        ANSWER,
        /** Ends a job with the faults of its input. */
        REFUSAL,
        /** Ends a job with the stack trace of a fault of ours. */
        CRASH
    }

    public static Frame of(Kind kind, String text) {
        return new Frame(kind, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Frame of(Segment segment) {
        ByteBuffer bytes = ByteBuffer.allocate(SEGMENT_HEAD + segment.data().length)
                .putLong(segment.baseStep())
                .putLong(segment.lastStep())
                .putLong(segment.baseStatement())
                .put(segment.data());
        return new Frame(Kind.SEGMENT, bytes.array());
    }

    public static Frame ofProgress(long operations) {
        return new Frame(
                Kind.PROGRESS,
                ByteBuffer.allocate(Long.BYTES).putLong(operations).array());
    }

    public String text() {
        return new String(data, StandardCharsets.UTF_8);
    }

    public Segment segment() throws IOException {
        ByteBuffer head = head(SEGMENT_HEAD);
        return new Segment(
                head.getLong(), head.getLong(), head.getLong(), Arrays.copyOfRange(data, SEGMENT_HEAD, data.length));
    }

    public long operations() throws IOException {
        return head(Long.BYTES).getLong();
    }

    private ByteBuffer head(int length) throws IOException {
        if (data.length < length) {
            throw new IOException("A " + kind + " frame of " + data.length + " bytes is too short");
        }
        return ByteBuffer.wrap(data);
    }
}
