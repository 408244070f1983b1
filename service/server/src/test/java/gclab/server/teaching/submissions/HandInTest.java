package gclab.server.teaching.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gclab.harness.Reply;
import gclab.server.HomeworkTest;
import gclab.server.identity.accounts.Secrets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

class HandInTest extends HomeworkTest {
    @Autowired
    private JdbcClient db;

    @Autowired
    private TransactionTemplate transaction;

    @Autowired
    private GradingQueue grader;

    @Test
    void handingInGivesAReceiptWithScoreAndFeedback() {
        Homework homework = assign("exercises", List.of(Map.of("source", EXERCISE, "points", 20)));
        JsonNode receipt = handIn(student, homework, SIX_POINTS);
        assertThat(receipt.path("receivedAt").asString()).isEqualTo("2040-03-03T17:00:00Z");
        assertThat(receipt.path("digest").asString())
                .isEqualTo(Secrets.sha256(receipt.path("answers").toString()));
        assertThat(receipt.path("score").asDouble()).isEqualTo(12);
        assertThat(receipt.at("/grade/questions/0/points").asDouble()).isEqualTo(12);
        assertThat(receipt.at("/grade/questions/1/feedback").asString()).isNotBlank();
        assertThat(work(homework).at("/submissions/0")).isEqualTo(receipt);
        assertThat(work(homework).at("/variant/maxPoints").asDouble()).isEqualTo(20);
    }

    @Test
    void theTimeThatCountsIsThatOfArrivalHoweverLongGradingTakes() {
        Homework homework = assign();
        at("2040-03-10T23:58:59-05:00");
        String submission = transaction.execute(status -> {
            // The grader cannot store a verdict while the item is locked, and handing in does not wait for it.
            db.sql("SELECT FROM items WHERE id = ? FOR NO KEY UPDATE")
                    .param(itemOf(homework))
                    .query()
                    .listOfRows();
            Reply receipt = student.api()
                    .post(homework.exercise() + "/submissions", Map.of("answers", RIGHT))
                    .expect(201);
            at("2040-03-12T08:00-04:00");
            assertThat(standing(homework).path("pending").asBoolean()).isTrue();
            assertThat(standing(homework).path("score").isNull()).isTrue();
            return id(receipt);
        });
        JsonNode graded = settled(student, submission);
        assertThat(graded.path("receivedAt").asString()).isEqualTo("2040-03-11T04:58:59Z");
        assertThat(graded.path("score").asDouble()).isEqualTo(10);
    }

    @Test
    void aDoubleClickIsOneAttempt() {
        Homework homework = assign();
        List<Reply> replies = together(8, n -> submit(student, homework, SIX_POINTS));
        assertThat(replies).extracting(Reply::status).containsOnly(200, 201).containsOnlyOnce(201);
        assertThat(replies.stream().map(HandInTest::id).distinct()).hasSize(1);
        assertThat(work(homework).path("attemptsUsed").asInt()).isEqualTo(1);
    }

    @Test
    void tabsCannotBeatTheLimitWithAFirstHandInEither() {
        Homework homework = assign("maxAttempts", 1);
        work(homework);
        List<Reply> replies = together(8, n -> submit(student, homework, Map.of("order", "A," + " ".repeat(n) + "B")));
        assertThat(replies).extracting(Reply::status).containsOnly(201, 409).containsOnlyOnce(201);
    }

    @Test
    void aHandInThatWaitsForItsTurnIsOnTimeIfItArrivedOnTime() throws Exception {
        Homework homework = assign();
        at("2040-03-10T23:58:59-05:00");
        CompletableFuture<Reply> receipt = transaction.execute(status -> {
            db.sql("LOCK courses").update();
            var sent = CompletableFuture.supplyAsync(() -> submit(student, homework, RIGHT));
            await().pollInSameThread()
                    .until(() -> db.sql(
                                    "SELECT count(*) > 0 FROM pg_locks WHERE NOT granted AND relation = 'courses'::regclass")
                            .query(Boolean.class)
                            .single());
            at("2040-03-12T08:00-04:00");
            return sent;
        });
        assertThat(receipt.get().expect(201).json().path("receivedAt").asString())
                .isEqualTo("2040-03-11T04:58:59Z");
    }

    @Test
    void aRetryGetsItsReceiptEvenAfterTheClose() {
        Homework homework = assign("maxAttempts", 2);
        String path = homework.exercise() + "/submissions";
        Map<String, Object> first = Map.of("answers", SIX_POINTS, "key", "first");
        String receipt = id(student.api().post(path, first).expect(201));
        handIn(student, homework, RIGHT);
        at("2040-04-01T00:00Z");
        assertThat(id(student.api().post(path, first).expect(200))).isEqualTo(receipt);
        student.api().post(path, with(first, "answers", FOUR_POINTS)).expect(409);
    }

    @Test
    void tabsCannotBeatTheLimit() {
        Homework homework = assign("maxAttempts", 2);
        List<Reply> replies = together(8, n -> submit(student, homework, Map.of("dead", "E," + " ".repeat(n) + "F")));
        assertThat(replies).extracting(Reply::status).containsExactlyInAnyOrder(201, 201, 409, 409, 409, 409, 409, 409);
        assertThat(work(homework).path("canHandIn").asBoolean()).isFalse();
    }

    @Test
    void aFormatErrorCostsNoAttemptAndIsNoZero() {
        Homework homework = assign("maxAttempts", 1, "showFeedback", "never");
        JsonNode receipt = handIn(student, homework, Map.of("order", "A, \u0000?"));
        assertThat(receipt.path("status").asString()).isEqualTo("unreadable");
        assertThat(receipt.at("/formatErrors/0/pointer").asString()).isEqualTo("/answers/order");
        assertThat(standing(homework).path("score").isNull()).isTrue();
        submit(student, homework, "A, B").expect(400);
        submit(student, homework, Map.of("order", "A".repeat(100_001))).expect(413);
        assertThat(handIn(student, homework, RIGHT).path("score").asDouble()).isEqualTo(10);
    }

    @Test
    void aBrokenGraderCostsNoAttemptAndOverwritesNoScore() {
        Homework homework = assign("maxAttempts", 2, "scoring", "last");
        handIn(student, homework, SIX_POINTS);
        setSource(homework, "title: [secret");
        JsonNode failed = handIn(student, homework, RIGHT);
        assertThat(failed.path("status").asString()).isEqualTo("failed");
        assertThat(failed.path("message").asString()).contains("no fault of yours");
        assertThat(student.api().get(homework.exercise() + "/work").expect(409).text())
                .doesNotContain("secret");
        assertThat(score(homework)).isEqualTo(6);
        assertThat(standing(homework).path("failed").asBoolean()).isTrue();

        setSource(homework, EXERCISE);
        handIn(student, homework, RIGHT);
        assertThat(score(homework)).isEqualTo(10);
    }

    @Test
    void gradingAgainAfterACrashChangesNothing() {
        Homework homework = assign();
        JsonNode receipt = handIn(student, homework, RIGHT);
        at("2040-03-04T12:00Z");
        grader.grade(UUID.fromString(receipt.path("id").asString()));
        assertThat(settled(student, receipt.path("id").asString())).isEqualTo(receipt);
    }

    /** The API refuses a broken file, so this is how one comes about: as if a new release could not read it. */
    private void setSource(Homework homework, String source) {
        db.sql("UPDATE items SET source = ? WHERE id = ?")
                .params(source, itemOf(homework))
                .update();
    }

    private static UUID itemOf(Homework homework) {
        return UUID.fromString(homework.exercise().substring(homework.exercise().lastIndexOf('/') + 1));
    }

    private static List<Reply> together(int count, IntFunction<Reply> request) {
        List<CompletableFuture<Reply>> sent = IntStream.range(0, count)
                .mapToObj(n -> CompletableFuture.supplyAsync(() -> request.apply(n), task -> new Thread(task).start()))
                .toList();
        return sent.stream().map(CompletableFuture::join).toList();
    }
}
