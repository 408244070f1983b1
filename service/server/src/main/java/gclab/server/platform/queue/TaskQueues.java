package gclab.server.platform.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.OnStartup;
import com.github.kagkarlsson.scheduler.task.Task;
import gclab.server.platform.workers.Lane;
import gclab.server.platform.workers.WorkerSettings;
import gclab.server.platform.workers.Workers;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Takes work from the queues that all nodes share. Every {@link Task} bean is short work. */
@Component
public class TaskQueues implements SmartLifecycle {
    private static final int SHORT_THREADS = 8;
    private static final Duration POLL = Duration.ofSeconds(1);
    // A node that misses four heartbeats is dead, and the others look for its tasks at every second beat.
    private static final Duration HEARTBEAT = Duration.ofSeconds(4);
    private static final int MISSED_HEARTBEATS = 4;

    /** What a node does. Every node answers the API; an {@code API} node takes no queued work. */
    enum NodeRole {
        ALL,
        API,
        WORKER
    }

    /** Marks a task for the long queue, which has one thread for each long worker. */
    public record LongTask(Task<?> task) {}

    /** Marks a task for the lab queue, which has one thread for each lab worker. */
    public record LabTask(Task<?> task) {}

    private final DataSource database;
    private final ObjectProvider<Task<?>> shortTasks;
    private final ObjectProvider<LongTask> longTasks;
    private final ObjectProvider<LabTask> labTasks;
    private final Workers workers;
    private final int longThreads;
    private final NodeRole role;
    private final SchedulerName node = new SchedulerName.Fixed(UUID.randomUUID().toString());
    private volatile Map<Lane, Scheduler> schedulers = Map.of();

    TaskQueues(
            DataSource database,
            ObjectProvider<Task<?>> shortTasks,
            ObjectProvider<LongTask> longTasks,
            ObjectProvider<LabTask> labTasks,
            Workers workers,
            WorkerSettings settings,
            @Value("${gclab.role:all}") NodeRole role) {
        this.database = database;
        this.shortTasks = shortTasks;
        this.longTasks = longTasks;
        this.labTasks = labTasks;
        this.workers = workers;
        this.longThreads = settings.longWorkers();
        this.role = role;
    }

    /** Whether this node works on what is queued. */
    public boolean takesWork() {
        return role != NodeRole.API;
    }

    /** Looks for new short tasks without waiting for the next poll: now, or when the caller's transaction commits. */
    public void wake() {
        wake(Lane.QUICK);
    }

    /** The same for the queue whose tasks need this lane. */
    public void wake(Lane lane) {
        if (TransactionSynchronizationManager.isSynchronizationActive()) {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    wakeNow(lane);
                }
            });
        } else {
            wakeNow(lane);
        }
    }

    private void wakeNow(Lane lane) {
        Scheduler scheduler = schedulers.get(lane);
        if (scheduler != null) {
            scheduler.triggerCheckForDueExecutions();
        }
    }

    @Override
    public void start() {
        if (!takesWork()) {
            return;
        }
        // A long run is locked only when a thread is free for it, so that it never waits on a busy node.
        schedulers = Map.of(
                Lane.QUICK,
                        scheduler(QueueClients.SHORT_TABLE, shortTasks.stream().toList(), SHORT_THREADS)
                                .pollUsingLockAndFetch(1.0, 4.0)
                                .build(),
                Lane.LONG,
                        scheduler(
                                        QueueClients.LONG_TABLE,
                                        longTasks.stream()
                                                .<Task<?>>map(LongTask::task)
                                                .toList(),
                                        longThreads)
                                .pollUsingLockAndFetch(1.0 - 1.0 / longThreads, 1.0)
                                .enablePriority()
                                .build(),
                Lane.LAB,
                        scheduler(
                                        QueueClients.LAB_TABLE,
                                        labTasks.stream()
                                                .<Task<?>>map(LabTask::task)
                                                .toList(),
                                        longThreads)
                                .pollUsingLockAndFetch(1.0, 2.0)
                                .build());
        schedulers.values().forEach(Scheduler::start);
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // The library wants a list of an intersection type.
    private SchedulerBuilder scheduler(String table, List<Task<?>> tasks, int threads) {
        List recurring = tasks.stream().filter(OnStartup.class::isInstance).toList();
        return Scheduler.create(
                        database,
                        tasks.stream()
                                .filter(task -> !(task instanceof OnStartup))
                                .toList())
                .startTasks(recurring)
                .tableName(table)
                .schedulerName(node)
                .threads(threads)
                .pollingInterval(POLL)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .failureLogging(LogLevel.WARN, true)
                .shutdownMaxWait(Duration.ofSeconds(5));
    }

    /** Cuts long runs short, so that they go back to the queue for another node or the next start. */
    @Override
    public void stop() {
        Collection<Scheduler> stopping = schedulers.values();
        schedulers = Map.of();
        stopping.forEach(Scheduler::pause);
        workers.stopLongLane();
        stopping.forEach(Scheduler::stop);
    }

    @Override
    public boolean isRunning() {
        return !schedulers.isEmpty();
    }
}
