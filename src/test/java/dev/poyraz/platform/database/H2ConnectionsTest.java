package dev.poyraz.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2ConnectionsTest {
    @Test
    void aDatabaseThatH2HasForgottenOpensAgainWithItsRows(@TempDir Path folder) throws Exception {
        UrlChosenDriver driver = new UrlChosenDriver();
        String url = "jdbc:h2:file:" + folder.resolve("forgotten");
        try (Connection first = driver.connect(url, new Properties())) {
            first.createStatement().execute("create table kept as select 7");
            Field known = Class.forName("org.h2.engine.Engine").getDeclaredField("DATABASES");
            known.setAccessible(true);
            ((Map<?, ?>) known.get(null))
                    .keySet()
                    .removeIf(name -> name.toString().endsWith("forgotten"));

            try (Connection second = driver.connect(url, new Properties());
                    ResultSet rows = second.createStatement().executeQuery("select * from kept")) {
                assertThat(rows.next()).isTrue();
                assertThat(rows.getInt(1)).isEqualTo(7);
                assertThat(first.isClosed()).isTrue();
            }
        }
    }
}
