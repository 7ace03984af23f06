package bell8.host.cli;

import bell8.host.cli.monitor.Monitor;
import bell8.host.cli.terminal.Terminals;
import java.io.IOException;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "monitor",
    description = {
      "Examine, step and time a program on the PDP-8/E, forwards and backwards.",
      "The commands are SIMH's, and HELP lists them. They come from the terminal or from a pipe."
    },
    footer = {
      "  bell8 monitor period",
      "  printf 'break loop\\ngo\\nback 3\\nshow time\\n' | bell8 monitor add.pal"
    })
final class MonitorCommand extends Subcommand {
  @Parameters(
      paramLabel = "TAPE|SOURCE",
      arity = "0..1",
      description = "A program to load first; 'period' and 'tuned' are the built-in routines.")
  private @Nullable String file;

  @Override
  public Integer call() throws IOException {
    return switch (converse()) {
      case DONE -> DONE;
      case ASSEMBLY_FAILED -> FAILED;
      case REFUSED -> BAD_INPUT;
    };
  }

  private Monitor.Outcome converse() throws IOException {
    Monitor.Host host =
        new Monitor.Host(
            out(),
            err(),
            path -> Programs.load(path, err()),
            profile -> ProfilePrinter.print(profile, out()));
    if (!interactive()) {
      return Monitor.onStream(host, file, in());
    }
    try (Terminal terminal = Terminals.open()) {
      return Monitor.onTerminal(host, file, terminal);
    }
  }
}
