package io.lexicat.cli;

import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.serve.Server;
import io.lexicat.serve.http.Client;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.Stream;
import picocli.CommandLine;

/** A server that {@code lexicat serve} has started in this JVM, on a free port. */
public record Serving(Server server, Client client) implements AutoCloseable {
  public static Serving with(String... flags) {
    var console =
        new Console(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false);
    var line = new CommandLine(ServeCommand.class, Subcommand.factory(console));
    line.parseArgs(Stream.concat(Stream.of("--port=0"), Stream.of(flags)).toArray(String[]::new));
    Server server = line.<ServeCommand>getCommand().start();
    return new Serving(server, new Client(server.address()));
  }

  @Override
  public void close() {
    server.close();
  }
}
