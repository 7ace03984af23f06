package bell8.host.bridge;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.host.method.MethodCase;
import bell8.host.method.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases from a separate implementation of the method, on both kinds of routine. */
class MethodCasesTest {
  @ParameterizedTest
  @MethodSource("bell8.host.method.MethodCase#all")
  void bothKindsGiveTheExpectedPixels(MethodCase example) {
    long clipped = Reference.run(example.input(), example.steps(), example.edge()).clipped();
    for (RoutineKind kind : RoutineKind.values()) {
      Outcome outcome = new Bridge(kind, example.edge()).run(example.input(), example.steps());
      assertArrayEquals(example.expected().samples(), outcome.image().samples(), kind.toString());
      assertEquals(0, outcome.mismatches());
      assertEquals(clipped, outcome.clipped(), kind + " clipped");
    }
  }
}
