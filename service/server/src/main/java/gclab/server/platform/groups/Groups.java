package gclab.server.platform.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Has the first of several callers act for them all, where doing many things at once costs little more than one. */
public final class Groups<T> {
    private final int largest;
    private @Nullable Group open;

    private final class Group {
        final List<T> members = new ArrayList<>();
        final CompletableFuture<@Nullable RuntimeException> failure = new CompletableFuture<>();
    }

    public Groups(int largest) {
        this.largest = largest;
    }

    /**
     * Returns once the group's leader is done, and throws what the leader threw.
     *
     * @param lead runs if this caller is the first. Others can join until it asks its supplier for the members.
     */
    public void join(T member, Consumer<Supplier<List<T>>> lead) {
        Group group;
        boolean first;
        synchronized (this) {
            group = open == null ? new Group() : open;
            first = group.members.isEmpty();
            group.members.add(member);
            open = group.members.size() < largest ? group : null;
        }
        if (first) {
            lead(group, lead);
        }
        RuntimeException failure = group.failure.join();
        if (failure != null) {
            throw failure;
        }
    }

    private void lead(Group group, Consumer<Supplier<List<T>>> lead) {
        try {
            lead.accept(() -> close(group));
            group.failure.complete(null);
        } catch (RuntimeException failure) {
            close(group);
            group.failure.complete(failure);
        } catch (Error fatal) {
            close(group);
            group.failure.completeExceptionally(fatal);
        }
    }

    private synchronized List<T> close(Group group) {
        if (open == group) {
            open = null;
        }
        return group.members;
    }
}
