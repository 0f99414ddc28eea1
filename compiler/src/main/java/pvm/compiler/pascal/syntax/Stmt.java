package pvm.compiler.pascal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;

/** A statement as it is written. */
public sealed interface Stmt {
  Span span();

  /** Statements in a row; also the empty statement, and one that could not be parsed. */
  record Compound(List<Stmt> statements, Span span) implements Stmt {}

  /** {@code :=}, with no {@code operator}; or {@code +=} and its like, with theirs. */
  record Assign(Expr target, String operator, Expr value, Span span) implements Stmt {}

  /** A call; at the end of a fragment, any expression. */
  record Perform(Expr call, Span span) implements Stmt {}

  /** {@code if}. */
  record If(Expr condition, Stmt then, @Nullable Stmt otherwise, Span span) implements Stmt {}

  /** {@code while}. */
  record While(Expr condition, Stmt body, Span span) implements Stmt {}

  /** {@code repeat}. */
  record Repeat(Compound body, Expr until, Span span) implements Stmt {}

  /** {@code for ... to} or {@code downto}. */
  record For(Expr.Name counter, Expr first, boolean up, Expr last, Stmt body, Span span)
      implements Stmt {}

  /** {@code for ... in}. */
  record ForIn(Expr.Name variable, Expr collection, Stmt body, Span span) implements Stmt {}

  /** An arm of a case statement. */
  record Arm(List<Expr> labels, Stmt body) {}

  /** {@code case}. */
  record Case(Expr selector, List<Arm> arms, @Nullable Stmt otherwise, Span span) implements Stmt {}

  /** {@code with}; {@code with a, b} is two of them. */
  record With(Expr record, Stmt body, Span span) implements Stmt {}

  /** {@code goto}. A label that is a number has its value as its key. */
  record Goto(Expr.Name label, Span span) implements Stmt {}

  /** A statement with a label. */
  record Labelled(Expr.Name label, Stmt statement, Span span) implements Stmt {}
}
