package bell8.host.cli;

import java.io.InputStream;
import java.io.PrintStream;

/**
 * A command's standard streams.
 *
 * @param ownsProcess whether they are the process's own, so that they may be a terminal
 */
record Streams(InputStream in, PrintStream out, PrintStream err, boolean ownsProcess) {}
