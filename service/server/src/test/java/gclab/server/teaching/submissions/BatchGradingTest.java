package gclab.server.teaching.submissions;

import static org.assertj.core.api.Assertions.assertThat;

import gclab.server.HomeworkTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The node's own grading is stopped here, so that hand-ins pile up and are then taken together. */
class BatchGradingTest extends HomeworkTest {
    @Autowired
    private JdbcClient db;

    @Autowired
    private GradingThreads threads;

    @Autowired
    private GradingQueue queue;

    @Autowired
    private Backlog backlog;

    @BeforeEach
    void stopGrading() {
        threads.stop();
    }

    @AfterEach
    void resumeGrading() {
        db.sql("DROP FUNCTION IF EXISTS refuse_row CASCADE").update();
        threads.start();
    }

    @Test
    void eachOfABatchGetsItsOwnVerdictAndScore() {
        List<Homework> both = List.of(assign(), assign("exercises", List.of(Map.of("source", EXERCISE, "points", 20))));
        List<Map<String, String>> answers = List.of(RIGHT, UNREADABLE, SIX_POINTS, FOUR_POINTS);
        List<Person> students = new ArrayList<>();
        for (Map<String, String> own : answers) {
            Person next = enrol(course, "student");
            students.add(next);
            both.forEach(homework -> send(next, homework, own));
        }
        send(students.get(3), both.get(0), SIX_POINTS);

        assertThat(queue.gradeNext(100)).isGreaterThanOrEqualTo(9);

        assertThat(students.stream().map(this::publishedScores))
                .containsExactly(List.of(10.0, 20.0), List.of(), List.of(6.0, 12.0), List.of(6.0, 8.0));
        assertThat(queue.gradeNext(100)).isZero();
    }

    @Test
    void oneThatCannotBeStoredHoldsUpNoOtherAndIsGradedLater() {
        Homework homework = assign();
        Person other = enrol(course, "student");
        String stuck = send(student, homework, RIGHT);
        send(other, homework, SIX_POINTS);
        db.sql("CREATE FUNCTION refuse_row() RETURNS trigger LANGUAGE plpgsql AS 'begin raise data_exception; end'")
                .update();
        db.sql("CREATE TRIGGER refuse BEFORE UPDATE ON submissions FOR EACH ROW WHEN (old.id = '" + stuck
                        + "') EXECUTE FUNCTION refuse_row()")
                .update();

        queue.gradeNext(100);
        assertThat(publishedScores(other)).containsExactly(6.0);
        assertThat(publishedScores(student)).isEmpty();

        db.sql("DROP FUNCTION refuse_row CASCADE").update();
        letTimePass();
        queue.gradeNext(100);
        assertThat(publishedScores(student)).containsExactly(10.0);
    }

    @Test
    void whatADeadNodeHadTakenComesDueAgain() {
        UUID submission = UUID.fromString(send(student, assign(), RIGHT));
        assertThat(backlog.take(100)).contains(submission);
        assertThat(queue.gradeNext(100)).isZero();

        letTimePass();
        queue.gradeNext(100);

        assertThat(publishedScores(student)).containsExactly(10.0);
    }

    private void letTimePass() {
        db.sql("UPDATE grading_queue SET due_at = due_at - interval '20 seconds'")
                .update();
    }

    private static String send(Person who, Homework homework, Map<String, String> answers) {
        return id(who.api()
                .post(homework.exercise() + "/submissions", Map.of("answers", answers))
                .expect(201));
    }

    private List<Double> publishedScores(Person who) {
        return db.sql("SELECT score FROM score_events WHERE member_id = ? ORDER BY points, id")
                .param(UUID.fromString(who.memberId()))
                .query(Double.class)
                .list();
    }
}
