package dev.quoin.itests.support;

import dev.quoin.launcher.Folders;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * A PostgreSQL of the tests' own, from the system's binaries, on a free loopback port and in a temporary folder.
 *
 * <pre>{@code
 * new Server(home, Postgres.shared().newDatabase())
 * }</pre>
 */
public final class Postgres {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");
    private static final String USER = "quoin";

    private static Postgres shared;

    private final Path binaries;
    private final Path folder = Files.createTempDirectory("quoin-postgres");
    private final String password = UUID.randomUUID().toString();
    private final AtomicInteger databases = new AtomicInteger();
    private final int port;

    private Postgres(Path binaries) throws IOException {
        this.binaries = binaries;
        Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("password"), password), PosixFilePermissions.fromString("rw-r--r--"));
        if (ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        run(
                "initdb",
                "--no-sync",
                "--encoding=UTF8",
                "--locale=C",
                "--auth=scram-sha-256",
                "--pwfile=password",
                "--username=" + USER);
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.writeString(
                folder.resolve("data/postgresql.auto.conf"),
                "listen_addresses = '127.0.0.1'\nport = %d\nunix_socket_directories = ''\n".formatted(port));
        start();
    }

    /** This JVM's server, which ends with it. Where none can start, the test is skipped, or under CI fails. */
    public static synchronized Postgres shared() {
        if (shared == null) {
            try {
                shared = new Postgres(findBinaries());
            } catch (IOException | UncheckedIOException e) {
                String reason = "PostgreSQL cannot start here: " + e.getMessage();
                return System.getenv("CI") == null ? Assumptions.abort(reason) : Assertions.fail(reason, e);
            }
        }
        return shared;
    }

    /** The JDBC URL of a new, empty database. */
    public String newDatabase() {
        String name = "test" + databases.incrementAndGet();
        try (Connection connection = DriverManager.getConnection(url("postgres"));
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
            return url(name);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    public void start() {
        run("pg_ctl", "start", "--wait", "--timeout=120", "--log=server.log");
    }

    /** Ends the server as a crash would, with no checkpoint. */
    public void stop() {
        run("pg_ctl", "stop", "--wait", "--mode=immediate");
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:%d/%s?user=%s&password=%s".formatted(port, database, USER, password);
    }

    private void run(String program, String... arguments) {
        // PostgreSQL refuses to run as root.
        List<String> command = new ArrayList<>(ROOT ? List.of("runuser", "-u", "nobody", "--") : List.of());
        command.addAll(List.of(binaries.resolve(program).toString(), "--pgdata=" + folder.resolve("data")));
        command.addAll(List.of(arguments));
        try {
            Path output = Files.createTempFile("quoin-postgres", ".log");
            var builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
            int status = builder.start().onExit().join().exitValue();
            String said = Files.readString(output);
            Files.delete(output);
            if (status != 0) {
                throw new IOException(program + " failed: " + said);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private void remove() {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            stop();
        }
        try {
            Folders.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Debian keeps them off the path, in a folder for each version. */
    private static Path findBinaries() throws IOException {
        File[] versions = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        return Stream.concat(
                        Arrays.stream(versions)
                                .sorted(Comparator.reverseOrder())
                                .map(version -> version.toPath().resolve("bin")),
                        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                                .map(Path::of))
                .filter(candidate -> Files.isExecutable(candidate.resolve("initdb")))
                .findFirst()
                .orElseThrow(() -> new IOException("initdb is neither in /usr/lib/postgresql/*/bin nor on the PATH"));
    }
}
