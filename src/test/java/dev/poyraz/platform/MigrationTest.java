package dev.poyraz.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

class MigrationTest {
    @Test
    void theOwnerOfAProjectFromBeforeMembersBecomesItsOwningMember() throws SQLException {
        String url = "jdbc:h2:mem:" + Randoms.id() + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE";
        try (Connection database = DriverManager.getConnection(url, "", "");
                Statement sql = database.createStatement()) {
            Flyway.configure().dataSource(url, "", "").target("2").load().migrate();
            sql.execute("insert into account values ('a', 1, 'a@example.org', 'hash', false)");
            sql.execute("insert into project values ('p', 1, 'a', 'Coast')");

            Flyway.configure().dataSource(url, "", "").load().migrate();

            ResultSet member = sql.executeQuery(
                    "select concat(project_id, ' ', account_id, ' ', role, ' ', disabled) from member join account on account.id = account_id");
            assertThat(member.next()).isTrue();
            assertThat(member.getString(1)).isEqualToIgnoringCase("p a OWNER false");
        }
    }
}
