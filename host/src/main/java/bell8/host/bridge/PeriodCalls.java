package bell8.host.bridge;

import bell8.host.method.IntegerStep;
import bell8.host.method.PolynomialFit;
import bell8.host.method.Table;
import bell8.host.method.Window;
import bell8.pal8.Sources;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes a program's calls of {@code routines/period.pal}, and the tables that the report lacks.
 */
final class PeriodCalls {
  static final String REPORT = "tables/report.pal";

  private final Map<Table, String> derived = new LinkedHashMap<>();

  String call(IntegerStep step) {
    if (step instanceof IntegerStep.Prebound prebound) {
      return call("PREBND", "NINE", prebound.tenths(), 1);
    }
    Formula formula = Formula.of(step);
    String table = label(formula);
    if (step instanceof IntegerStep.Bound bound) {
      return call("BOUND", table, bound.tenths(), 1);
    }
    String rule =
        step instanceof IntegerStep.Smooth
            ? "SMOOTH"
            : step instanceof IntegerStep.Second ? "SECOND" : "SHARPN";
    return call(rule, table, Math.abs(formula.factor()), formula.scale());
  }

  /** The tables that the calls so far need and the report does not print. */
  String derivedTables() {
    return derived.entrySet().stream()
        .map(entry -> text(entry.getValue(), entry.getKey()))
        .collect(Collectors.joining());
  }

  /** The words that those tables take. */
  int derivedWords() {
    return derived.keySet().stream().mapToInt(table -> 5 + 2 * table.window().points()).sum();
  }

  private static String call(String rule, String table, int factor, int scale) {
    return "\tJMS I [PERIOD]\n\t" + rule + "; " + table + "; " + factor + "; " + scale + "\n";
  }

  private String label(Formula formula) {
    String name = formula.fit().toString();
    if (formula.fit() instanceof PolynomialFit fit) {
      // An odd degree adds nothing at the centre. The report calls the plain mean degree 1.
      int degree = Math.max(1, fit.degree() & ~1);
      name = (formula.curvature() ? "c" : "s") + fit.window() + "d" + degree;
    }
    String label = name.replace("x", "").toUpperCase(Locale.ROOT);
    Window window = formula.table().window();
    if (Sources.read(REPORT).contains(heading(label, window))) {
      return label;
    }
    return derived.computeIfAbsent(formula.table(), table -> "TAB" + (derived.size() + 1));
  }

  private static String heading(String label, Window window) {
    return "\n" + label + ",\t" + window.width() + "; " + window.height() + "; " + window.depth();
  }

  private static String text(String label, Table table) {
    StringBuilder text = new StringBuilder("\n/ A table derived by least squares, or a mask\n");
    text.append(heading(label, table.window())).append("\n\tDUBL ").append(table.divisor());
    int[] weights = table.intWeights();
    for (int i = 0; i < weights.length; i++) {
      text.append(i % table.window().width() % 9 == 0 ? "\n\tDUBL " : "; ").append(weights[i]);
    }
    return text.append('\n').toString();
  }
}
