package gclab.system;

import static org.assertj.core.api.Assertions.assertThat;

import gclab.harness.Api;
import gclab.harness.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeArrayIT {
    /** Its trace takes a few hundred bytes, and a replay of it 36 MB: seven at once would fill the server's heap. */
    private static final Map<String, String> REQUEST =
            Map.of("collector", "mark-sweep", "heap", "heap size 4000000", "script", "a = new[3000000]; b = 1; c = 2");

    @Test
    void aClassCanOpenARunWhoseHeapIsFarLargerThanItsTrace(@TempDir Path folder) throws Exception {
        ExecutorService students = Executors.newCachedThreadPool();
        try (Node node = Servers.launcher(folder)
                .with("GCLAB_JAVA_OPTIONS", "-Xms220m -Xmx220m")
                .serve("--data", folder.resolve("data").toString())) {
            Api api = node.api();
            List<Callable<Integer>> reads = new ArrayList<>();
            for (int copy = 0; copy < 8; copy++) {
                String run =
                        api.post("/api/v1/runs?wait=true", REQUEST).expect(201).header("Location");
                for (String part :
                        List.of("/events?limit=2", "/packed-state", copy == 0 ? "/heap" : "/history?object=%231")) {
                    reads.add(() -> api.get(run + part).status());
                }
            }

            for (Future<Integer> status : students.invokeAll(reads)) {
                assertThat(status.get()).isEqualTo(200);
            }
        } finally {
            students.shutdown();
        }
    }
}
