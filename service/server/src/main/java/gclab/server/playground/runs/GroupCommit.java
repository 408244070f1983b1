package gclab.server.playground.runs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Has the first of several callers write all their rows at once, since a commit costs more than a small row does. */
final class GroupCommit<T> {
    private static final Duration PAUSE = Duration.ofMillis(2);
    private static final int MOST_PAUSES = 3;

    private final Consumer<List<T>> write;
    private @Nullable Group<T> open;

    private record Group<T>(List<T> rows, CompletableFuture<@Nullable RuntimeException> failure) {}

    GroupCommit(Consumer<List<T>> write) {
        this.write = write;
    }

    /** Returns once the row is committed, and throws what writing it threw. It lingers only while more are coming. */
    void commit(T row, BooleanSupplier moreAreComing) {
        Group<T> group;
        boolean first;
        synchronized (this) {
            first = open == null;
            group = open == null ? new Group<>(new ArrayList<>(), new CompletableFuture<>()) : open;
            open = group;
            group.rows().add(row);
        }
        if (first) {
            for (int pauses = 0; pauses < MOST_PAUSES && moreAreComing.getAsBoolean(); pauses++) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
            closeAndWrite(group);
        }
        RuntimeException failure = group.failure().join();
        if (failure != null) {
            throw failure;
        }
    }

    private void closeAndWrite(Group<T> group) {
        synchronized (this) {
            open = null;
        }
        try {
            write.accept(group.rows());
            group.failure().complete(null);
        } catch (RuntimeException failure) {
            group.failure().complete(failure);
        } catch (Error fatal) {
            group.failure().completeExceptionally(fatal);
        }
    }
}
