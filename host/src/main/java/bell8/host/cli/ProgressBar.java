package bell8.host.cli;

import bell8.host.bridge.Bridge;
import bell8.host.method.IntegerStep;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;

/**
 * One line on a terminal, redrawn as the work goes on and wiped at the end. Any thread may call.
 */
final class ProgressBar implements AutoCloseable {
  private static final int CELLS = 30;
  private static final int LONGEST_LABEL = 40;

  private final PrintStream terminal;
  private final boolean shown;
  private String drawn = "";

  /** A bar that is not {@code shown} prints nothing, so that files and pipes stay clean. */
  ProgressBar(PrintStream terminal, boolean shown) {
    this.terminal = terminal;
    this.shown = shown;
  }

  /** Shows the share of the work that is done, from 0 to 1. */
  synchronized void show(double share, String label) {
    if (!shown) {
      return;
    }
    int filled = (int) (share * CELLS);
    String bar = "#".repeat(filled) + "-".repeat(CELLS - filled);
    String cutLabel = label.substring(0, Math.min(label.length(), LONGEST_LABEL));
    draw(String.format(Locale.ROOT, "[%s] %3d%% %s", bar, (int) (share * 100), cutLabel));
  }

  /** Follows the bridge, and names the step that it has reached after {@code prefix}. */
  Bridge.Progress following(List<IntegerStep> steps, String prefix) {
    return (done, total) -> {
      int reached = (int) Math.min(done * steps.size() / total, steps.size() - 1);
      show((double) done / total, prefix + steps.get(reached));
    };
  }

  @Override
  public synchronized void close() {
    if (!drawn.isEmpty()) {
      draw("");
      terminal.print('\r');
      terminal.flush();
    }
  }

  private void draw(String line) {
    if (!line.equals(drawn)) {
      terminal.print('\r' + line + " ".repeat(Math.max(0, drawn.length() - line.length())));
      terminal.flush();
      drawn = line;
    }
  }
}
