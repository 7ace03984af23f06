package bell8.focal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import bell8.focal.number.Floats;
import bell8.focal.syntax.ErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each error's cause and place, and the limits. The transcripts hold the codes to the tape's. */
class ErrorTest {
  private final TextTeletype teletype = new TextTeletype("");
  private final Focal focal = Sessions.on(teletype);

  /** A tilde marks the column that the error points at. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~1 T 1          | NOT_A_LINE_NUMBER
          G ~32.1         | GROUP_TOO_LARGE
          G 1.1~.1        | SECOND_POINT
          T %8.04~1       | STEP_TOO_LONG
          ~.5 T 1         | GROUP_ZERO
          DO ~3           | NO_GROUP_TO_DO
          DO ~3.1         | NO_LINE_TO_DO
          I (1) 1,2, ~3.1 | NO_LINE_TO_GO_TO
          T 1; ~PRINT 2   | UNKNOWN_COMMAND
          ~LIST           | NO_LIBRARY
          S A ~1          | EQUALS_EXPECTED
          S A=1~)         | STRAY_AFTER_VALUE
          F I=1,2~)       | STRAY_IN_LOOP
          F I=1,2~        | LOOP_WITHOUT_BODY
          F I=1,2,9~      | STEPS_WITHOUT_BODY
          M ~1.1          | NO_LINE_TO_MODIFY
          S ~FX=1         | VARIABLE_EXPECTED
          T A ~B          | OPERATOR_EXPECTED
          T 2~(3)         | OPERATOR_BEFORE_BRACKET
          T 1+~FOUR       | ARGUMENT_EXPECTED
          T 2*~-1         | OPERAND_EXPECTED
          T ~FTAN(1)      | UNKNOWN_FUNCTION
          T (1~]          | UNMATCHED_BRACKET
          IF ~1           | CONDITION_EXPECTED
          ~IF(A)1.1       | IF_CUT_SHORT
          E ~X            | BAD_ERASE
          T 1+~FLOG(0)    | LOGARITHM_OF_ZERO
          T ~123456789012 | TOO_MANY_DIGITS
          T 2~^(-1)       | BAD_POWER
          T 1/2+1~/0      | DIVISION_BY_ZERO
          T ~FSQT(-1)     | NEGATIVE_ROOT
          T ~FDIS(1,2)    | ABSENT_FUNCTION
          T ~FNEW(1)      | ABSENT_FUNCTION
          T 1;A ~X        | INPUT_ENDED
          """)
  void namesTheCauseAndPointsAtIt(String marked, ErrorCode error) {
    FocalException failure = failure(marked.replace("~", ""));
    assertEquals(error, failure.error());
    assertEquals(marked.indexOf('~') + 1, failure.column());
  }

  @Test
  void faultWaitsUntilItsCommandRuns() throws FocalException {
    focal.load("1.1 T \"A\";G 1.3\n1.2 NONSENSE\n1.3 T \"B\",(1");
    FocalException failure = assertThrows(FocalException.class, focal::run);
    assertEquals("AB", teletype.printed());
    assertEquals("?08.47 @ 01.30", failure.report());
  }

  @Test
  void doOfOneLineReportsTheCallerButShowsTheFault() throws FocalException {
    focal.load("1.1 D 2.1\n2.1 T 1/0");
    FocalException failure = failure("GO");
    assertEquals("?28.73 @ 01.10", failure.report());
    assertEquals("02.10 T 1/0", failure.source());
    assertEquals(10, failure.column());
  }

  @Test
  void runawayRecursionStopsAtItsLimit() throws FocalException {
    focal.load("1.1 S N=N+1;D 1");
    assertEquals(ErrorCode.TOO_DEEP, failure("DO 1").error());
    assertEquals(Floats.ofInteger(100_000), focal.valueOf("N"));
  }

  @Test
  void runawayVariablesStopAtTheirLimit() throws FocalException {
    for (char first : "ABCDEGHIJK".toCharArray()) {
      for (char second = 'A'; second <= 'Z'; second++) {
        try {
          focal.execute("F X=0,4095;S " + first + second + "(X)=1;S N=N+1");
        } catch (FocalException e) {
          assertEquals(ErrorCode.TOO_MANY_VARIABLES, e.error());
        }
      }
    }
    assertEquals(Floats.ofInteger(1_000_000 - 2), focal.valueOf("N")); // X and N are the other two.
    focal.execute("ERASE");
    focal.execute("S Z=1");
  }

  @ParameterizedTest
  @CsvSource({"(, )", "A(, )", "FABS(, )", "1+, ''", "-(, )", "(, ''"})
  void deepestNestingThatFitsALineNeedsNoLargeStack(String opening, String closing) {
    int depth = 995 / (opening + closing).length();
    String line = "T " + opening.repeat(depth) + "0" + closing.repeat(depth) + "/0";
    assertEquals(ErrorCode.DIVISION_BY_ZERO, failure(line).error());
  }

  @Test
  void lineHoldsAThousandCharacters() throws FocalException {
    focal.execute("C" + " ".repeat(999));
    assertEquals(ErrorCode.LINE_TOO_LONG, failure("T " + "(".repeat(1_000_000)).error());
    assertEquals(
        "*" + "C".repeat(1001) + "?10.:5 \n*\n*", Sessions.transcript("C".repeat(1001) + "\n"));
  }

  private FocalException failure(String line) {
    return assertThrows(FocalException.class, () -> focal.execute(line));
  }
}
