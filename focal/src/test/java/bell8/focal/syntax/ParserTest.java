package bell8.focal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;

import bell8.focal.number.Floats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource({
    "A/B*C, (A@ DIVIDE (B@ MULTIPLY C@))",
    "A*B/C, ((A@ MULTIPLY B@) DIVIDE C@)",
    "A+B-C, (A@ ADD (B@ SUBTRACT C@))",
    "A-B-C, ((A@ SUBTRACT B@) SUBTRACT C@)",
    "A^B^C, ((A@ POWER B@) POWER C@)",
    "-A^2, (0 SUBTRACT (A@ POWER 2))",
    "<ALPHA + B>*2, ([(AL ADD B@)] MULTIPLY 2)",
    "A[1]+FABS(), (A@{1} ADD FABS{0})",
    "?A?, A@",
    "0AB, 12"
  })
  void groupsAsFocalDoes(String text, String expected) {
    assertEquals(expected, shape(parse(Statement.Set.class, "S X=" + text).value()));
  }

  @ParameterizedTest
  @CsvSource({"D 2, 2, 0", "D 2.1, 2, 10", "DO 02.01, 2, 1", "D 31.99, 31, 99", "DO ALL, 0, 0"})
  void readsLineNumbersAsDecimals(String text, int group, int step) {
    assertEquals(new LineNumber(group, step), parse(Statement.Do.class, text).target());
  }

  @Test
  void onlyTheFirstLetterOfACommandCounts() {
    parse(Statement.Goto.class, "GALLOP 1.1");
    parse(Statement.For.class, "SET I=1,2;");
    parse(Statement.Set.class, "FOR I=1");
  }

  @Test
  void storedTextKeepsItsMarksAndFaults() {
    assertEquals(
        new Statement.Define(new LineNumber(1, 50), "?X ((\""),
        parse(Statement.Define.class, " 1.5  ?X ((\""));
  }

  @Test
  void faultBecomesAStatementAndSparesThoseBeforeIt() {
    Place second = parse(Statement.Set.class, "S A=1; X").next();
    assertInstanceOf(Statement.Fail.class, second.statement());
    assertEquals(7, second.column());
  }

  @Test
  void statementIsParsedOnce() {
    Line line = new Line(LineNumber.ALL, "S A=1");
    assertSame(line.start().statement(), line.start().statement());
  }

  private static <T> T parse(Class<T> kind, String text) {
    return assertInstanceOf(kind, new Line(LineNumber.ALL, text).entry().statement());
  }

  private static String shape(Expression expression) {
    if (expression instanceof Expression.Binary binary) {
      return "(%s %s %s)".formatted(shape(binary.left()), binary.operator(), shape(binary.right()));
    } else if (expression instanceof Expression.Bracketed bracketed) {
      return "[" + shape(bracketed.inner()) + "]";
    } else if (expression instanceof Expression.Call call) {
      return call.function() + "{" + shape(call.argument()) + "}";
    } else if (expression instanceof Expression.Variable variable) {
      String name = Names.spell(variable.name());
      return variable.subscript() == null ? name : name + "{" + shape(variable.subscript()) + "}";
    }
    return String.valueOf(Floats.toWord(((Expression.Constant) expression).value()));
  }
}
