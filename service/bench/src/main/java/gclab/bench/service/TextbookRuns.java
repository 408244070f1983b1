package gclab.bench.service;

import gclab.bench.Row;
import gclab.harness.Launcher;
import gclab.harness.Node;
import gclab.harness.Workloads;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** A lecture hall's load: small runs, each waited for and committed. */
final class TextbookRuns {
    private static final int CLIENTS = 16;
    private static final Duration ROUND = Duration.ofSeconds(1);
    /** The two servers take turns, so that a change in the machine's speed touches both alike. */
    private static final int ROUNDS = 8;

    /** On two busy cores the JVM's compiler needs this long. */
    private static final Duration WARM_UP = Duration.ofSeconds(20);

    private TextbookRuns() {}

    static List<Row> measure(Installation installation) throws Exception {
        Load runs = new Load(installation.node().api().url(), "/api/v1/runs?wait=true", Workloads.TEXTBOOK);
        List<Double> runTimes = new ArrayList<>();
        List<Double> bareTimes = new ArrayList<>();
        ProcessorTime used = new ProcessorTime(0, 0, 0);
        try (Node bareRoute = startBareRoute(installation)) {
            byte[] noise = new byte[1024];
            new Random(1).nextBytes(noise);
            Load rows = new Load(bareRoute.api().url(), "/rows", HexFormat.of().formatHex(noise));
            rows.run(CLIENTS, WARM_UP);
            runs.run(CLIENTS, WARM_UP);
            for (int round = 0; round < ROUNDS; round++) {
                ProcessorTime before = ProcessorTime.of(installation.node());
                runTimes.addAll(runs.run(CLIENTS, ROUND).sorted());
                used = used.plus(ProcessorTime.of(installation.node()).since(before));
                bareTimes.addAll(rows.run(CLIENTS, ROUND).sorted());
            }
        }
        Timings loaded = new Timings(runTimes);
        Timings bare = new Timings(bareTimes);
        String cost = used.each(runTimes.size());
        Timings alone = runs.run(1, Duration.ofSeconds(1));
        long bytes = installation
                .jdbc()
                .sql(
                        "select (pg_total_relation_size('runs') + pg_total_relation_size('trace_segments')) / count(*) from runs")
                .query(Long.class)
                .single();
        double share = rate(loaded) / rate(bare);
        return List.of(
                new Row(
                        "One textbook run, stored, on a warm server",
                        "median %.1f ms, p99 %.1f ms; %,d bytes on disk"
                                .formatted(alone.percentile(50), alone.percentile(99), bytes),
                        "",
                        "under 50 ms",
                        alone.percentile(99) < 50),
                new Row(
                        "Textbook runs with `?wait=true`, 16 clients",
                        "%,.0f a second (%.0f%% of the baseline), p99 %.0f ms; %s"
                                .formatted(rate(loaded), 100 * share, loaded.percentile(99), cost),
                        "a bare route that commits 2 KB: %,.0f a second".formatted(rate(bare)),
                        "50%, p99 under 100 ms",
                        share >= 0.5 && loaded.percentile(99) < 100));
    }

    private static Node startBareRoute(Installation installation) throws IOException {
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms256m",
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                BareRoute.class.getName());
        Launcher launcher = new Launcher(
                command,
                installation.launcher().folder(),
                installation.launcher().settings());
        return launcher.with("GCLAB_DATABASE_URL", installation.databaseUrl()).serve();
    }

    private static double rate(Timings timings) {
        return timings.sorted().size() / (double) (ROUNDS * ROUND.toSeconds());
    }
}
