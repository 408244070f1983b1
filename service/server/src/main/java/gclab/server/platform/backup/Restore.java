package gclab.server.platform.backup;

import gclab.server.platform.database.DatabaseAddress;
import gclab.server.platform.problem.CannotStart;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Loads a {@link Backup} of this or any earlier release into an empty database, whole or not at all. */
public final class Restore {
    private static final String TABLES = "select quote_ident(tablename) from pg_tables"
            + " where schemaname = current_schema() and tablename <> 'flyway_schema_history'";
    private static final String FOREIGN_KEYS =
            " from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace";
    private static final String DROP_KEYS =
            "select format('alter table %s drop constraint %I', conrelid::regclass, conname)" + FOREIGN_KEYS;
    private static final String ADD_KEYS =
            "select format('alter table %s add constraint %I %s', conrelid::regclass, conname,"
                    + " pg_get_constraintdef(oid))" + FOREIGN_KEYS;

    private final Connection connection;
    private final JdbcTemplate jdbc;
    private final BackupReader backup;

    private Restore(Connection connection, BackupReader backup) {
        this.connection = connection;
        this.jdbc = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
        this.backup = backup;
    }

    public static void read(BufferedReader text, DatabaseAddress database) throws SQLException, IOException {
        BackupReader backup = new BackupReader(text);
        String version = backup.schemaVersion;
        Flyway schema = Flyway.configure()
                .dataSource(database.jdbcUrl(), database.user(), database.password())
                .target(version)
                .cleanDisabled(false)
                .load();
        if (Arrays.stream(schema.info().all())
                .noneMatch(migration -> version.equals(migration.getVersion().getVersion()))) {
            throw new CannotStart("This backup was made by a later release of gclab.");
        }
        try (Connection connection = database.connect()) {
            new Restore(connection, backup).into(schema);
        }
    }

    private void into(Flyway schema) throws SQLException, IOException {
        if (!Backup.lines(jdbc, TABLES).isEmpty()) {
            throw new CannotStart("The database is not empty. Restore into a new data folder or a new database.");
        }
        schema.migrate();
        try {
            connection.setAutoCommit(false);
            load();
            connection.commit();
        } catch (SQLException | IOException | RuntimeException e) {
            connection.close(); // This ends the transaction even in the middle of a COPY.
            schema.clean();
            throw e;
        }
    }

    /** Keys are put back, and so checked, once all rows are there. */
    private void load() throws SQLException, IOException {
        List<String> tables = Backup.lines(jdbc, TABLES);
        List<String> addKeys = Backup.lines(jdbc, ADD_KEYS);
        Backup.lines(jdbc, DROP_KEYS).forEach(jdbc::execute);
        tables.forEach(table -> jdbc.execute("alter table " + table + " disable trigger user; truncate " + table));
        for (String statement = backup.nextStatement(); statement != null; statement = backup.nextStatement()) {
            if (BackupReader.hasRows(statement)) {
                copyRows(connection.unwrap(PGConnection.class).getCopyAPI().copyIn(statement));
            } else {
                jdbc.execute(statement);
            }
        }
        tables.forEach(table -> jdbc.execute("alter table " + table + " enable trigger user"));
        addKeys.forEach(jdbc::execute);
    }

    private void copyRows(CopyIn table) throws SQLException, IOException {
        for (String row = backup.nextRow(); row != null; row = backup.nextRow()) {
            byte[] bytes = (row + "\n").getBytes(StandardCharsets.UTF_8);
            table.writeToCopy(bytes, 0, bytes.length);
        }
        table.endCopy();
    }
}
