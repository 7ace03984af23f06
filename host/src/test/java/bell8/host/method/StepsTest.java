package bell8.host.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.io.BadInputException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          B12A2S2                     | bound:7x7d2:0.7,smooth:7x7d2:4,smooth:7x7d2
          pB21a4, S5                  | prebound:5.0,bound:5x5d2:1.0,smooth:3x3d1:4,smooth:gauss
          B33S6                       | bound:7x7d4:1.4,smooth:5x5d4
          Smooth:5D2:16               | smooth:5d2:16
          prebound:.1,bound:gauss:10  | prebound:0.1,bound:gauss:10.0
          sharpen:7d4:1.50,second:5d2 | sharpen:7d4:1.5,second:5d2
          """)
  void readsStepsAndWritesThemBack(String typed, String written) {
    List<IntegerStep> steps = Steps.parse(typed);
    assertEquals(written, steps.stream().map(Object::toString).collect(Collectors.joining(",")));
    assertEquals(steps, Steps.parse(written));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blur:5x5d2        | unknown step 'blur:5x5d2'
          S2X               | unknown step
          S2:4              | unknown step
          :                 | unknown step
          S2,,S2            | empty
          S7                | 1 to 6
          B42               | 1, 2 or 3
          smooth            | smooth:FIT[:M]
          smooth:4x4d2      | even window
          smooth:5d2:17     | 1 to 16
          smooth:5d2:1.5    | whole number
          bound:5d2         | bound:FIT:K
          bound:5d2:0.75    | in tenths
          bound:5d2:0       | 0.1 to 10.0
          sharpen:5d2:-1    | 0.1 to 10.0
          sharpen:3x3d1:1   | degree 2
          second:gauss      | no second derivative
          second:5d2,S2     | last step
          """)
  void namesTheFault(String typed, String cause) {
    String message = assertThrows(BadInputException.class, () -> Steps.parse(typed)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
