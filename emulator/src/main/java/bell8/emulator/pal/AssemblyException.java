package bell8.emulator.pal;

import java.util.List;
import java.util.StringJoiner;

/** A source that does not assemble. The message shows every error and warning. */
public final class AssemblyException extends RuntimeException {
  private final List<Diagnostic> diagnostics;

  AssemblyException(List<Diagnostic> diagnostics) {
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** The errors, of which there is at least one, and the warnings, in source order. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public String getMessage() {
    StringJoiner all = new StringJoiner("\n");
    for (Diagnostic diagnostic : diagnostics) {
      all.add(diagnostic.toString());
    }
    return all.toString();
  }
}
