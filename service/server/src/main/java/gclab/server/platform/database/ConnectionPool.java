package gclab.server.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ConnectionPool {
    @Bean
    HikariDataSource dataSource(Database database, @Value("${gclab.database-connections:16}") int connections) {
        DatabaseAddress address = database.address();
        HikariDataSource pool = new HikariDataSource();
        pool.setPoolName("gclab");
        pool.setJdbcUrl(address.jdbcUrl());
        pool.setUsername(address.user());
        pool.setPassword(address.password());
        pool.setMaximumPoolSize(connections);
        // While the database is away, a request is refused in seconds instead of hanging.
        pool.setConnectionTimeout(5_000);
        pool.setValidationTimeout(2_000);
        // A connection keeps its plans. One made while a table was empty would scan all of it once a rush has filled
        // it.
        pool.setConnectionInitSql("set enable_seqscan = off; set jit = off");
        pool.addDataSourceProperty("socketTimeout", "120");
        pool.addDataSourceProperty("tcpKeepAlive", "true");
        pool.addDataSourceProperty("ApplicationName", "gclab");
        return pool;
    }
}
