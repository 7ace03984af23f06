package bell8.emulator.pal;

import bell8.emulator.pal.Definition.Kind;

/**
 * Evaluates expressions as it reads them.
 *
 * <pre>
 * word    = chain { blank chain }          ORed, or an instruction and its address
 * chain   = [+ | -] term { operator term } strictly from left to right
 * term    = symbol | number | . | "c | ( word [)] | [ word []]
 * </pre>
 */
final class Expressions {
  private static final int INDIRECT = 0400;
  private static final int CURRENT_PAGE = 0200;
  private static final int DEEPEST_LITERAL = 100;

  private final Scanner scanner;
  private final SymbolTable symbols;
  private final Output output;
  private final LiteralPools literals;
  private final Diagnostics diagnostics;
  private int radix = 8;
  private int depth;

  /** The kind of what was last read: that of its first term, unless a term had no value. */
  private Kind kind = Kind.NUMBER;

  private boolean overflowed;

  Expressions(
      Scanner scanner,
      SymbolTable symbols,
      Output output,
      LiteralPools literals,
      Diagnostics diagnostics) {
    this.scanner = scanner;
    this.symbols = symbols;
    this.output = output;
    this.literals = literals;
    this.diagnostics = diagnostics;
  }

  void setRadix(int radix) {
    this.radix = radix;
  }

  /** Whether the last word read began with an instruction. */
  boolean wasInstruction() {
    return kind == Kind.MEMORY_REFERENCE || kind == Kind.INSTRUCTION;
  }

  /** Reads a whole word, up to the end of the statement or of the enclosing literal. */
  int word() {
    int word = chain();
    Kind first = kind;
    if (atEndOfWord()) {
      return word;
    }
    word = first == Kind.MEMORY_REFERENCE ? withOperands(word) : oredWithRest(word);
    kind = first;
    overflowed = false;
    return word;
  }

  /** Reads the word that a conditional tests. */
  boolean isZero() {
    scanner.skipBlanks();
    int start = scanner.position();
    if (word() != 0) {
      return false;
    }
    if (overflowed) {
      diagnostics.warning(
          start, "this is 0 only in its low 12 bits, so it counts as not zero; end it with &7777");
    }
    return !overflowed;
  }

  /**
   * Reads terms joined by operators. Like palbart, it carries 16 signed bits from step to step,
   * where DEC's PAL8 carries 12; only a division or a conditional can tell.
   */
  int chain() {
    char sign = scanner.skipBlanks();
    int first = sign == '-' || sign == '+' ? operand() : term();
    int value = (sign == '-' ? -first : first) & 07777;
    Kind chainKind = kind;
    while (isOperator(scanner.peek())) {
      int position = scanner.position();
      char operator = scanner.peek();
      int operand = operand();
      if (kind == Kind.UNDEFINED || chainKind == Kind.UNDEFINED) {
        chainKind = Kind.UNDEFINED;
        value = 0;
      } else {
        value = (short) apply(value, operator, operand, position);
      }
    }
    refuseStrayCharacter();
    kind = chainKind;
    overflowed = (value & ~07777) != 0;
    return value & 07777;
  }

  private int oredWithRest(int first) {
    boolean undefined = kind == Kind.UNDEFINED;
    boolean instruction = kind == Kind.INSTRUCTION;
    int word = first;
    while (!atEndOfWord()) {
      int position = scanner.position();
      int next = chain();
      if (instruction && wasInstruction()) {
        warnOfClash(word, next, position);
      }
      word = undefined || kind == Kind.UNDEFINED ? 0 : word | next;
    }
    return word;
  }

  private int withOperands(int operation) {
    int instruction = operation;
    int address = 0;
    int addressAt = Definition.NOWHERE;
    while (!atEndOfWord()) {
      int position = scanner.position();
      int next = chain();
      if (kind == Kind.MEMORY_REFERENCE) {
        warnOfClash(instruction, next, position);
      }
      if (addressAt == Definition.NOWHERE && kind == Kind.MEMORY_REFERENCE) {
        instruction |= next;
      } else {
        address |= next;
        addressAt = addressAt == Definition.NOWHERE ? position : addressAt;
      }
    }
    if (address < CURRENT_PAGE) {
      return instruction | address;
    }
    if (literals.isOnCurrentPage(address)) {
      return instruction | CURRENT_PAGE | (address & 0177);
    }
    return linked(instruction, address, addressAt);
  }

  private void warnOfClash(int word, int next, int position) {
    if (Microcode.clash(word, next)) {
      diagnostics.warning(
          position,
          scanner.textFrom(position).strip()
              + " cannot share a word with the instruction before it; give it a line of its own");
    }
  }

  /** Reaches another page through a pointer among this page's literals. */
  private int linked(int instruction, int address, int position) {
    String operand = scanner.textFrom(position).replace('>', ' ').strip();
    String offPage = operand + " (" + Octal.word(address) + ") is on another page";
    if ((instruction & INDIRECT) != 0) {
      diagnostics.error(
          position,
          offPage + ", out of reach of an indirect instruction; move it here or to page 0");
      return instruction;
    }
    diagnostics.warning(position, offPage + ", so it is reached through a link");
    return instruction | INDIRECT | CURRENT_PAGE | literals.onCurrentPage(address, position);
  }

  private int apply(int left, char operator, int right, int position) {
    return switch (operator) {
      case '+' -> left + right;
      case '-' -> left - right;
      case '^' -> left * right;
      case '&' -> left & right;
      case '!' -> left | right;
      default -> divide(left, right, position);
    };
  }

  private int divide(int dividend, int divisor, int position) {
    if ((divisor & 07777) == 0) {
      diagnostics.error(position, "division by zero");
      return 0;
    }
    int quotient = dividend / divisor;
    int twelveBitQuotient = (dividend & 07777) / (divisor & 07777);
    if ((quotient & 07777) != twelveBitQuotient) {
      diagnostics.warning(
          position,
          String.format(
              "an operand exceeds 12 bits, so this gives %04o; DEC's PAL8 gives %04o",
              quotient & 07777, twelveBitQuotient));
    }
    return quotient;
  }

  /** Takes an operator, and reads the term after it. */
  private int operand() {
    int position = scanner.position();
    char operator = scanner.take();
    if (Scanner.isBlank(scanner.peek()) && !scanner.atEndOfStatement()) {
      throw new SyntaxError(position, "a space means OR in PAL-8; write none around " + operator);
    }
    return term();
  }

  private int term() {
    char first = scanner.peek();
    if (Scanner.isLetter(first)) {
      return symbol();
    }
    int value;
    if (Scanner.isDigit(first)) {
      value = number();
    } else if (first == '(' || first == '[') {
      value = literal();
    } else if (scanner.takeIf('.')) {
      value = output.location();
    } else if (scanner.takeIf('"')) {
      value = character();
    } else {
      throw scanner.error("expected a symbol or a number, but found " + scanner.describeNext());
    }
    kind = Kind.NUMBER;
    return value;
  }

  private int symbol() {
    int position = scanner.position();
    Definition symbol = symbols.find(scanner.name());
    if (symbol.kind == Kind.DIRECTIVE) {
      throw new SyntaxError(
          position, scanner.textFrom(position) + " is a directive: start a statement with it");
    }
    kind = symbol.kind;
    return symbols.use(symbol, position);
  }

  private int number() {
    int start = scanner.position();
    int value = 0;
    boolean tooLarge = false;
    while (Scanner.isDigit(scanner.peek()) && scanner.peek() - '0' < radix) {
      value = value * radix + scanner.take() - '0';
      tooLarge |= value > 010000;
    }
    if (Scanner.isDigit(scanner.peek())) {
      throw scanner.error(scanner.peek() + " is not an octal digit; DECIMAL changes the radix");
    }
    if (Scanner.isLetter(scanner.peek())) {
      scanner.moveBackTo(start);
      throw new SyntaxError(start, scanner.word() + " is neither a number nor a symbol");
    }
    if (tooLarge) {
      diagnostics.warning(start, scanner.textFrom(start) + " does not fit in 12 bits");
    }
    return (short) value;
  }

  private int character() {
    if (scanner.peek() == '\n') {
      throw scanner.error("a character must follow \"");
    }
    return scanner.asciiCharacter() | 0200;
  }

  /** Returns the address of a literal. Its closing bracket may be left out. */
  private int literal() {
    int position = scanner.position();
    if (depth == DEEPEST_LITERAL) {
      throw scanner.error("literals are nested more than " + DEEPEST_LITERAL + " deep");
    }
    boolean pageZero = scanner.take() == '[';
    int value;
    depth++;
    try {
      value = word();
    } finally {
      depth--;
    }
    scanner.takeIf(pageZero ? ']' : ')');
    return pageZero
        ? literals.onPageZero(value, position)
        : (output.address() & ~0177) + literals.onCurrentPage(value, position);
  }

  private boolean atEndOfWord() {
    if (scanner.atEndOfStatement()) {
      return true;
    }
    char next = scanner.peek();
    return next == ')' || next == ']' || next == '<';
  }

  private void refuseStrayCharacter() {
    if (!Scanner.isBlank(scanner.peek()) && !atEndOfWord()) {
      throw scanner.error(
          switch (scanner.peek()) {
            case '=' -> "an assignment is a symbol and =, at the start of a statement";
            case ',' -> "a label is a symbol and a comma, at the start of a statement";
            case '*' -> "* sets the origin; ^ multiplies";
            default -> scanner.describeNext() + " has no meaning here";
          });
    }
  }

  private static boolean isOperator(char c) {
    return c == '+' || c == '-' || c == '^' || c == '%' || c == '&' || c == '!';
  }
}
