package gclab.server.platform.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class GroupsTest {
    private final Groups<Integer> groups = new Groups<>(3);
    private final List<List<Integer>> served = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> leadersMayAct = new CompletableFuture<>();

    @Test
    void thoseWhoComeWhileALeaderWaitsAreServedWithItAndShareItsFate() {
        List<CompletableFuture<Void>> callers = new ArrayList<>();
        for (int member : List.of(1, 2, 3, 4, 13, 6, 7)) {
            callers.add(arrive(member));
        }
        assertThat(callers).noneMatch(CompletableFuture::isDone);

        leadersMayAct.complete(null);

        assertThat(callers.stream()
                        .map(caller -> caller.handle((done, failure) -> failure == null)
                                .join()))
                .containsExactly(true, true, true, false, false, false, true);
        assertThat(served).containsExactlyInAnyOrder(List.of(1, 2, 3), List.of(7));
    }

    @Test
    void aLeaderThatFailsBeforeItAsksForItsMembersLeavesNoGroupOpen() {
        RuntimeException failure = new IllegalStateException("No worker");
        assertThatThrownBy(() -> groups.join(1, members -> {
                    throw failure;
                }))
                .isSameAs(failure);

        groups.join(2, members -> served.add(members.get()));

        assertThat(served).containsExactly(List.of(2));
    }

    private CompletableFuture<Void> arrive(int member) {
        List<Thread> own = new ArrayList<>();
        CompletableFuture<Void> caller = CompletableFuture.runAsync(
                () -> groups.join(member, members -> {
                    leadersMayAct.join();
                    if (members.get().contains(13)) {
                        throw new IllegalStateException("No room");
                    }
                    served.add(members.get());
                }),
                task -> own.add(new Thread(task)));
        own.get(0).start();
        await().until(() -> own.get(0).getState() == Thread.State.WAITING);
        return caller;
    }
}
