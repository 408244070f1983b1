package gclab.server.platform.queue;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The state of the shared queues, which every node reports alike. */
@Component
class QueueMetrics {
    private static final String WAITING = " where not picked and execution_time <= now()";
    /** Hand-ins count as short work. One that is picked and due again has lost its node. */
    private static final String SHORT = "(select picked, execution_time from " + QueueClients.SHORT_TABLE
            + " union all select picked and due_at > now(), queued_at from grading_queue) work";

    QueueMetrics(JdbcClient jdbc, MeterRegistry metrics) {
        Map.of("short", SHORT, "long", QueueClients.LONG_TABLE, "lab", QueueClients.LAB_TABLE)
                .forEach((queue, table) -> Map.of(
                                "gclab.queue.waiting", "count(*) from " + table + WAITING,
                                "gclab.queue.running", "count(*) from " + table + " where picked",
                                "gclab.queue.oldest.seconds",
                                        "coalesce(extract(epoch from now() - min(execution_time)), 0) from " + table
                                                + WAITING)
                        .forEach((name, query) -> Gauge.builder(
                                        name,
                                        () -> jdbc.sql("select " + query)
                                                .query(Double.class)
                                                .single())
                                .tag("queue", queue)
                                .register(metrics)));
    }
}
