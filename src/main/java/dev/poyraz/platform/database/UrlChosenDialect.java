package dev.poyraz.platform.database;

import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;
import org.hibernate.boot.registry.selector.SimpleStrategyRegistrationImpl;
import org.hibernate.boot.registry.selector.StrategyRegistration;
import org.hibernate.boot.registry.selector.StrategyRegistrationProvider;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.PostgreSQLDialect;

/** Makes the dialect name {@code auto} mean the dialect of the configured URL. Hibernate finds it as a service. */
public final class UrlChosenDialect implements StrategyRegistrationProvider {
    @Override
    public Iterable<StrategyRegistration<?>> getStrategyRegistrations() {
        String url = ConfigProvider.getConfig()
                .getOptionalValue("quarkus.datasource.jdbc.url", String.class)
                .orElse("");
        Class<? extends Dialect> dialect = UrlChosenDriver.isH2(url) ? H2Dialect.class : PostgreSQLDialect.class;
        return List.of(new SimpleStrategyRegistrationImpl<>(Dialect.class, dialect, "auto"));
    }
}
