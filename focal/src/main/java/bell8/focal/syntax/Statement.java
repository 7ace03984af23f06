package bell8.focal.syntax;

import bell8.focal.number.NumberFormat;
import org.jspecify.annotations.Nullable;

/** One step of a line: a command, or one item of a TYPE or ASK. It knows where the next begins. */
public sealed interface Statement {
  /** Has the visitor carry out this statement, and returns the place to go on from, if any. */
  @Nullable Place accept(Visitor visitor);

  /** What carries out statements. */
  interface Visitor {
    @Nullable Place visit(Set statement);

    @Nullable Place visit(For statement);

    @Nullable Place visit(If statement);

    @Nullable Place visit(Goto statement);

    @Nullable Place visit(Do statement);

    @Nullable Place visit(Bare statement);

    @Nullable Place visit(OpenList statement);

    @Nullable Place visit(TypeValue statement);

    @Nullable Place visit(TypeText statement);

    @Nullable Place visit(SetFormat statement);

    @Nullable Place visit(Ask statement);

    @Nullable Place visit(Define statement);

    @Nullable Place visit(Edit statement);

    @Nullable Place visit(Fail statement);
  }

  /** SET, or a FOR with one value. */
  record Set(Expression.Variable target, Expression value, Place next) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** FOR, or a SET with several values. The body is the rest of the line. */
  record For(
      Expression.Variable target, Expression start, Expression step, Expression limit, Place body)
      implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** IF, with the place to go on from for each sign. */
  record If(Expression condition, Place negative, Place zero, Place positive) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** GOTO, or a branch of an IF. */
  record Goto(LineNumber target, Span span) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** DO a line, a group or the whole program. */
  record Do(LineNumber target, Span span, Place next) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** The statements without arguments, each of which ends its line. */
  enum Bare implements Statement {
    END_OF_LINE,
    RETURN,
    QUIT,
    ERASE_VARIABLES,
    ERASE_ALL,
    TYPE_VARIABLES;

    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** The word TYPE or ASK itself. */
  record OpenList(Place items) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** An expression in a TYPE. */
  record TypeValue(Expression value, Place next) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** Quoted text, {@code !} or {@code #}. Nothing comes next if the quote is left open. */
  record TypeText(String text, @Nullable Place next) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code %} and its format. */
  record SetFormat(NumberFormat format, Place next) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** A variable in an ASK. */
  record Ask(Expression.Variable target, Place next) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** A line that begins with its number, to be stored. */
  record Define(LineNumber number, String text) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** A command that works on stored lines. */
  record Edit(Action action, LineNumber target, Span span) implements Statement {
    /** What is done to the lines. */
    public enum Action {
      WRITE,
      ERASE,
      MODIFY
    }

    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** A command with a syntax error: evaluating {@code fault} raises it. */
  record Fail(Expression fault) implements Statement {
    @Override
    public @Nullable Place accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }
}
