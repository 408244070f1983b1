package gclab.server.platform.workers;

import gclab.server.platform.problem.CannotStart;
import gclab.server.platform.workers.WorkerFailure.Reason;
import gclab.worker.protocol.JobNames;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.actuate.info.Info;
import org.springframework.boot.actuate.info.InfoContributor;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs jobs in worker processes. A job's {@link gclab.engine.fault.BadInput} is thrown again here; any other way of
 * getting no answer is a {@link WorkerFailure}.
 */
@Component
public class Workers implements InfoContributor, SmartInitializingSingleton, AutoCloseable {
    private static final String MAIN_CLASS = "gclab.worker.Worker";
    private static final int SMALL_INPUT_BYTES = 4 << 10;
    private static final int LARGE_INPUT_BYTES = 256 << 10;

    private final Isolation isolation;
    private final Map<Lane, WorkerPool> pools = new EnumMap<>(Lane.class);
    private final JsonMapper json;

    /** Merely reading a large input takes long, so such jobs never have all the quick workers. */
    private final Semaphore largeInputs;

    /** Each call that waits for the long lane or the lab lane holds one of the web server's threads. */
    private final Semaphore longCalls = new Semaphore(32);

    private final Semaphore labCalls = new Semaphore(32);

    Workers(WorkerSettings settings, JsonMapper json, MeterRegistry metrics) {
        this.json = json;
        largeInputs = new Semaphore(Math.max(1, settings.quickWorkers() / 2), true);
        Sandbox sandbox = Sandbox.choose(settings.isolation(), settings.workerClassPath());
        isolation = sandbox.isolation();
        // Short jobs never repay the optimizing compiler, which would take half a core just when a deadline comes.
        List<String> quick = List.of(
                "-XX:TieredStopAtLevel=1",
                firstHeap(128, settings.quickWorkerMb()),
                heap(settings.quickWorkerMb()),
                MAIN_CLASS,
                JobNames.WARM_UP);
        List<String> lasting =
                List.of(firstHeap(256, settings.longWorkerMb()), heap(settings.longWorkerMb()), MAIN_CLASS);
        List<String> lab = List.of("-Xms32m", heap(settings.quickWorkerMb()), MAIN_CLASS);
        pools.put(Lane.QUICK, new WorkerPool(Lane.QUICK, settings.quickWorkers(), sandbox.java(false, quick), metrics));
        pools.put(Lane.LONG, new WorkerPool(Lane.LONG, settings.longWorkers(), sandbox.java(true, lasting), metrics));
        pools.put(Lane.LAB, new WorkerPool(Lane.LAB, settings.longWorkers(), sandbox.java(true, lab), metrics));
    }

    private WorkerPool pool(Lane lane) {
        return Objects.requireNonNull(pools.get(lane));
    }

    /** A small first heap would cost a run many full collections while it grows. */
    private static String firstHeap(int wanted, int most) {
        return "-Xms" + Math.min(wanted, most) + "m";
    }

    private static String heap(int megabytes) {
        return "-Xmx" + megabytes + "m";
    }

    /** The job's answer, which is well-formed JSON. Jobs have no effects, so one whose worker died is tried again. */
    public byte[] call(Lane lane, String job, byte[] input) {
        if (lane == Lane.QUICK) {
            return callTwice(lane, job, input);
        }
        return within(lane == Lane.LAB ? labCalls : longCalls, Duration.ZERO, () -> callTwice(lane, job, input));
    }

    private byte[] callTwice(Lane lane, String job, byte[] input) {
        try {
            return stream(lane, job, input, JobListener.NONE);
        } catch (WorkerFailure failure) {
            if (failure.reason() != Reason.DIED) {
                throw failure;
            }
            return stream(lane, job, input, JobListener.NONE);
        }
    }

    public JsonNode callJson(Lane lane, String job, Object input) {
        return json.readTree(call(lane, job, json.writeValueAsBytes(input)));
    }

    /** Runs each input once, on the quick lane. Each supplier gives its answer, or throws what its job did. */
    public List<Supplier<JsonNode>> callEach(String job, List<?> inputs) {
        List<Call> calls = inputs.stream()
                .map(input -> new Call(job, json.writeValueAsBytes(input), JobListener.NONE))
                .toList();
        pool(Lane.QUICK).runInRow(() -> calls);
        return calls.stream()
                .<Supplier<JsonNode>>map(call -> () -> json.readTree(call.answer()))
                .toList();
    }

    /** As {@link #stream} on the quick lane, for a job that has a small budget and reads no upload. */
    public byte[] streamBriefly(String job, byte[] input, JobListener listener) {
        return input.length > SMALL_INPUT_BYTES
                ? stream(Lane.QUICK, job, input, listener)
                : pool(Lane.QUICK).runInCompany(new Call(job, input, listener));
    }

    /** Runs, once, a job that sends a trace or reads an upload. */
    public byte[] stream(Lane lane, String job, byte[] input, JobListener listener) {
        if (lane == Lane.QUICK && input.length > LARGE_INPUT_BYTES) {
            return within(largeInputs, lane.longestWait(), () -> pool(lane).run(job, input, listener));
        }
        return pool(lane).run(job, input, listener);
    }

    private static byte[] within(Semaphore places, Duration wait, Supplier<byte[]> job) {
        try {
            if (!places.tryAcquire(wait.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new WorkerFailure(Reason.BUSY);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new WorkerFailure(Reason.STOPPED);
        }
        try {
            return job.get();
        } finally {
            places.release();
        }
    }

    /** The isolation in force, in words. */
    public String describeIsolation() {
        return "%s (network %s, files %s)"
                .formatted(
                        isolation.title(),
                        isolation.blocksNetwork ? "blocked" : "NOT blocked",
                        isolation.blocksFiles ? "blocked" : "NOT blocked");
    }

    @Override
    public void contribute(Info.Builder info) {
        info.withDetail(
                "isolation",
                Map.of(
                        "name", isolation.title(),
                        "networkBlocked", isolation.blocksNetwork,
                        "filesBlocked", isolation.blocksFiles));
    }

    @Override
    public void afterSingletonsInstantiated() {
        try {
            if (!pool(Lane.QUICK).awaitFirstWorker()) {
                throw new CannotStart("No worker process started. The lines above say why.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public void stopLongLane() {
        pool(Lane.LONG).stop();
        pool(Lane.LAB).stop();
    }

    @Override
    public void close() {
        pools.values().forEach(WorkerPool::stop);
    }
}
