package org.deskmates.survey.platform.db;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.AgroalConnectionFactoryConfiguration;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Gives Flyway connections without the pool's time limits. One statement of a migration may rewrite every plan, and
 * Flyway's lock meanwhile waits in an idle transaction.
 */
@Singleton
class MigrationConnections implements FlywayConfigurationCustomizer {
    private final PGSimpleDataSource patient = new PGSimpleDataSource();

    MigrationConnections(
            @ConfigProperty(name = "quarkus.datasource.username") Optional<String> user,
            @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password) {
        user.ifPresent(patient::setUser);
        password.ifPresent(patient::setPassword);
    }

    /** An operator who has given Flyway a login of its own keeps that. */
    @Override
    public void customize(FluentConfiguration flyway) {
        if (flyway.getDataSource() instanceof AgroalDataSource pool) {
            AgroalConnectionFactoryConfiguration pooled =
                    pool.getConfiguration().connectionPoolConfiguration().connectionFactoryConfiguration();
            patient.setUrl(pooled.jdbcUrl());
            for (PGProperty property : PGProperty.values()) {
                if (property.isPresent(pooled.jdbcProperties())) {
                    patient.setProperty(property, property.getOrNull(pooled.jdbcProperties()));
                }
            }
            patient.setSocketTimeout(0);
            flyway.dataSource(patient);
        }
    }
}
