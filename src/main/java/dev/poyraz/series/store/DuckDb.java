package dev.poyraz.series.store;

import dev.poyraz.platform.Randoms;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.duckdb.DuckDBDriver;

/** Opens a private, in-memory DuckDB that can reach one folder and nothing else. */
final class DuckDb {
    /** Beyond this, it spills into the folder. */
    private static final String MEMORY = "256MB";

    private DuckDb() {}

    static Connection confinedTo(Path folder) throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("jdbc_stream_results", "true");
        settings.setProperty("memory_limit", MEMORY);
        settings.setProperty("threads", "1");
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty(
                "temp_directory", folder.resolve("spill-" + Randoms.id()).toString());
        Connection connection = new DuckDBDriver().connect("jdbc:duckdb:", settings);
        try (Statement statement = connection.createStatement()) {
            statement.execute("set allowed_directories = [" + literal(folder) + "]");
            statement.execute("set enable_external_access = false");
            statement.execute("set lock_configuration = true");
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
        return connection;
    }

    static String literal(Path path) {
        return "'" + path.toString().replace("'", "''") + "'";
    }

    static IllegalStateException failure(SQLException cause) {
        return new IllegalStateException("The series store failed: " + cause.getMessage(), cause);
    }
}
