package io.extremum.job.store;

import io.extremum.job.model.ServiceSettings;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Chooses the store: PostgreSQL if there is a URL, SQLite otherwise. */
@Configuration(proxyBeanMethods = false)
class StoreConfiguration {

    @Bean
    Database database(ServiceSettings settings, Environment environment) {
        String url = environment.getProperty("spring.datasource.url", "");
        if (!url.isBlank()) {
            return Database.postgres(
                    url,
                    environment.getProperty("spring.datasource.username"),
                    environment.getProperty("spring.datasource.password"),
                    environment.getProperty("spring.datasource.hikari.maximum-pool-size", Integer.class, 10));
        }
        if (settings.role() != ServiceSettings.Role.BOTH) {
            throw new IllegalStateException(
                    "extremum.role must be 'both' on SQLite; separate api and worker replicas need PostgreSQL");
        }
        return Database.sqlite(settings.dataFolder());
    }

    @Bean(destroyMethod = "")
    DataSource dataSource(Database database) {
        return database.dataSource();
    }
}
