package gclab.server.platform.backup;

import gclab.server.platform.problem.CannotStart;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Backup}'s text, and lets through no statement but the two kinds that a backup holds. */
final class BackupReader {
    private static final Pattern COPY = Pattern.compile("COPY [\\w\"]+ \\([\\w\", ]+\\) FROM stdin;");
    private static final Pattern SEQUENCE = Pattern.compile("SELECT setval\\('\\w+', \\d+\\);");

    final String schemaVersion;
    private final BufferedReader text;

    BackupReader(BufferedReader text) throws IOException {
        String header = text.readLine();
        if (header == null || !header.matches(Backup.HEADER + "\\d+")) {
            throw new CannotStart("This file is not a gclab backup.");
        }
        this.schemaVersion = header.substring(Backup.HEADER.length());
        this.text = text;
    }

    static boolean hasRows(String statement) {
        return COPY.matcher(statement).matches();
    }

    /** Null at the backup's end. */
    @Nullable
    String nextStatement() throws IOException {
        String line = nextLine();
        if (hasRows(line) || SEQUENCE.matcher(line).matches()) {
            return line;
        }
        if (!line.equals(Backup.END)) {
            throw new CannotStart("The backup is damaged, and nothing was restored.");
        }
        // Reading on to the end also has gzip check its sum.
        if (text.readLine() != null) {
            throw new CannotStart("The backup goes on after its end, and nothing was restored.");
        }
        return null;
    }

    /** Null after a table's last row. */
    @Nullable
    String nextRow() throws IOException {
        String line = nextLine();
        return line.equals(Backup.END_OF_ROWS) ? null : line;
    }

    private String nextLine() throws IOException {
        String line = text.readLine();
        if (line == null) {
            throw new CannotStart("The backup is cut short, and nothing was restored.");
        }
        return line;
    }
}
