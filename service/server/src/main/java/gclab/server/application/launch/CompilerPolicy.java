package gclab.server.application.launch;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Keeps the JVM's optimizing compiler for the code that runs in long loops. A deadline finds the way through Tomcat,
 * Spring and JDBC cold, and optimizing all of that would take a third of the server's time just then. The launcher
 * lowers the compiler's thresholds, so that the rest soon drops its profiling code.
 */
final class CompilerPolicy {
    private static final String DIRECTIVES = """
            [{match: ["gclab/engine/*.*", "tools/jackson/core/*.*", "java/util/Arrays.*", "java/util/DualPivot*.*",
                      "sun/security/provider/*.*", "org/springframework/security/crypto/*.*", "java/math/*.*"],
              c2: {Exclude: false}},
             {match: "*.*", c2: {Exclude: true}}]""";

    private CompilerPolicy() {}

    /** Given as a flag, the directives would make the JVM print a line of its own. */
    static void apply() {
        try {
            Path file = Files.createTempFile("gclab-compiler", ".json");
            try {
                Files.writeString(file, DIRECTIVES);
                ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {"\"" + file + "\""}},
                                new String[] {String[].class.getName()});
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException notHotSpot) {
            // The JVM's own policy only costs time.
        }
    }
}
