package bell8.focal.tape;

import java.util.List;
import java.util.regex.Pattern;

/** The functions to keep in FOCAL's opening dialogue. Those given up leave room for a program. */
public enum Keep {
  /** Every function. */
  ALL("YES"),
  /** FSIN and FCOS, but not FEXP, FLOG or FATN. */
  SINCOS("NO", "YES"),
  /** None of those five. */
  NONE("NO", "NO");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> answers;

  Keep(String... answers) {
    this.answers = List.of(answers);
  }

  /** The least that covers the functions named in a program's text. */
  public static Keep neededBy(String program) {
    if (names(program, "FEXP|FLOG|FATN")) {
      return ALL;
    }
    return names(program, "FSIN|FCOS") ? SINCOS : NONE;
  }

  List<String> answers() {
    return answers;
  }

  private static boolean names(String program, String functions) {
    return Pattern.compile(functions, Pattern.CASE_INSENSITIVE).matcher(program).find();
  }
}
