package gclab.server.platform.workers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gclab.server.ServerTest;
import gclab.server.platform.workers.WorkerFailure.Reason;
import gclab.worker.protocol.Channel;
import gclab.worker.protocol.Frame;
import gclab.worker.protocol.Frame.Kind;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Puts a worker that misbehaves on request in the place of the real one. */
class WorkerPoolTest {
    private static final ProcessBuilder UNRULY = Sandbox.choose(
                    "auto", "target/test-classes" + File.pathSeparator + ServerTest.workerClassPath())
            .java(false, List.of("-Xmx32m", Unruly.class.getName()));
    private static final WorkerPool POOL = new WorkerPool(Lane.QUICK, 1, UNRULY, new SimpleMeterRegistry());

    @AfterAll
    static void stop() {
        POOL.stop();
    }

    @ParameterizedTest
    @CsvSource({"die,DIED", "hoard,MEMORY", "babble,BROKEN", "answer-twice,BROKEN", "refuse-blankly,BROKEN"})
    void aBadWorkerFailsItsOwnJobAndIsReplaced(String job, Reason reason) {
        assertThatThrownBy(() -> POOL.run(job, new byte[0], JobListener.NONE))
                .isInstanceOfSatisfying(
                        WorkerFailure.class,
                        failure -> assertThat(failure.reason()).isEqualTo(reason));

        assertThat(POOL.run("behave", new byte[0], JobListener.NONE)).asString().isEqualTo("{}");
    }

    @ParameterizedTest
    @CsvSource({"die,DIED", "babble,BROKEN", "answer-twice,BROKEN"})
    void inARowEachJobGetsItsOwnAnswerAndABadOneCostsTheOthersNothing(String bad, Reason reason) {
        // Some of the inputs are too large to be sent ahead.
        List<Call> calls = IntStream.range(0, 12)
                .mapToObj(n -> new Call(
                        n == 2 ? bad : "echo",
                        (n + " ".repeat(n % 5 == 4 ? 200_000 : 0)).getBytes(UTF_8),
                        JobListener.NONE))
                .toList();

        POOL.runInRow(() -> calls);

        assertThatThrownBy(calls.get(2)::answer)
                .isInstanceOfSatisfying(
                        WorkerFailure.class,
                        failure -> assertThat(failure.reason()).isEqualTo(reason));
        assertThat(calls)
                .filteredOn(call -> call.job.equals("echo"))
                .hasSize(11)
                .allSatisfy(call -> assertThat(call.answer()).isEqualTo(call.input));
    }

    @Test
    void aWorkerThatHangsIsKilled() throws IOException {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        Process process = UNRULY.start();
        WorkerProcess worker = new WorkerProcess(process, timer);
        assertThat(worker.awaitReady()).isTrue();

        assertThatThrownBy(() -> worker.run("hang", new byte[0], JobListener.NONE, Duration.ofMillis(100)))
                .isInstanceOfSatisfying(
                        WorkerFailure.class,
                        failure -> assertThat(failure.reason()).isEqualTo(Reason.TIME));
        assertThat(process.isAlive()).isFalse();
        timer.shutdown();
    }

    static final class Unruly {
        public static void main(String[] args) throws IOException, InterruptedException {
            Channel server = new Channel(System.in, System.out);
            server.send(Frame.of(Kind.READY, ""));
            while (true) {
                String job = server.receive().text();
                byte[] input = server.receive().data();
                switch (job) {
                    case "die" -> Runtime.getRuntime().halt(9);
                    case "hoard" -> server.send(new Frame(Kind.ANSWER, new byte[100 << 20]));
                    case "babble" -> System.out.println("This is no frame.");
                    case "answer-twice" -> server.send(Frame.of(Kind.ANSWER, "{} {}"));
                    case "refuse-blankly" -> server.send(Frame.of(Kind.REFUSAL, "[null]"));
                    case "echo" -> server.send(new Frame(Kind.ANSWER, input));
                    case "hang" -> Thread.sleep(Long.MAX_VALUE);
                    default -> server.send(Frame.of(Kind.ANSWER, "{}"));
                }
            }
        }
    }
}
