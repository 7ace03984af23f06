package bell8.emulator.pal;

/** Abandons a statement that cannot be read. Assembly goes on with the next line. */
final class SyntaxError extends RuntimeException {
  final int position;
  final String problem;

  SyntaxError(int position, String problem) {
    super(problem, null, false, false);
    this.position = position;
    this.problem = problem;
  }
}
