package gclab.server.teaching.submissions;

import static org.assertj.core.api.Assertions.assertThat;

import gclab.server.CourseTest;
import gclab.server.platform.backup.Restore;
import gclab.server.platform.database.Database;
import gclab.server.platform.database.DatabaseAddress;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class UpgradeTest extends CourseTest {
    private static final Path FIRST_RELEASE = Path.of("../package/src/test/resources/release-1.0.backup");

    @Autowired
    private Database database;

    @Autowired
    private JdbcClient server;

    @Test
    void aHandInThatWaitedAtTheUpgradeIsStillInLineAndNoEarlierOneIsForgotten() throws Exception {
        server.sql("CREATE DATABASE upgraded").update();
        DatabaseAddress own = database.address();
        DatabaseAddress address =
                new DatabaseAddress(own.jdbcUrl().replaceFirst("[^/]+$", "upgraded"), own.user(), own.password());
        try (BufferedReader backup = Files.newBufferedReader(FIRST_RELEASE)) {
            Restore.read(backup, address);
        }
        DataSource upgraded = new DriverManagerDataSource(address.jdbcUrl(), address.user(), address.password());
        JdbcClient db = JdbcClient.create(upgraded);
        UUID waiting = db.sql("UPDATE submissions SET status = 'QUEUED', score = NULL WHERE position = 2 RETURNING id")
                .query(UUID.class)
                .single();

        Flyway.configure().dataSource(upgraded).load().migrate();

        assertThat(new Backlog(db).take(10)).containsExactly(waiting);
        Submissions submissions = new Submissions(db, clock);
        Submission earlier = submissions.get(waiting);
        assertThat(submissions.addIfFirst(earlier.itemId(), earlier.memberId(), 1, clock.instant(), "{}", null))
                .isEmpty();
    }
}
