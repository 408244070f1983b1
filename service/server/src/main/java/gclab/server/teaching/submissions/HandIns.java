package gclab.server.teaching.submissions;

import static java.util.Objects.requireNonNullElse;

import gclab.server.identity.accounts.Secrets;
import gclab.server.platform.problem.Refusal;
import gclab.server.teaching.assignments.AssignedExercise;
import gclab.server.teaching.assignments.AssignmentRequest;
import gclab.server.teaching.assignments.StudentRules;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes submissions. One is stored and queued for grading in a single commit, before its receipt goes out. */
@Component
public class HandIns {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final Submissions submissions;
    private final Drafts drafts;
    private final VariantSeeds seeds;
    private final GradingThreads grading;
    private final TransactionTemplate transaction;

    /** Those who wait for a grade must leave threads for those who have yet to hand in. */
    private final Semaphore waitingRoom = new Semaphore(50);

    /**
     * What a student sent.
     *
     * @param key the same for each retry of one hand-in
     * @param variant the number of the variant that they were looking at, if they say
     */
    public record Sent(
            String answers, @Nullable String key, @Nullable Integer variant) {}

    public record Received(Submission submission, boolean repeat) {}

    HandIns(
            Submissions submissions,
            Drafts drafts,
            VariantSeeds seeds,
            GradingThreads grading,
            TransactionTemplate transaction) {
        this.submissions = submissions;
        this.drafts = drafts;
        this.seeds = seeds;
        this.grading = grading;
        this.transaction = transaction;
    }

    public Received receive(StudentRules rules, AssignedExercise item, UUID member, Sent sent, Instant at) {
        Optional<Submission> first = rules.isClosed(at)
                ? Optional.empty()
                : submissions.addIfFirst(
                        item.id(), member, requireNonNullElse(sent.variant(), 1), at, sent.answers(), sent.key());
        Received received = first.map(submission -> new Received(submission, false))
                .orElseGet(() -> receiveInTurn(rules, item, member, sent, at));
        grading.wake();
        return received;
    }

    private Received receiveInTurn(StudentRules rules, AssignedExercise item, UUID member, Sent sent, Instant at) {
        String answers = sent.answers();
        String key = sent.key();
        return transaction.execute(status -> {
            int variant = seeds.lock(item.id(), member).number(); // Two tabs take turns from here on.
            String digest = Secrets.sha256(answers);
            List<Submission> earlier = submissions.of(item.id(), member);
            Optional<Submission> retried =
                    key == null || earlier.isEmpty() ? Optional.empty() : submissions.withKey(item.id(), member, key);
            if (retried.isPresent()) {
                if (!retried.get().digest().equals(digest)) {
                    throw conflict("key-reused", "That key was sent before with other answers. Use a new key.");
                }
                return new Received(retried.get(), true);
            }
            if (!earlier.isEmpty() && isRepeatOf(earlier.get(0), sent, digest)) {
                if (key != null) {
                    submissions.rememberKey(earlier.get(0), key);
                }
                return new Received(earlier.get(0), true);
            }
            requireAllowed(rules, earlier, at);
            requireCurrent(sent.variant(), variant);
            if (rules.assignment().settings().freshVariants()
                    && earlier.stream().anyMatch(each -> each.status() == SubmissionStatus.QUEUED)) {
                throw conflict("being-graded", "Your last attempt is still being graded. Then you get a new variant.");
            }
            return new Received(submissions.add(item.id(), member, variant, at, answers, key), false);
        });
    }

    /** Hands in the draft of a student who has nothing else in, as of when it was saved. Call it in a transaction. */
    boolean collectDraft(AssignedExercise item, UUID member) {
        int variant = seeds.lock(item.id(), member).number();
        Drafts.Draft draft = drafts.draft(item.id(), member).orElse(null);
        if (draft == null) {
            return false;
        }
        String digest = Secrets.sha256(draft.answers());
        boolean needed = submissions.of(item.id(), member).stream()
                .allMatch(earlier -> earlier.status() == SubmissionStatus.UNREADABLE
                        && !earlier.digest().equals(digest));
        if (needed) {
            submissions.add(item.id(), member, variant, draft.savedAt(), draft.answers(), null);
        }
        return needed;
    }

    /** The submission once it is graded, or as it is if that takes long. Any node may be the one that grades it. */
    Submission awaitGrade(Submission submission) throws InterruptedException {
        if (!waitingRoom.tryAcquire()) {
            return submission;
        }
        try {
            long start = System.nanoTime();
            for (long pause = 20;
                    submission.status() == SubmissionStatus.QUEUED
                            && System.nanoTime() - start < LONGEST_WAIT.toNanos(); ) {
                Thread.sleep(pause);
                pause = Math.min(pause * 3 / 2, 250);
                submission = submissions.get(submission.id());
            }
            return submission;
        } finally {
            waitingRoom.release();
        }
    }

    static int attemptsUsed(List<Submission> submissions) {
        return (int) submissions.stream().filter(Submission::counted).count();
    }

    static void requireCurrent(@Nullable Integer answered, int current) {
        if (answered != null && answered != current) {
            throw conflict(
                    "variant-changed",
                    "These answers are to a variant that you have already handed in. You have a new one.");
        }
    }

    static Refusal closed(StudentRules rules) {
        return conflict("closed", "This assignment closed at " + rules.closesAt() + ". Your last saved draft is kept.");
    }

    /**
     * After a fault of ours the same answers deserve another go. So do the same answers to a new variant, unless nothing
     * tells them from a double click.
     */
    private static boolean isRepeatOf(Submission last, Sent sent, String digest) {
        boolean sameVariant = sent.variant() == null
                ? !last.variantReplaced() || sent.key() == null
                : sent.variant() == last.variant();
        return sameVariant && last.digest().equals(digest) && last.status() != SubmissionStatus.FAILED;
    }

    private static void requireAllowed(StudentRules rules, List<Submission> earlier, Instant at) {
        if (rules.isClosed(at)) {
            throw closed(rules);
        }
        Integer limit = rules.maxAttempts();
        if (limit != null && attemptsUsed(earlier) >= limit) {
            throw conflict("no-attempts", "You have no attempts left at this exercise: the limit is " + limit + ".");
        }
        if (earlier.size() >= AssignmentRequest.MAX_ATTEMPTS) {
            throw Refusal.pastLimit(
                    HttpStatus.CONFLICT,
                    "submissions",
                    "An exercise can be handed in " + AssignmentRequest.MAX_ATTEMPTS + " times.");
        }
    }

    private static Refusal conflict(String code, String message) {
        return new Refusal(HttpStatus.CONFLICT, message).with("code", code);
    }
}
