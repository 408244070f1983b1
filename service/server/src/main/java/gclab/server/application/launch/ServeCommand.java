package gclab.server.application.launch;

import gclab.server.Server;
import gclab.server.platform.database.Database;
import gclab.server.platform.http.PublicUrl;
import gclab.server.platform.problem.CannotStart;
import gclab.server.platform.workers.Workers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serve the API and the pages, with a database and workers.")
final class ServeCommand implements Runnable {
    @Option(
            names = "--port",
            defaultValue = "${env:GCLAB_PORT:-8080}",
            description = "The port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
    int port;

    @Option(
            names = "--host",
            defaultValue = "${env:GCLAB_HOST:-127.0.0.1}",
            description = "The address to listen on; 0.0.0.0 is all (default: ${DEFAULT-VALUE}).")
    String host = "";

    @Option(names = "--demo", description = "Add a sample course with made-up accounts.")
    boolean demo;

    @Mixin
    DatabaseOptions databaseOptions = new DatabaseOptions();

    @Override
    public void run() {
        requireFreePort();
        // PostgreSQL starts while Spring does.
        Database database = databaseOptions.open();
        CompilerPolicy.apply();
        SpringApplication server = new SpringApplication(Server.class);
        server.addInitializers(
                (GenericApplicationContext context) -> context.registerBean(Database.class, () -> database));
        List<String> settings = new ArrayList<>(List.of("--gclab.port=" + port, "--gclab.host=" + host));
        if (demo) {
            settings.add("--gclab.demo=true");
        }
        try {
            announce(server.run(settings.toArray(String[]::new)));
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private void requireFreePort() {
        try {
            new ServerSocket(port, 1, InetAddress.getByName(host)).close();
        } catch (IOException | IllegalArgumentException e) {
            throw new CannotStart(
                    Objects.toString(e.getMessage()).contains("in use")
                            ? "Port " + port + " is in use. Stop what is using it, or choose another with --port."
                            : "Cannot listen on " + host + ", port " + port + ": " + e.getMessage(),
                    e);
        }
    }

    private void announce(ApplicationContext server) {
        System.out.println("Database: " + databaseOptions.describe());
        System.out.println("Worker isolation: " + server.getBean(Workers.class).describeIsolation());
        System.out.println(
                "gclab is ready at " + server.getBean(PublicUrl.class).local());
    }
}
