package gclab.server.teaching.submissions;

import gclab.server.platform.queue.TaskQueues;
import gclab.server.platform.workers.WorkerSettings;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Works through the backlog of hand-ins, with enough threads that no quick worker waits for a commit. */
@Component
class GradingThreads implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(GradingThreads.class);
    private static final int BATCH = 64;
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(5);
    /** A batch costs the database little more than one hand-in does, so in a rush it pays to let them gather. */
    private static final Duration GATHERING = Duration.ofMillis(50);

    private final GradingQueue queue;
    private final int count;
    private final Semaphore arrivals = new Semaphore(0);
    private volatile @Nullable ExecutorService threads;

    GradingThreads(GradingQueue queue, TaskQueues queues, WorkerSettings settings) {
        this.queue = queue;
        count = queues.takesWork() ? settings.quickWorkers() + 1 : 0;
    }

    /** Looks for hand-ins without waiting for the next poll. */
    void wake() {
        if (arrivals.availablePermits() == 0) {
            arrivals.release();
        }
    }

    @Override
    public void start() {
        ExecutorService started = Executors.newCachedThreadPool(new CustomizableThreadFactory("grading-"));
        threads = started;
        for (int i = 0; i < count; i++) {
            started.execute(() -> workUntilShutDown(started));
        }
    }

    private void workUntilShutDown(ExecutorService own) {
        try {
            while (!own.isShutdown()) {
                int taken = gradeBatch();
                if (taken == 0) {
                    boolean unused = arrivals.tryAcquire(POLL.toMillis(), TimeUnit.MILLISECONDS);
                } else if (taken < BATCH) {
                    Thread.sleep(GATHERING.toMillis());
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private int gradeBatch() throws InterruptedException {
        try {
            return queue.gradeNext(BATCH);
        } catch (RuntimeException | StackOverflowError failure) {
            LOG.warn("Hand-ins wait to be graded: {}", failure.toString());
            Thread.sleep(POLL.toMillis());
            return 0;
        }
    }

    @Override
    public void stop() {
        ExecutorService stopping = threads;
        threads = null;
        if (stopping != null) {
            stopping.shutdown();
            arrivals.release(count);
            try {
                if (!stopping.awaitTermination(LONGEST_STOP.toMillis(), TimeUnit.MILLISECONDS)) {
                    stopping.shutdownNow();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public boolean isRunning() {
        return threads != null;
    }
}
