package bell8.tests.focal;

import java.util.ArrayList;
import java.util.List;

/** Well-formed expressions, crowded towards the places where 24-bit arithmetic misbehaves. */
final class RandomExpressions {
  static final int IN_A_SITTING = 50;

  private static final int LONGEST = 48;
  private static final String DIGITS = "0123456789";
  private static final String FUNCTIONS = "FABS|FSGN|FITR|FSQT|FEXP|FLOG|FSIN|FCOS|FATN|FRAN";
  private static final String LANDMARKS =
      "0|1|2|.5|.25|10|.1|3.14159|3.141593|1.570796|6.283185|2.718282|.693147|2047|2048|4095|4096"
          + "|8388607|8388608|16777215|.999999|.9999999|1.000001|999999.5|9.999995|.00005";
  private static final String EXTREMES =
      "1E615|1E616|1.6E616|2E616|1E617|1E-616|1E-617|1E-618|1E308|1E-308|1E309|2^2046|2^2047"
          + "|.5^2047|1E2047|1E2048|1E4096|1E-2048|34359738367|34359738368|68719476735|68719476736"
          + "|FEXP(1418)|FEXP(1420)|FEXP(-1419)";

  private final Dice dice;
  private final String variables;

  /** {@code variables} are the names that may be used, between bars. */
  RandomExpressions(Dice dice, String variables) {
    this.dice = dice;
    this.variables = variables;
  }

  /** Each expression sets a variable that later ones may use. H and L are near the range's ends. */
  static Sitting sitting(long seed) {
    Dice dice = new Dice(seed);
    List<String> names = new ArrayList<>(List.of("H", "L"));
    StringBuilder keys = new StringBuilder("S H=(2^89)^23;S L=.5/H\n");
    for (int i = 0; i < IN_A_SITTING; i++) {
      RandomExpressions source = new RandomExpressions(dice, String.join("|", names));
      String name = "" + (char) ('A' + i / 10) + i % 10;
      keys.append("S " + name + "=" + dice.atMost(LONGEST, () -> source.expression(dice.below(3))));
      keys.append(dice.oneIn(3) ? ";T %" + source.format() + "," + name + "\n" : "\n");
      names.add(name);
    }
    return new Sitting(keys.toString(), names);
  }

  String expression(int depth) {
    StringBuilder text = new StringBuilder(dice.word("|||||-|-|+")).append(operand(depth));
    for (int i = dice.below(2 + depth); i > 0; i--) {
      String operator = dice.word("+|+|-|-|*|*|/|/|^");
      boolean small = operator.equals("^") && !dice.oneIn(8);
      text.append(operator).append(small ? dice.word("0|1|2|2|3|5|2.9|17|40") : operand(depth));
    }
    return text.toString();
  }

  String number() {
    return switch (dice.below(16)) {
      case 0, 1, 2 -> digits(2);
      case 3 -> digits(10);
      case 4, 5, 6 -> digits(3) + "." + digits(6);
      case 7 -> dice.word(".|0.|.0|.000") + digits(8);
      case 8, 9 -> digits(1) + "." + digits(6) + "E" + dice.word("|+|-|-") + dice.below(12);
      case 10 -> digits(4) + dice.word("E|.E|E-|E+|E |E- ") + dice.word("|A|38|07|99|" + digits(2));
      case 11 -> "0" + dice.letters("ABCDEFNOSYZ019.", 1 + dice.below(4));
      case 12 ->
          dice.letters("9", dice.below(5)) + "." + dice.letters("9", dice.below(5)) + digits(1);
      case 13 -> String.valueOf(Math.abs((1L << dice.below(26)) + dice.below(5) - 2));
      default -> dice.word(LANDMARKS);
    };
  }

  /** What follows a percent sign. */
  String format() {
    return switch (dice.below(6)) {
      case 0 -> "";
      case 1 -> String.valueOf(dice.below(12));
      case 2 -> 1 + dice.below(31) + "." + digits(2);
      default -> 1 + dice.below(12) + ".0" + dice.below(10);
    };
  }

  private String operand(int depth) {
    return switch (dice.below(depth == 0 ? 6 : 13)) {
      case 0, 1, 2 -> number();
      case 3, 4 -> dice.word(variables);
      case 5 -> dice.oneIn(40) ? dice.word(EXTREMES) : dice.oneIn(2) ? number() : nearPowerOfTwo();
      case 6, 7 -> bracketed(expression(depth - 1));
      case 8 -> dice.word("FSQT|FLOG") + bracketed("FABS" + bracketed(expression(depth - 1)));
      case 9 -> dice.word(FUNCTIONS) + bracketed(dice.word("|-") + operand(0));
      default -> dice.word(FUNCTIONS) + bracketed(expression(depth - 1));
    };
  }

  /** A mantissa of nearly all ones or all zeros, where carries and guard bits show. */
  private String nearPowerOfTwo() {
    int mantissa =
        (1 << (22 + dice.below(2))) + dice.below(1 << dice.below(14)) * (dice.below(3) - 1);
    return "(" + dice.word("|-") + mantissa + "/2^" + (10 + dice.below(16)) + ")";
  }

  private String bracketed(String inner) {
    String pair = dice.word("()|()|()|[]|<>");
    return pair.charAt(0) + inner + pair.charAt(1);
  }

  private String digits(int most) {
    return dice.letters(DIGITS, 1 + dice.below(most));
  }
}
