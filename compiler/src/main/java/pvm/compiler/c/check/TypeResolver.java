package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.syntax.Declarator;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Specifiers;
import pvm.compiler.c.syntax.TypeName;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypeParser;
import pvm.pcode.verify.Verifier;

/**
 * Finds the type that specifiers and a declarator stand for, defining any struct or enum among
 * them.
 */
final class TypeResolver {
  /** Leaves room for the types that the checker wraps around one, such as a pointer to it. */
  private static final int MAX_DEPTH = TypeParser.MAX_DEPTH - 8;

  /** Stands for the length of an array in a prototype, which is never computed. */
  private static final Expression SOME_LENGTH =
      new Expression.Dereference(Expressions.NIL, Type.Scalar.INT64);

  private final Unit unit;

  /** A function's heading is resolved more than once, but may define a struct only once. */
  private final IdentityHashMap<Specifiers.Base, CType> resolvedTags = new IdentityHashMap<>();

  TypeResolver(Unit unit) {
    this.unit = unit;
  }

  /**
   * The type of a type name.
   *
   * @param effects gets the code that computes variable lengths; null in a prototype
   */
  Qualified resolve(TypeName name, @Nullable List<Statement> effects) {
    return apply(base(name.specifiers(), ""), name.declarator().steps(), name.span(), effects);
  }

  /** The type of a parameter, which is a pointer where an array is written. */
  Qualified parameter(TypeName name, @Nullable List<Statement> effects) {
    List<Declarator.Step> steps = name.declarator().steps();
    Qualified declared;
    if (!steps.isEmpty() && steps.get(steps.size() - 1) instanceof Declarator.Array outermost) {
      // The first length says nothing about the argument, so it is checked but never computed.
      declared =
          array(
              apply(
                  base(name.specifiers(), ""),
                  steps.subList(0, steps.size() - 1),
                  name.span(),
                  effects),
              outermost,
              name.span(),
              null);
    } else {
      declared = resolve(name, effects);
    }
    if (declared.type() instanceof CType.Function) {
      throw functionPointer(name.span());
    }
    if (declared.type() == Basic.VOID) {
      throw unit.reject(name.span(), "a parameter cannot be void");
    }
    return declared.type() instanceof CType.Array array
        ? new Qualified(new CType.Pointer(array.element(), declared.readOnly()), false)
        : declared;
  }

  /** The type of specifiers. One without a tag is called {@code alias} in messages and listings. */
  Qualified base(Specifiers specifiers, String alias) {
    Specifiers.Base base = specifiers.base();
    if (base instanceof Specifiers.Keywords keywords) {
      return new Qualified(basic(keywords.words(), specifiers.span()), specifiers.readOnly());
    }
    if (base instanceof Specifiers.Named named) {
      Symbol symbol = unit.scope.find(named.name().text());
      if (symbol instanceof Symbol.Alias known) {
        return new Qualified(
            known.meaning().type(), specifiers.readOnly() || known.meaning().readOnly());
      }
      throw symbol instanceof Symbol.Faulty
          ? new Rejection()
          : unit.reject(named.name().span(), "'" + named.name().text() + "' is not a type here");
    }
    CType type = resolvedTags.get(base);
    if (type == null) {
      TagResolver tags = new TagResolver(unit, alias, specifiers.span());
      type =
          base instanceof Specifiers.Struct struct
              ? tags.struct(struct)
              : tags.enumeration((Specifiers.Enumeration) base);
      resolvedTags.put(base, type);
    }
    return new Qualified(type, specifiers.readOnly());
  }

  private Basic basic(List<String> written, Span span) {
    List<String> words = new ArrayList<>(written);
    Collections.sort(words);
    boolean signed = words.remove("signed");
    String name = String.join(" ", words);
    Basic type =
        switch (name) {
          case "", "int" -> Basic.INT;
          case "char" -> Basic.CHAR;
          case "short", "int short" -> Basic.SHORT;
          case "long", "int long", "long long", "int long long" -> Basic.LONG;
          case "void" -> signed ? null : Basic.VOID;
          case "_Bool" -> signed ? null : Basic.BOOL;
          case "float" -> signed ? null : Basic.FLOAT;
          case "double" -> signed ? null : Basic.DOUBLE;
          case "double long" ->
              throw unit.reject(span, "long double is not supported", "use double");
          default -> null;
        };
    if (type == null) {
      throw unit.reject(span, "these words do not make a type");
    }
    return type;
  }

  Qualified apply(
      Qualified base, List<Declarator.Step> steps, Span span, @Nullable List<Statement> effects) {
    Qualified result = base;
    for (Declarator.Step step : steps) {
      if (step instanceof Declarator.Pointer pointer) {
        if (result.type() instanceof CType.Function) {
          throw functionPointer(span);
        }
        result =
            new Qualified(new CType.Pointer(result.type(), result.readOnly()), pointer.readOnly());
      } else if (step instanceof Declarator.Array array) {
        result = array(result, array, span, effects);
      } else {
        result = new Qualified(function(result.type(), (Declarator.Parameters) step, span), false);
      }
      checkLimits(result.type(), span);
    }
    return result;
  }

  /** Refuses a type that the machine cannot hold. */
  void checkLimits(CType type, Span span) {
    if (type.depth(false) > MAX_DEPTH) {
      throw unit.reject(span, "types are nested more than " + MAX_DEPTH + " deep");
    }
    if (type.layout().cells() > Type.MAX_CELLS) {
      throw unit.reject(
          span, "this type is too large: it needs more than " + Type.MAX_CELLS + " cells");
    }
  }

  Rejection functionPointer(Span span) {
    return unit.reject(
        span, "function pointers are not supported", "a function can only be called, by its name");
  }

  /** Refuses a type without a size. */
  void requireComplete(CType type, Span span) {
    if (!type.isComplete()) {
      throw unit.reject(
          span,
          type.describe() + " has no size",
          type instanceof StructType
              ? "its members are not declared here"
              : type instanceof CType.Array ? "give the array a length" : "");
    }
  }

  private Qualified array(
      Qualified element, Declarator.Array step, Span span, @Nullable List<Statement> effects) {
    requireComplete(element.type(), span);
    Expr written = step.length();
    if (step.star() && effects != null) {
      throw unit.reject(span, "[*] can only stand in a prototype");
    }
    Expression length =
        written != null
            ? length(written, element.type(), effects)
            : step.star() ? SOME_LENGTH : null;
    return new Qualified(new CType.Array(element.type(), length), element.readOnly());
  }

  private Expression length(Expr written, CType element, @Nullable List<Statement> effects) {
    Expression length = unit.expressions.integer(written, "the length of an array").code();
    if (length instanceof Expression.Constant constant) {
      if (constant.bits() <= 0) {
        throw unit.reject(
            written.span(), "the length of an array must be positive, but is " + constant.bits());
      }
      if (!element.isVariable()) {
        return Expressions.integer(constant.bits());
      }
    }
    if (effects == null) {
      return SOME_LENGTH;
    }
    if (unit.atFileScope() && !unit.fragment) {
      throw unit.reject(
          written.span(), "outside a function, the length of an array must be a constant");
    }
    Expression.Name holder =
        unit.allocate("$length", Type.Scalar.INT64, unit.atFileScope(), written.span());
    effects.add(
        unit.store(
            holder,
            Expressions.call(CRoutine.ARRAY_LENGTH, length, Sizes.cells(element)),
            written.span()));
    return holder;
  }

  private CType function(CType result, Declarator.Parameters parameters, Span span) {
    if (result instanceof CType.Array || result instanceof CType.Function) {
      throw unit.reject(
          span,
          "a function cannot return " + (result instanceof CType.Array ? "an array" : "a function"),
          "it can return a struct or a pointer to data");
    }
    // One parameter is kept free for the address of a struct result.
    if (parameters.list().size() >= Verifier.MAX_PARAMETERS) {
      throw unit.reject(
          span, "a function must have fewer than " + Verifier.MAX_PARAMETERS + " parameters");
    }
    List<CType> types = new ArrayList<>();
    Scope outer = unit.scope;
    unit.scope = outer.forPrototype();
    try {
      for (TypeName written : parameters.list()) {
        Qualified parameter = parameter(written, null);
        types.add(parameter.type());
        Token name = written.declarator().name();
        if (name != null) {
          unit.declare(
              name,
              new Symbol.Variable(
                  parameter,
                  new Expression.Dereference(Expressions.NIL, parameter.type().layout())));
        }
      }
    } finally {
      unit.scope = outer;
    }
    return new CType.Function(result, types, parameters.prototype());
  }
}
