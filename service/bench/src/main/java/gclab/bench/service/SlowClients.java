package gclab.bench.service;

import gclab.bench.Row;
import gclab.harness.Api;
import gclab.harness.Node;
import gclab.harness.SlowClient;
import gclab.harness.Workloads;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Textbook runs beside thousands of uploads that stop half-way, and as many clients that stop reading. */
final class SlowClients {
    private static final int EACH = 5_000;
    private static final int RUNS = 300;
    private static final String UPLOAD = "x".repeat(40_000);
    private static final String LONG_SCRIPT = "//" + "x".repeat(300_000);

    private SlowClients() {}

    static List<Row> measure(Installation installation) throws Exception {
        Node node = installation.node();
        Api api = node.api();
        String largeRun = api.post("/api/v1/runs?wait=true", Map.of("collector", "cheney", "script", LONG_SCRIPT))
                .expect(201)
                .header("Location");
        textbookRuns(api);
        Timings alone = textbookRuns(api);
        List<SlowClient> clients = new ArrayList<>();
        try {
            for (int i = 0; i < EACH; i++) {
                clients.add(new SlowClient(api, "GET " + largeRun));
                clients.add(
                        SlowClient.halfWay(api, i % 2 == 0 ? "POST /api/v1/runs" : "POST /api/v1/trace-runs", UPLOAD));
            }
            for (int reader = 0; reader < clients.size(); reader += 2) {
                clients.get(reader).read(1);
            }
            awaitStall(node);
            Timings crowded = textbookRuns(api);
            double held = node.metric("gclab_transfers");
            return List.of(new Row(
                    "A textbook run beside 5,000 stalled uploads and 5,000 stalled readers",
                    describe(crowded) + "; %,.0f still connected".formatted(held),
                    "alone: " + describe(alone),
                    "under 100 ms",
                    held >= 2 * EACH && crowded.percentile(99) < 100));
        } finally {
            for (SlowClient client : clients) {
                client.close();
            }
        }
    }

    /** An upload has not stalled until the server has read the half that was sent. */
    private static void awaitStall(Node node) throws InterruptedException {
        for (double before = -1, now = 0; now != before; now = node.metric("gclab_spool_bytes")) {
            before = now;
            Thread.sleep(200);
        }
    }

    private static Timings textbookRuns(Api api) {
        return new Timings(IntStream.range(0, RUNS)
                .mapToObj(run -> Timings.millisOf(() ->
                        api.post("/api/v1/runs?wait=true", Workloads.TEXTBOOK).expect(201)))
                .toList());
    }

    private static String describe(Timings runs) {
        return "median %.1f ms, p99 %.0f ms, slowest %.0f ms"
                .formatted(runs.percentile(50), runs.percentile(99), runs.percentile(100));
    }
}
