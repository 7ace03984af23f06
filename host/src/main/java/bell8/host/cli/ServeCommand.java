package bell8.host.cli;

import bell8.host.workbench.Workbench;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bell8 serve}: runs the workbench until the process is stopped. */
@Command(
    name = "serve",
    description = "Serve the workbench: front panel, teletype, editor and field 1 in a browser.",
    footer = {"  bell8 serve", "  bell8 serve --port 0"})
final class ServeCommand extends Subcommand {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1 (default: ${DEFAULT-VALUE}); 0 picks a free one.")
  private int port = 8976;

  @Override
  public Integer call() {
    try (Workbench workbench = Workbench.start(port)) {
      out().println("The workbench is at " + workbench.address());
      out().flush();
      err().println("Open that in a browser. Ctrl-C stops it.");
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return DONE;
  }
}
