package gclab.server.platform.workers;

import gclab.server.platform.problem.CannotStart;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts Java processes under an isolation that was tried on this machine and found to work. */
final class Sandbox {
    private static final Logger LOG = LoggerFactory.getLogger(Sandbox.class);
    private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

    private final Isolation isolation;
    private final List<String> java;

    private Sandbox(Isolation isolation, List<Path> classPath) throws IOException {
        this.isolation = isolation;
        java = new ArrayList<>(isolation.prefix(JAVA_HOME, classPath));
        java.addAll(List.of(
                JAVA_HOME.resolve("bin/java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:MaxMetaspaceSize=128m",
                "-Xlog:disable",
                "-Dfile.encoding=UTF-8",
                "-cp",
                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
    }

    /** The strongest sandbox that works, or exactly the one that the setting names. */
    static Sandbox choose(String setting, String classPath) {
        List<Path> entries = Arrays.stream(classPath.split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().normalize())
                .toList();
        List<Isolation> wanted = Arrays.stream(Isolation.values())
                .filter(isolation ->
                        setting.equalsIgnoreCase("auto") || isolation.title().equalsIgnoreCase(setting))
                .toList();
        if (wanted.isEmpty()) {
            throw new CannotStart(
                    "GCLAB_ISOLATION must be auto, bubblewrap, landlock, unshare or none, not " + setting + ".");
        }
        for (Isolation isolation : wanted) {
            try {
                return tryOut(isolation, entries);
            } catch (IOException e) {
                if (wanted.size() == 1) {
                    throw new CannotStart(
                            "GCLAB_ISOLATION requires " + setting + ", which does not work here: " + e.getMessage(), e);
                }
                LOG.warn("Isolation by {} is not available: {}", isolation.title(), e.getMessage());
            }
        }
        throw new CannotStart("No worker process can be started. The lines above say why.");
    }

    /** Throws with what the trial said, in one line. */
    private static Sandbox tryOut(Isolation isolation, List<Path> classPath) throws IOException {
        Sandbox sandbox = new Sandbox(isolation, classPath);
        Process trial = sandbox.java(false, List.of("-Xmx32m", "-version"))
                .redirectErrorStream(true)
                .start();
        String said = new String(trial.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (trial.onExit().join().exitValue() != 0) {
            String reason = said.lines().findFirst().orElse("It ended with status " + trial.exitValue());
            throw new IOException(reason.replaceFirst("\\.$", "") + ". See \"Isolation\" in docs/operating.md.");
        }
        return sandbox;
    }

    Isolation isolation() {
        return isolation;
    }

    ProcessBuilder java(boolean lowPriority, List<String> arguments) {
        // Without a PATH, nice looks in the system's standard folders.
        List<String> command = new ArrayList<>(List.of("nice", "-n", lowPriority ? "15" : "0"));
        command.addAll(java);
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(new File("/"));
        builder.environment().clear();
        return builder;
    }
}
