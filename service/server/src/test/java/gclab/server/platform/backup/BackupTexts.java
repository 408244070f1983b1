package gclab.server.platform.backup;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** Reads a backup without a database. */
public final class BackupTexts {
    private BackupTexts() {}

    /** The statements that a restore would run. */
    public static List<String> statements(String text) throws IOException {
        BackupReader backup = new BackupReader(new BufferedReader(new StringReader(text)));
        List<String> statements = new ArrayList<>();
        for (String statement = backup.nextStatement(); statement != null; statement = backup.nextStatement()) {
            statements.add(statement);
            boolean inRows = BackupReader.hasRows(statement);
            while (inRows) {
                inRows = backup.nextRow() != null;
            }
        }
        return statements;
    }
}
