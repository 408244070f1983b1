package gclab.server.playground.runs;

import gclab.engine.trace.Segment;
import gclab.server.platform.groups.Groups;
import gclab.server.platform.workers.Lane;
import gclab.server.platform.workers.WorkerFailure;
import gclab.server.platform.workers.Workers;
import gclab.worker.protocol.JobNames;
import java.io.InputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Makes runs. Each method returns after the commit, and throws {@code BadInput} before anything is stored. */
@Component
public class Runs {
    private static final long SMALL_RUN_BYTES = 64 << 10;
    private static final int MOST_IN_ONE_COMMIT = 32;
    /** With so many runs at the workers or waiting for one, the next ones will finish in a moment. */
    private static final int CROWD = 4;

    private static final Duration MOMENT = Duration.ofMillis(2);

    private final AtomicInteger beingTried = new AtomicInteger();
    private final Groups<RunStore.Finished> commits = new Groups<>(MOST_IN_ONE_COMMIT);
    private final Workers workers;
    private final RunStore store;
    private final TraceStore traces;
    private final UploadStore uploads;
    private final RunQueue queue;
    private final RunStorage storage;
    private final RunMetrics metrics;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Runs(
            Workers workers,
            RunStore store,
            TraceStore traces,
            UploadStore uploads,
            RunQueue queue,
            RunStorage storage,
            RunMetrics metrics,
            TransactionTemplate transaction,
            Clock clock) {
        this.workers = workers;
        this.store = store;
        this.traces = traces;
        this.uploads = uploads;
        this.queue = queue;
        this.storage = storage;
        this.metrics = metrics;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** A run that is finished if it is short, and otherwise queued. */
    public UUID create(byte[] request, Retention retention) {
        return start(request, retention, null).id();
    }

    /** Tries the run at once on the quick lane. Only one that outgrows that goes through a queue. */
    Run start(byte[] request, Retention retention, @Nullable String client) {
        long start = System.nanoTime();
        requireStorage(retention);
        TraceIntake trace = new TraceIntake(TraceIntake.QUICK_LANE_BYTES);
        RunAnswer answer = tryQuickly(request, trace);
        RunEnding ending = answer.ending();
        if (ending == null) {
            Run run = queued(answer.request(), retention);
            return enqueue(run, RunKind.REQUEST, Lane.LONG, run.request().length, client, id -> {});
        }
        Run run = storeFinished(answer.request(), ending, trace, retention);
        metrics.finished(Lane.QUICK, ending.status(), start);
        return run;
    }

    /** Checks the request and queues it. */
    Run submit(byte[] request, String client) {
        requireStorage(Retention.EXPIRING);
        Run run = queued(validate(JobNames.VALIDATE, request).request(), Retention.EXPIRING);
        return enqueue(run, RunKind.REQUEST, Lane.QUICK, run.request().length, client, id -> {});
    }

    /** Checks a trace file's settings, and queues them with the file. */
    Run submitTraceFile(byte[] settings, InputStream file, long fileBytes, String client) {
        requireStorage(Retention.EXPIRING);
        Run run = queued(validate(JobNames.VALIDATE_TRACE_FILE, settings).request(), Retention.EXPIRING);
        return enqueue(run, RunKind.TRACE_FILE, Lane.QUICK, fileBytes, client, id -> uploads.store(id, file));
    }

    private RunAnswer tryQuickly(byte[] request, TraceIntake trace) {
        beingTried.incrementAndGet();
        try {
            return RunAnswer.read(workers.streamBriefly(JobNames.TRY_RUN, request, trace));
        } catch (WorkerFailure failure) {
            if (failure.isPassing()) {
                throw failure;
            }
            return validate(JobNames.VALIDATE, request);
        } finally {
            beingTried.decrementAndGet();
        }
    }

    private RunAnswer validate(String job, byte[] request) {
        return new RunAnswer(
                RunAnswer.read(workers.call(Lane.QUICK, job, request)).request(), null);
    }

    private Run storeFinished(byte[] request, RunEnding ending, TraceIntake trace, Retention retention) {
        trace.checkWhole();
        long bytes = request.length + ending.outcome().length + trace.bytes();
        Run run = newRun(ending.status(), request, ending.outcome(), trace.steps(), bytes, retention);
        List<Segment> segments = trace.drain();
        RunStore.Finished finished = new RunStore.Finished(run, bytes, segments.get(0));
        if (segments.size() == 1
                && bytes <= SMALL_RUN_BYTES
                && !TransactionSynchronizationManager.isActualTransactionActive()) {
            commits.join(finished, this::commitTogether);
        } else {
            transaction.executeWithoutResult(status -> {
                store.insertFinished(List.of(finished));
                traces.append(run.id(), 0, segments.subList(1, segments.size()));
            });
        }
        storage.count(bytes);
        return run;
    }

    /** A commit costs more than a small run's rows do. */
    private void commitTogether(Supplier<List<RunStore.Finished>> runs) {
        if (beingTried.get() >= CROWD) {
            LockSupport.parkNanos(MOMENT.toNanos());
        }
        store.insertFinished(runs.get());
    }

    private Run enqueue(
            Run run, RunKind kind, Lane lane, long bytes, @Nullable String client, Consumer<UUID> storeUpload) {
        transaction.executeWithoutResult(status -> {
            queue.requireRoom(client);
            store.insertQueued(run, kind, bytes, client);
            storeUpload.accept(run.id());
            queue.add(run.id(), lane, client);
        });
        storage.count(bytes);
        return run;
    }

    private Run queued(byte[] request, Retention retention) {
        return newRun("queued", request, null, 0, 0, retention);
    }

    private Run newRun(
            String status, byte[] request, byte @Nullable [] outcome, long steps, long bytes, Retention retention) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        Instant expiry = retention == Retention.KEPT ? null : storage.expiry(now, bytes);
        return new Run(UUID.randomUUID(), status, request, outcome, 0, steps, now, expiry);
    }

    private void requireStorage(Retention retention) {
        if (retention == Retention.EXPIRING) {
            storage.requireRoom();
        }
    }
}
