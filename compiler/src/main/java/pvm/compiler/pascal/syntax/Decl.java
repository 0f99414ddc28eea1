package pvm.compiler.pascal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;

/** A declaration as it is written. Its span leaves out the keyword of its section. */
public sealed interface Decl {
  Span span();

  void accept(Visitor visitor);

  /** One method for each kind of declaration. */
  interface Visitor {
    void visit(Uses uses);

    void visit(Labels labels);

    void visit(Constant constant);

    void visit(Types types);

    void visit(Variables variables);

    void visit(Routine routine);
  }

  /** {@code uses}. */
  record Uses(List<Expr.Name> units, Span span) implements Decl {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The labels of a block. */
  record Labels(List<Expr.Name> labels, Span span) implements Decl {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A constant; with a type, a variable that keeps its value between calls. */
  record Constant(Expr.Name name, @Nullable TypeSpec type, Expr value, Span span) implements Decl {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** One definition of a type section. */
  record TypeDefinition(Expr.Name name, TypeSpec type) {}

  /** A whole type section, within which a pointer may name a later type. */
  record Types(List<TypeDefinition> definitions, Span span) implements Decl {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Variables of one type. */
  record Variables(List<Expr.Name> names, TypeSpec type, @Nullable Expr initial, Span span)
      implements Decl {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A procedure or function; a forward one has no block. */
  record Routine(Expr.Name name, TypeSpec.Signature signature, @Nullable Block block, Span span)
      implements Decl {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Declarations and a body. */
  record Block(List<Decl> declarations, Stmt.Compound body) {}

  /**
   * A program or a fragment.
   *
   * @param sound whether all declarations were understood, so that checking can only find real
   *     errors
   */
  record Unit(Expr.@Nullable Name name, List<Expr.Name> files, Block block, boolean sound) {}
}
