package gclab.server.teaching.submissions;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import gclab.server.platform.queue.LabQueue;
import gclab.server.platform.queue.TaskQueues;
import gclab.server.platform.workers.Lane;
import gclab.server.platform.workers.WorkerFailure;
import gclab.server.teaching.assignments.AssignedExercises;
import gclab.server.teaching.exercises.Exercises;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Sees each hand-in through to its grade. All of it is safe to repeat: only the first verdict is stored. */
@Component
class GradingQueue {
    /** An instance's id is the submission's. */
    static final TaskDescriptor<Void> GRADE_LAB = TaskDescriptor.of("grade-lab");

    static final Duration RETRY_AFTER = Duration.ofSeconds(2);
    private static final Logger LOG = LoggerFactory.getLogger(GradingQueue.class);

    private final Backlog backlog;
    private final Submissions submissions;
    private final AssignedExercises items;
    private final Exercises exercises;
    private final BatchGrader batches;
    private final LabQueue labs;
    private final TaskQueues queues;
    private final TransactionTemplate transaction;

    GradingQueue(
            Backlog backlog,
            Submissions submissions,
            AssignedExercises items,
            Exercises exercises,
            BatchGrader batches,
            LabQueue labs,
            TaskQueues queues,
            TransactionTemplate transaction) {
        this.backlog = backlog;
        this.submissions = submissions;
        this.items = items;
        this.exercises = exercises;
        this.batches = batches;
        this.labs = labs;
        this.queues = queues;
        this.transaction = transaction;
    }

    /** Grades one submission, lab or not. It goes round again only if the exercise was mended meanwhile. */
    void grade(UUID id) {
        for (List<Submission> queued = submissions.queued(List.of(id));
                !queued.isEmpty();
                queued = submissions.queued(List.of(id))) {
            batches.grade(queued, items.source(queued.get(0).itemId()));
        }
    }

    /** Takes up to so many from the backlog, and says how many that was. */
    int gradeNext(int most) {
        List<UUID> taken = backlog.take(most);
        if (taken.isEmpty()) {
            return 0;
        }
        List<Submission> queued = submissions.queued(taken);
        backlog.remove(without(taken, ids(queued))); // Deleted, or graded by another node.
        queued.stream()
                .collect(groupingBy(Submission::itemId, LinkedHashMap::new, toList()))
                .values()
                .forEach(this::gradeOrPutBack);
        return taken.size();
    }

    /** A batch that fails is tried one by one, so that no hand-in holds up another. */
    private void gradeOrPutBack(List<Submission> ofOneItem) {
        try {
            AssignedExercises.Source file = items.source(ofOneItem.get(0).itemId());
            if (exercises.isLab(file.source())) {
                passToLabQueue(ids(ofOneItem));
            } else {
                backlog.putBack(without(ids(ofOneItem), batches.grade(ofOneItem, file)), Duration.ZERO);
            }
        } catch (RuntimeException failure) {
            if (ofOneItem.size() == 1 || (failure instanceof WorkerFailure worker && worker.isPassing())) {
                LOG.warn("Grading will be tried again for {}", ids(ofOneItem), failure);
                backlog.putBack(ids(ofOneItem), RETRY_AFTER);
            } else {
                ofOneItem.forEach(submission -> gradeOrPutBack(List.of(submission)));
            }
        }
    }

    /** It takes a worker to tell a lab, and a hand-in must not wait for one, so labs are passed on from here. */
    private void passToLabQueue(List<UUID> ids) {
        transaction.executeWithoutResult(status -> {
            for (UUID id : ids) {
                labs.client()
                        .scheduleIfNotExists(GRADE_LAB.instance(id.toString()).scheduledTo(Instant.now()));
            }
            backlog.remove(ids);
            queues.wake(Lane.LAB);
        });
    }

    private static List<UUID> ids(List<Submission> submissions) {
        return submissions.stream().map(Submission::id).toList();
    }

    private static Set<UUID> without(List<UUID> all, List<UUID> some) {
        Set<UUID> rest = new HashSet<>(all);
        some.forEach(rest::remove);
        return rest;
    }
}
