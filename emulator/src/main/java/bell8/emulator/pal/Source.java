package bell8.emulator.pal;

/** A PAL-8 text, and the name by which messages and listings refer to it. */
public record Source(String name, String text) {}
