package gclab.bench.service;

import gclab.harness.Node;
import gclab.worker.protocol.JobNames;
import java.time.Duration;
import java.util.List;

/** How much of the processors each part of a node has used, in milliseconds. Long workers are left out. */
record ProcessorTime(long server, long workers, long database) {
    static ProcessorTime of(Node node) {
        List<ProcessHandle> quickWorkers = node.descendants("java").stream()
                .filter(worker -> worker.info().commandLine().orElse("").endsWith(JobNames.WARM_UP))
                .toList();
        return new ProcessorTime(used(List.of(node.process())), used(quickWorkers), used(node.descendants("postgres")));
    }

    ProcessorTime since(ProcessorTime earlier) {
        return new ProcessorTime(server - earlier.server, workers - earlier.workers, database - earlier.database);
    }

    ProcessorTime plus(ProcessorTime more) {
        return new ProcessorTime(server + more.server, workers + more.workers, database + more.database);
    }

    /** What each of so many requests has cost. */
    String each(double requests) {
        return "each costs the server %.2f ms, a worker %.2f ms and PostgreSQL %.2f ms"
                .formatted(server / requests, workers / requests, database / requests);
    }

    private static long used(List<ProcessHandle> processes) {
        return processes.stream()
                .mapToLong(process ->
                        process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis())
                .sum();
    }
}
