package gclab.server.platform.workers;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One job on its way through a worker, and then what came of it. */
final class Call {
    final String job;
    final byte[] input;
    final JobListener listener;
    private byte @Nullable [] answer;
    private @Nullable RuntimeException failure;

    Call(String job, byte[] input, JobListener listener) {
        this.job = job;
        this.input = input;
        this.listener = listener;
    }

    void settle(Supplier<byte[]> outcome) {
        try {
            answer = outcome.get();
        } catch (RuntimeException thrown) {
            failure = thrown;
        }
    }

    /** Throws what running the job threw. */
    byte[] answer() {
        if (failure != null) {
            throw failure;
        }
        return Objects.requireNonNull(answer);
    }
}
