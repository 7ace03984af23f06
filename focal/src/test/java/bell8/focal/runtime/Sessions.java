package bell8.focal.runtime;

import bell8.emulator.cpu.Memory;
import bell8.focal.random.Fran8;

/** Ways for a test to start our interpreter. */
final class Sessions {
  private Sessions() {}

  static Focal on(Teletype teletype) {
    Focal focal = new Focal(teletype, new Memory(), new Fran8(0));
    focal.useDecFran(true);
    return focal;
  }

  /** All that a teletype session prints for these keys. */
  static String transcript(String keys) {
    TextTeletype teletype = new TextTeletype(keys);
    on(teletype).converse();
    return teletype.printed();
  }
}
