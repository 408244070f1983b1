package gclab.bench.service;

import gclab.bench.Row;
import gclab.harness.Api;
import gclab.harness.Homework;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;

/** Five thousand students hand in within ten seconds, while others start endless loops and short runs. */
final class Deadline {
    private static final int STUDENTS = 5_000;
    private static final int EARLY_STUDENTS = 2_000;

    private Deadline() {}

    static List<Row> measure(Installation installation) throws Exception {
        List<Rush.HandIn> handIns = prepare(installation);
        Rush.Result calm = Rush.run(installation, handIns.subList(0, EARLY_STUDENTS), Duration.ofMillis(5), false);
        ProcessorTime before = ProcessorTime.of(installation.node());
        Rush.Result rush =
                Rush.run(installation, handIns.subList(EARLY_STUDENTS, handIns.size()), Duration.ofMillis(2), true);
        String cost = ProcessorTime.of(installation.node()).since(before).each(STUDENTS);
        Timings grades = rush.grades();
        return List.of(new Row(
                "5,000 hand-ins in 10 s, beside %d endless loops".formatted(rush.loops()),
                "%,d graded; median %,.0f ms, p99 %,.0f ms; textbook runs meanwhile p99 %,.0f ms; %s"
                        .formatted(
                                grades.sorted().size(),
                                grades.percentile(50),
                                grades.percentile(99),
                                rush.textbookRuns().percentile(99),
                                cost),
                "2,000 in the 10 s before, with no loops: median %,.0f ms, p99 %,.0f ms"
                        .formatted(calm.grades().percentile(50), calm.grades().percentile(99)),
                "none lost or refused, 99% within 2 s",
                grades.sorted().size() == STUDENTS && grades.percentile(99) < 2_000));
    }

    private static List<Rush.HandIn> prepare(Installation installation) throws Exception {
        Api admin = installation.node().admin();
        try (Connection database = installation.database().connect()) {
            Homework homework = Homework.create(admin, database, EARLY_STUDENTS + STUDENTS);
            return homework.students().parallelStream()
                    .map(student -> Rush.handIn(homework, student, homework.solve(admin, student), 1))
                    .toList();
        }
    }
}
