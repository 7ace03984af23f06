package bell8.emulator.pal;

import bell8.emulator.cpu.Timing;
import bell8.emulator.pal.AssembledWord.Role;
import java.util.List;

/** Lays out an assembly for reading. The source starts at a tab stop, so its tabs still line up. */
final class Listing {
  private static final String HEADING = " line    address  word   us";
  private static final int SOURCE_COLUMN = 32;
  private static final int SYMBOLS_PER_LINE = 5;

  private final SourceText text;
  private final Output output;
  private final List<Diagnostic> warnings;
  private final StringBuilder page = new StringBuilder();
  private int nextRow;
  private int source = -1;
  private boolean shown = true;

  Listing(SourceText text, Output output, List<Diagnostic> warnings) {
    this.text = text;
    this.output = output;
    this.warnings = warnings;
  }

  String withSymbols(List<Symbol> symbols) {
    for (AssembledWord word : output.words) {
      if (word.row() >= nextRow && word.role() != Role.LITERAL) {
        listRowsBefore(word.row());
        listRow(columns(word));
      } else if (shown) {
        print("", columns(word), word.role() == Role.LITERAL ? literalNote(word) : "");
      }
    }
    listRowsBefore(text.rows());
    listSymbols(symbols);
    if (!warnings.isEmpty()) {
      page.append("\nWarnings\n\n");
      for (Diagnostic warning : warnings) {
        page.append(warning.summary()).append('\n');
      }
    }
    return page.toString();
  }

  private void listRowsBefore(int row) {
    while (nextRow < row) {
      Integer value = output.valuesByRow.get(nextRow);
      listRow(value == null ? "" : " ".repeat(11) + Octal.word(value));
    }
  }

  private void listRow(String columns) {
    int row = nextRow++;
    SourceLine line = text.line(row);
    if (text.sourceOf(row) != source) {
      source = text.sourceOf(row);
      page.append(row == 0 ? "" : "\n").append(line.file()).append("\n\n" + HEADING + "\n");
    }
    shown ^= output.listingSwitches.get(row);
    if (shown) {
      print(Integer.toString(line.number()), columns, line.text().replace("\f", ""));
    }
  }

  private String literalNote(AssembledWord literal) {
    return "/ literal of line " + text.line(literal.row()).number();
  }

  private static String columns(AssembledWord word) {
    String mark = word.loadAddress() == word.address() ? " " : "*";
    String time = word.role() == Role.INSTRUCTION ? time(word) : "";
    return "  " + Octal.address(word.address()) + mark + "   " + Octal.word(word.word()) + time;
  }

  private static String time(AssembledWord instruction) {
    int tenths = Timing.tenths(instruction.word(), instruction.address());
    return "  " + tenths / 10 + "." + tenths % 10;
  }

  private void print(String number, String columns, String sourceText) {
    String start = " ".repeat(Math.max(0, 5 - number.length())) + number + "  " + columns;
    String gap = " ".repeat(Math.max(1, SOURCE_COLUMN - start.length()));
    page.append((start + gap + sourceText).stripTrailing()).append('\n');
  }

  private void listSymbols(List<Symbol> symbols) {
    page.append("\nSymbols\n\n");
    int lines = (symbols.size() + SYMBOLS_PER_LINE - 1) / SYMBOLS_PER_LINE;
    for (int line = 0; line < lines; line++) {
      for (int i = line; i < symbols.size(); i += lines) {
        page.append(i == line ? "" : "    ").append(symbols.get(i));
      }
      page.append('\n');
    }
  }
}
