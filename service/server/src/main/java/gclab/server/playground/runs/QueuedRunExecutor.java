package gclab.server.playground.runs;

import gclab.engine.fault.BadInput;
import gclab.server.platform.workers.Lane;
import gclab.server.platform.workers.WorkerFailure;
import gclab.server.platform.workers.Workers;
import gclab.server.playground.runs.RunTransitions.Claim;
import gclab.server.playground.runs.StreamingIntake.ClaimLost;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Carries queued runs to their end. A run may be attempted many times, and is finished by exactly one attempt. */
@Component
class QueuedRunExecutor {
    private static final int QUICK_TRIES = 5;

    private final Workers workers;
    private final RunTransitions claims;
    private final TraceStore traces;
    private final UploadStore uploads;
    private final RunQueue queue;
    private final RunStorage storage;
    private final RunMetrics metrics;
    private final Clock clock;

    QueuedRunExecutor(
            Workers workers,
            RunTransitions claims,
            TraceStore traces,
            UploadStore uploads,
            RunQueue queue,
            RunStorage storage,
            RunMetrics metrics,
            Clock clock) {
        this.workers = workers;
        this.claims = claims;
        this.traces = traces;
        this.uploads = uploads;
        this.queue = queue;
        this.storage = storage;
        this.metrics = metrics;
        this.clock = clock;
    }

    /** Returns only once the run is finished or is in the long line. Otherwise it throws, to be called again. */
    void attempt(UUID id, Lane lane) {
        Optional<Claim> claim = claims.claim(id);
        try {
            claim.ifPresent(held -> attempt(held, lane));
        } catch (ClaimLost lost) {
            if (claims.isUnfinished(id)) {
                throw lost;
            }
        }
        claims.tidy(id);
    }

    private void attempt(Claim claim, Lane lane) {
        long start = System.nanoTime();
        StreamingIntake intake = new StreamingIntake(claim, claims, traces, uploads);
        RunEnding ending = execute(claim, lane, intake);
        if (ending == null) {
            claims.release(claim);
            queue.add(claim.id(), Lane.LONG, claim.client());
            return;
        }
        if (ending.traced()) {
            intake.flush();
        }
        finish(claim, ending, ending.traced() ? intake : new TraceIntake(0));
        metrics.finished(lane, ending.status(), start);
    }

    /** Null if the quick lane could not see the run through. */
    private @Nullable RunEnding execute(Claim claim, Lane lane, TraceIntake intake) {
        // The queue may hold more than there is room for.
        if (claim.expiring() && storage.isFull()) {
            return RunEnding.stopped("limit-exceeded", storage.whyFull(), RunStorage.LIMIT);
        }
        try {
            RunEnding ending = RunAnswer.read(workers.stream(lane, claim.kind().job(lane), claim.request(), intake))
                    .ending();
            if (ending != null) {
                intake.checkWhole();
            } else if (lane == Lane.LONG) {
                throw new WorkerFailure(WorkerFailure.Reason.BROKEN);
            }
            return ending;
        } catch (WorkerFailure failure) {
            // A run that kills every quick worker ends up on the long lane, where a death is final.
            boolean unlucky = lane == Lane.QUICK
                    && failure.reason() == WorkerFailure.Reason.DIED
                    && claim.attempt() < QUICK_TRIES;
            if (failure.isPassing() || unlucky) {
                claims.release(claim);
                throw failure;
            }
            return lane == Lane.QUICK ? null : RunEnding.of(failure);
        } catch (BadInput bad) {
            // An upload's own bytes are first read here, and a later release may be stricter.
            return RunEnding.stopped("bad-input", bad.faults().get(0).message(), null);
        }
    }

    /** Ends a run that has not finished, wherever it is running. */
    void cancel(UUID id) {
        while (true) {
            Optional<Claim> claim = claims.claim(id);
            try {
                claim.ifPresent(held -> finish(held, RunEnding.cancelled(), new TraceIntake(0)));
                claims.tidy(id);
                return;
            } catch (ClaimLost lost) {
                // A node began the run in between, so it is taken again.
            }
        }
    }

    private void finish(Claim claim, RunEnding ending, TraceIntake trace) {
        long bytes = claim.request().length + ending.outcome().length + trace.bytes();
        Instant now = clock.instant();
        if (!claims.finish(claim, ending, trace.steps(), bytes, now, storage.expiry(now, bytes))) {
            throw new ClaimLost();
        }
        storage.count(bytes);
    }
}
