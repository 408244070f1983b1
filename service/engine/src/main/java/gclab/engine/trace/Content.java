package gclab.engine.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Encoded changes. A large segment's are inflated in the background, and each piece can be read once it is ready. */
final class Content {
    private static final int MOST_AT_ONCE = 2 << 20;
    private static final int PIECE = 256 << 10;

    final byte[] bytes;
    final int length;

    /** None if all the bytes were ready from the start. The last is ready once the checksum has been found right. */
    private final List<CompletableFuture<?>> pieces = new ArrayList<>();

    Content(byte[] bytes, int length) {
        this.bytes = bytes;
        this.length = length;
    }

    static Content inflate(byte[] sealed, int from, int length) {
        Inflater inflater = new Inflater();
        inflater.setInput(sealed, from, sealed.length - from);
        // The spare byte lets the inflater read on to the checksum.
        Content content = new Content(new byte[length + 1], length);
        if (length <= MOST_AT_ONCE) {
            try {
                content.inflate(inflater, 0, length);
            } finally {
                inflater.end();
            }
        } else {
            for (int start = 0; start < length; start += PIECE) {
                content.pieces.add(new CompletableFuture<>());
            }
            CompletableFuture<?> unused = CompletableFuture.runAsync(() -> content.inflatePieces(inflater));
        }
        return content;
    }

    /** Waits until the byte at a position is ready, or else the last, and gives how many may then be read. */
    int await(int position) {
        if (pieces.isEmpty()) {
            return length;
        }
        int piece = Math.min(position / PIECE, pieces.size() - 1);
        try {
            pieces.get(piece).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof CorruptTrace corrupt ? corrupt : e;
        }
        return endOf(piece);
    }

    /** Waits until all the bytes are ready and their checksum has been found right. */
    void awaitAll() {
        await(length);
    }

    private int endOf(int piece) {
        return Math.min(length, (piece + 1) * PIECE);
    }

    private void inflatePieces(Inflater inflater) {
        try {
            for (int piece = 0; piece < pieces.size(); piece++) {
                inflate(inflater, piece * PIECE, endOf(piece));
                pieces.get(piece).complete(null);
            }
        } catch (RuntimeException | Error failure) {
            pieces.forEach(piece -> piece.completeExceptionally(failure));
        } finally {
            inflater.end();
        }
    }

    private void inflate(Inflater inflater, int from, int to) {
        try {
            int count = inflater.inflate(bytes, from, (to == length ? bytes.length : to) - from);
            CorruptTrace.unless(from + count == to && (to < length || inflater.finished()), "its length is wrong");
        } catch (DataFormatException e) {
            throw new CorruptTrace("it does not decompress");
        }
    }
}
