package gclab.worker.protocol;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** One end of the pipes between the server and a worker. A frame is its kind, its length and its bytes. */
public final class Channel {
    public static final int MAX_FRAME_BYTES = 128 << 20;
    private static final int PIPE_BYTES = 1 << 16;
    private static final Frame.Kind[] KINDS = Frame.Kind.values();

    private final DataInputStream in;
    private final DataOutputStream out;

    public Channel(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in, PIPE_BYTES));
        this.out = new DataOutputStream(new BufferedOutputStream(out, PIPE_BYTES));
    }

    public Frame receive() throws IOException {
        int kind = in.readUnsignedByte();
        int length = in.readInt();
        if (kind >= KINDS.length || length < 0 || length > MAX_FRAME_BYTES) {
            throw new IOException("No frame has kind " + kind + " and length " + length);
        }
        // Memory is taken as the bytes arrive, not on the word of the other side.
        byte[] data = in.readNBytes(length);
        if (data.length < length) {
            throw new EOFException();
        }
        return new Frame(KINDS[kind], data);
    }

    /** Writes a frame that can wait for the next {@link #send}, which saves waking the other side. */
    @SuppressWarnings("EnumOrdinal") // Both ends always come from one build.
    public void queue(Frame frame) throws IOException {
        out.writeByte(frame.kind().ordinal());
        out.writeInt(frame.data().length);
        out.write(frame.data());
    }

    public void send(Frame frame) throws IOException {
        queue(frame);
        flush();
    }

    public void flush() throws IOException {
        out.flush();
    }
}
