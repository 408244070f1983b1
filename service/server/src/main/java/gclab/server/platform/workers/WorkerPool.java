package gclab.server.platform.workers;

import gclab.server.platform.groups.Groups;
import gclab.server.platform.workers.WorkerFailure.Reason;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The warm workers of one lane. Jobs get them in the order they asked, and one that ends is replaced. */
final class WorkerPool {
    private static final Logger LOG = LoggerFactory.getLogger(WorkerPool.class);
    private static final int LARGEST_COMPANY = 8;
    private static final int BYTES_SENT_AHEAD = 15 << 10;

    private final Groups<Call> waiting = new Groups<>(LARGEST_COMPANY);
    private final Lane lane;
    private final ProcessBuilder command;
    private final BlockingQueue<WorkerProcess> idle;
    private final Set<WorkerProcess> living = ConcurrentHashMap.newKeySet();
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);
    private final CountDownLatch firstReady = new CountDownLatch(1);
    private final Counter restarts;
    private final Timer waits;
    private volatile boolean stopped;

    WorkerPool(Lane lane, int size, ProcessBuilder command, MeterRegistry metrics) {
        this.lane = lane;
        this.command = command;
        // A dead worker may be handed back just as its replacement arrives.
        this.idle = new ArrayBlockingQueue<>(2 * size, true);
        timer.setRemoveOnCancelPolicy(true);
        timer.setRejectedExecutionHandler((task, executor) -> {
            throw new WorkerFailure(Reason.STOPPED);
        });
        String name = lane.name().toLowerCase(Locale.ROOT);
        restarts = metrics.counter("gclab.worker.restarts", "lane", name);
        waits = metrics.timer("gclab.worker.wait", "lane", name);
        Gauge.builder("gclab.workers.idle", idle::size).tag("lane", name).register(metrics);
        for (int i = 0; i < size; i++) {
            Thread keeper = new Thread(this::keepOneWorker, name + "-worker-" + i);
            keeper.setDaemon(true);
            keeper.start();
        }
    }

    boolean awaitFirstWorker() throws InterruptedException {
        return firstReady.await(60, TimeUnit.SECONDS);
    }

    byte[] run(String job, byte[] input, JobListener listener) {
        WorkerProcess worker = take();
        try {
            return worker.run(job, input, listener, lane.killAfter());
        } finally {
            giveBack(worker);
        }
    }

    /** For a brief job that reads no upload. It goes to a worker together with others that had to wait for one. */
    byte[] runInCompany(Call call) {
        waiting.join(call, this::runInRow);
        return call.answer();
    }

    /**
     * Settles each call. A worker is much quicker at several in a row, since its code stays in the processor's cache.
     * The calls are asked for once a worker is free. If it ends, those after the one that it failed go to another.
     */
    void runInRow(Supplier<List<Call>> calls) {
        List<Call> left = null;
        do {
            WorkerProcess worker = take();
            try {
                left = left == null ? calls.get() : left;
                left = left.subList(runSome(worker, left), left.size());
            } finally {
                giveBack(worker);
            }
        } while (!left.isEmpty());
    }

    private int runSome(WorkerProcess worker, List<Call> calls) {
        List<Call> sent = calls.subList(0, fittingThePipe(calls));
        int done = 0;
        do {
            Call call = sent.get(done);
            List<Call> unsent = done == 0 ? sent : List.of();
            call.settle(() -> worker.answer(call.job, call.listener, unsent, lane.killAfter()));
        } while (++done < sent.size() && !worker.wasKilled());
        return done;
    }

    /** At least one. With more than the pipe holds, the server and the worker could each wait for the other to read. */
    private static int fittingThePipe(List<Call> calls) {
        int count = 1;
        int bytes = calls.get(0).input.length;
        while (count < calls.size() && bytes + calls.get(count).input.length <= BYTES_SENT_AHEAD) {
            bytes += calls.get(count++).input.length;
        }
        return count;
    }

    private void giveBack(WorkerProcess worker) {
        if (worker.isUsable()) {
            idle.add(worker);
        }
    }

    void stop() {
        stopped = true;
        living.forEach(worker -> worker.kill(Reason.STOPPED));
        timer.shutdownNow();
    }

    private WorkerProcess take() {
        long start = System.nanoTime();
        long deadline = start + lane.longestWait().toNanos();
        try {
            while (!stopped) {
                WorkerProcess worker = idle.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                if (worker == null) {
                    throw new WorkerFailure(Reason.BUSY);
                }
                if (stopped) {
                    idle.add(worker); // It wakes the next job in the line.
                } else if (worker.isUsable()) {
                    waits.record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
                    return worker;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new WorkerFailure(Reason.STOPPED);
    }

    /** A sandbox dies with the thread that started it, so each worker has a thread that lasts. */
    private void keepOneWorker() {
        try {
            while (!stopped) {
                if (!runOneWorker()) {
                    Thread.sleep(1_000);
                }
                restarts.increment();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean runOneWorker() throws InterruptedException {
        try {
            WorkerProcess worker = new WorkerProcess(command.start(), timer);
            living.add(worker);
            boolean ready = worker.awaitReady();
            if (ready && !stopped) {
                idle.add(worker);
                firstReady.countDown();
            } else {
                worker.kill(Reason.BROKEN);
            }
            String said = worker.awaitEnd();
            living.remove(worker);
            idle.remove(worker);
            if (stopped) {
                idle.offer(worker); // It wakes the jobs that wait.
            } else if (!ready) {
                LOG.error("A worker did not start: {}", said);
            }
            return ready;
        } catch (IOException e) {
            LOG.error("A worker did not start: {}", e.getMessage());
            return false;
        }
    }
}
