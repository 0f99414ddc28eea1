package pvm.compiler.pascal.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.source.Span;

/** A checked declaration of something that exists at run time. Constants and types do not. */
public sealed interface BoundDeclaration {
  void accept(Visitor visitor);

  /** One method for each kind of declaration. */
  interface Visitor {
    void visit(Uses uses);

    void visit(Labels labels);

    void visit(Variable variable);

    void visit(Heading heading);

    void visit(Body body);
  }

  /** A unit, by its name in lower case. */
  record Uses(String unit, Span span) implements BoundDeclaration {
    @Override
    public void accept(BoundDeclaration.Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A label section. */
  record Labels(List<Symbol.GotoLabel> labels) implements BoundDeclaration {
    @Override
    public void accept(BoundDeclaration.Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A variable, and the steps that give it any initial value. */
  record Variable(Symbol.Variable symbol, List<Step> initializer, Span span)
      implements BoundDeclaration {
    @Override
    public void accept(BoundDeclaration.Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The first mention of a routine. Its {@link Body} follows, at once or later in the block. */
  record Heading(Symbol.Subprogram routine) implements BoundDeclaration {
    @Override
    public void accept(BoundDeclaration.Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * A parameter, as the body of its routine knows it.
   *
   * @param bounds for the first conformant array of a section, the low and high bound of each index
   */
  record Parameter(
      Symbol.Variable symbol, TypeSpec.Mode mode, List<Symbol.Variable> bounds, Span span) {}

  /** What a routine does. */
  record Body(
      Symbol.Subprogram routine,
      List<Parameter> parameters,
      Symbol.@Nullable Variable result,
      List<BoundDeclaration> declarations,
      BoundStatement statements)
      implements BoundDeclaration {
    @Override
    public void accept(BoundDeclaration.Visitor visitor) {
      visitor.visit(this);
    }
  }
}
