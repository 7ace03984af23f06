package bell8.tests.focal;

import bell8.emulator.cpu.Memory;
import bell8.focal.number.Floats;
import bell8.focal.random.Fran8;
import bell8.focal.runtime.Focal;
import bell8.focal.runtime.TextTeletype;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Keys for a fresh FOCAL. Its answer is the paper, followed by the words of some variables.
 *
 * @param watched the names of those variables
 */
record Sitting(String keys, List<String> watched) {
  String onInterpreter() {
    TextTeletype teletype = new TextTeletype(keys);
    Focal focal = new Focal(teletype, new Memory(), new Fran8(0));
    focal.useDecFran(true);
    focal.converse();
    return answer(teletype.printed(), focal::valueOf);
  }

  String answer(String paper, ToLongFunction<String> values) {
    StringBuilder answer = new StringBuilder(paper);
    for (String name : watched) {
      long value = values.applyAsLong(name);
      answer.append('\n').append(name).append(": exponent ").append(Floats.exponent(value));
      answer.append(", mantissa ").append(Integer.toString(Floats.mantissa(value), 8));
    }
    return answer.toString();
  }
}
