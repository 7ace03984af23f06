package bell8.focal.syntax;

import org.jspecify.annotations.Nullable;

/** A parsed expression. Values are packed as {@link bell8.focal.number.Floats} describes. */
public sealed interface Expression {
  /** Has the visitor work out this expression's value. */
  long accept(Visitor visitor);

  /** What works out expressions. */
  interface Visitor {
    long visit(Constant expression);

    long visit(Variable expression);

    long visit(Binary expression);

    long visit(Bracketed expression);

    long visit(Call expression);

    long visit(Store expression);

    long visit(Leftover expression);

    long visit(Faulty expression);
  }

  /** A number, converted once. */
  record Constant(long value) implements Expression {
    @Override
    public long accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** A variable, named as {@link Names} describes. No subscript is the same as subscript 0. */
  record Variable(int name, @Nullable Expression subscript) implements Expression {
    @Override
    public long accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** Two values and their operator. A leading minus subtracts from zero. */
  record Binary(Expression left, Operator operator, Expression right, Span span)
      implements Expression {
    @Override
    public long accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** Brackets normalise the value inside them, so they can change a later result's last bit. */
  record Bracketed(Expression inner) implements Expression {
    @Override
    public long accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** A function of one argument. */
  record Call(Function function, Expression argument, Span span) implements Expression {
    @Override
    public long accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code FADC(I,V)}. */
  record Store(Expression address, Expression value) implements Expression {
    @Override
    public long accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /** What an IF without brackets tests: whatever value the last command left behind. */
  record Leftover() implements Expression {
    @Override
    public long accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A syntax error, which is raised only when it is reached.
   *
   * @param before what was read first; it may create variables or have an error of its own
   */
  record Faulty(Expression before, ErrorCode error, Span span) implements Expression {
    @Override
    public long accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }
}
