package gclab.server.playground.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupCommitTest {
    private final List<Integer> written = new CopyOnWriteArrayList<>();

    @Test
    void aCallerReturnsOnlyIfItsRowWasWrittenAndEachRowIsWrittenOnce() {
        GroupCommit<Integer> commits = new GroupCommit<>(rows -> {
            if (rows.contains(13)) {
                throw new IllegalStateException("No room");
            }
            written.addAll(rows);
        });

        List<Integer> acknowledged = IntStream.range(0, 100)
                .mapToObj(row -> CompletableFuture.supplyAsync(
                                () -> {
                                    commits.commit(row, () -> true);
                                    return written.contains(row) ? row : -1;
                                },
                                task -> new Thread(task).start())
                        .exceptionally(refused -> null))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .filter(row -> row != null)
                .toList();

        assertThat(acknowledged).doesNotContain(13).containsExactlyInAnyOrderElementsOf(written);
    }

    @Test
    void aFailureIsThrownAsItIsAndTheNextRowIsWritten() {
        RuntimeException failure = new IllegalStateException("No room");
        GroupCommit<Integer> commits = new GroupCommit<>(rows -> {
            if (rows.contains(1)) {
                throw failure;
            }
            written.addAll(rows);
        });

        assertThatThrownBy(() -> commits.commit(1, () -> false)).isSameAs(failure);
        commits.commit(2, () -> false);

        assertThat(written).containsExactly(2);
    }
}
