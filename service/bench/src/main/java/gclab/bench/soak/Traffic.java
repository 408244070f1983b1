package gclab.bench.soak;

import gclab.bench.soak.Course.Assignment;
import gclab.bench.soak.Course.Student;
import gclab.harness.Reply;
import gclab.harness.Workloads;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** Clients that run, hand in and regrade. They try again while the service is away, and note what it acknowledged. */
final class Traffic {
    private static final Map<String, ?> ENDLESS_LAB =
            Map.of("collector", "fn alloc(size) { while 1 == 1 { } }\nfn collect() { }");
    private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(5);

    record HandIn(String id, Assignment assignment, Student student, boolean right) {}

    final Queue<String> textbookRuns = new ConcurrentLinkedQueue<>();
    final Queue<String> longRuns = new ConcurrentLinkedQueue<>();
    final Queue<HandIn> handIns = new ConcurrentLinkedQueue<>();
    final Queue<String> regrades = new ConcurrentLinkedQueue<>();

    /** Every reply that was neither a success nor a 503. */
    final Queue<String> surprises = new ConcurrentLinkedQueue<>();

    private final Cluster cluster;
    private final Course course;
    private final List<CompletableFuture<?>> clients = new ArrayList<>();
    private volatile boolean stopped;

    Traffic(Cluster cluster, Course course) {
        this.cluster = cluster;
        this.course = course;
        repeat(100, turn -> textbookRuns.add(run("?wait=true", Workloads.TEXTBOOK)));
        repeat(200, turn -> textbookRuns.add(run("", Workloads.TEXTBOOK)));
        repeat(8_000, turn -> longRuns.add(run("", Workloads.binaryTrees(200, "steps"))));
        repeat(100, turn -> handIn(course.homework(), Map.of(), turn));
        repeat(2_000, turn -> handIn(course.lab(), ENDLESS_LAB, turn));
        repeat(15_000, turn -> regrade(course.homework(), 11 + turn));
        repeat(60_000, turn -> regrade(course.lab(), 11 + turn));
    }

    /** Lets each client finish what it has begun. */
    void stop() {
        stopped = true;
        clients.forEach(CompletableFuture::join);
    }

    private void repeat(long pauseMillis, IntConsumer action) {
        Runnable client = () -> {
            for (int turn = 0; !stopped; turn++) {
                action.accept(turn);
                pause(pauseMillis);
            }
        };
        clients.add(CompletableFuture.runAsync(client, task -> new Thread(task).start()));
    }

    private String run(String query, Object request) {
        return insist(() -> cluster.anyNode().post("/api/v1/runs" + query, request))
                .path("id")
                .asString();
    }

    /** Each student is right and wrong by turns, so that no hand-in repeats the one before it. */
    private void handIn(Assignment assignment, Map<String, ?> wrongAnswers, int turn) {
        int size = course.students().size();
        Student student = course.students().get(turn % size);
        boolean right = (turn % size + turn / size) % 2 == 0;
        Map<String, ?> answers = right ? student.rightAnswers().getOrDefault(assignment, Map.of()) : wrongAnswers;
        Map<String, ?> body = Map.of("answers", answers, "key", UUID.randomUUID());
        JsonNode receipt = insist(
                () -> student.browser().post(cluster.anyNode().url() + assignment.exercise() + "/submissions", body));
        handIns.add(new HandIn(receipt.path("id").asString(), assignment, student, right));
    }

    private void regrade(Assignment assignment, int points) {
        String all = assignment.exercise() + "/regrades";
        String route = all + "/"
                + insist(() -> cluster.admin().post(all, Map.of("points", points, "reason", "The soak")))
                        .path("id")
                        .asString();
        while (insist(() -> cluster.admin().get(route))
                .path("status")
                .asString()
                .equals("running")) {
            pause(1_000);
        }
        insist(() -> {
            Reply reply = cluster.admin().post(route + "/apply", null);
            // An earlier try may have been applied, and its reply lost.
            return reply.status() == 409 ? cluster.admin().get(route) : reply;
        });
        regrades.add(route);
    }

    /** Patience counts from the end of the faults, since checking a lab's file can outlast every gap between them. */
    private JsonNode insist(Supplier<Reply> request) {
        long deadline = System.nanoTime() + LONGEST_OUTAGE.toNanos();
        while (System.nanoTime() < deadline) {
            if (!stopped) {
                deadline = System.nanoTime() + LONGEST_OUTAGE.toNanos();
            }
            try {
                Reply reply = request.get();
                if (reply.status() / 100 == 2) {
                    return reply.json();
                }
                if (reply.status() != 503) {
                    surprises.add(reply.method() + " " + reply.path() + ": " + reply.text());
                }
            } catch (UncheckedIOException nodeIsDown) {
                // The next try may find the other one.
            }
            pause(250);
        }
        throw new AssertionError(
                "A request still failed five minutes after the last fault. The surprises: " + surprises);
    }

    private static void pause(long millis) {
        LockSupport.parkNanos(Duration.ofMillis(millis).toNanos());
    }
}
