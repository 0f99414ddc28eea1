package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.ArrayLength;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.syntax.Declarator;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Specifiers;
import pvm.compiler.c.syntax.TypeName;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.Qualified;
import pvm.compiler.c.type.VariableLength;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.pcode.verify.Verifier;

/**
 * Finds the type that specifiers and a declarator stand for, defining any struct or enum among
 * them.
 */
final class TypeResolver {
  private final Context context;
  private final Resolver names;
  private final ExpressionChecker expressions;

  TypeResolver(Context context, Resolver names, ExpressionChecker expressions) {
    this.context = context;
    this.names = names;
    this.expressions = expressions;
  }

  /**
   * The type of a type name.
   *
   * @param lengths gets the variable lengths that must be computed; null in a prototype
   */
  Qualified resolve(TypeName name, @Nullable List<ArrayLength> lengths) {
    return apply(base(name.specifiers(), ""), name.declarator().steps(), name.span(), lengths);
  }

  /** The type of a parameter, which is a pointer where an array is written. */
  Qualified parameter(TypeName name, @Nullable List<ArrayLength> lengths) {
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
                  lengths),
              outermost,
              name.span(),
              null);
    } else {
      declared = resolve(name, lengths);
    }
    if (declared.type() instanceof CType.Function) {
      throw functionPointer(name.span());
    }
    if (declared.type() == Basic.VOID) {
      throw context.error(name.span(), CMessage.VOID_PARAMETER);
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
      Symbol symbol = names.find(named.name().text());
      if (symbol instanceof Symbol.Alias known) {
        return new Qualified(
            known.meaning().type(), specifiers.readOnly() || known.meaning().readOnly());
      }
      throw symbol instanceof Symbol.Faulty
          ? new Mistake()
          : context.error(named.name().span(), CMessage.NOT_A_TYPE, named.name().text());
    }
    CType type = names.resolvedTags.get(base);
    if (type == null) {
      TagResolver tags =
          new TagResolver(context, names, this, expressions, alias, specifiers.span());
      type =
          base instanceof Specifiers.Struct struct
              ? tags.struct(struct)
              : tags.enumeration((Specifiers.Enumeration) base);
      names.resolvedTags.put(base, type);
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
          case "double long" -> throw context.error(span, CMessage.UNSUPPORTED_LONG_DOUBLE);
          default -> null;
        };
    if (type == null) {
      throw context.error(span, CMessage.INVALID_SPECIFIERS);
    }
    return type;
  }

  Qualified apply(
      Qualified base, List<Declarator.Step> steps, Span span, @Nullable List<ArrayLength> lengths) {
    Qualified result = base;
    for (Declarator.Step step : steps) {
      if (step instanceof Declarator.Pointer pointer) {
        if (result.type() instanceof CType.Function) {
          throw functionPointer(span);
        }
        result =
            new Qualified(new CType.Pointer(result.type(), result.readOnly()), pointer.readOnly());
      } else if (step instanceof Declarator.Array array) {
        result = array(result, array, span, lengths);
      } else {
        result = new Qualified(function(result.type(), (Declarator.Parameters) step, span), false);
      }
      context.checkLimits(result.type(), span);
    }
    return result;
  }

  private Mistake functionPointer(Span span) {
    return context.error(span, CMessage.UNSUPPORTED_FUNCTION_POINTER);
  }

  private Qualified array(
      Qualified element, Declarator.Array step, Span span, @Nullable List<ArrayLength> lengths) {
    context.requireComplete(element.type(), span);
    Expr written = step.length();
    if (step.star() && lengths != null) {
      throw context.error(span, CMessage.STAR_OUTSIDE_PROTOTYPE);
    }
    CType type =
        written != null
            ? withLength(element.type(), written, lengths)
            : new CType.Array(element.type(), 0, step.star() ? new VariableLength() : null);
    return new Qualified(type, element.readOnly());
  }

  private CType withLength(CType element, Expr written, @Nullable List<ArrayLength> lengths) {
    Bound value = expressions.integer(written, "the length of an array");
    Long constant = context.folding.valueOf(value);
    if (constant != null && constant <= 0) {
      throw context.error(written.span(), CMessage.LENGTH_NOT_POSITIVE, constant);
    }
    if (constant != null && !element.isVariable()) {
      return CType.Array.of(element, constant);
    }
    VariableLength length = new VariableLength();
    if (lengths != null) {
      if (names.atFileScope() && !context.isFragment) {
        throw context.error(written.span(), CMessage.VARIABLE_LENGTH_GLOBAL);
      }
      lengths.add(new ArrayLength(length, value, element, names.atFileScope(), written.span()));
    }
    return new CType.Array(element, 0, length);
  }

  private CType function(CType result, Declarator.Parameters parameters, Span span) {
    if (result instanceof CType.Array || result instanceof CType.Function) {
      throw context.error(
          span, CMessage.RESULT_TYPE, result instanceof CType.Array ? "an array" : "a function");
    }
    // One parameter is kept free for the address of a struct result.
    if (parameters.list().size() >= Verifier.MAX_PARAMETERS) {
      throw context.error(span, CMessage.TOO_MANY_PARAMETERS, Verifier.MAX_PARAMETERS);
    }
    List<CType> types = new ArrayList<>();
    Scope outer = names.enter(names.scope().forPrototype());
    try {
      for (TypeName written : parameters.list()) {
        Qualified parameter = parameter(written, null);
        types.add(parameter.type());
        Token name = written.declarator().name();
        if (name != null) {
          names.declare(name, new Symbol.Variable(name.text(), parameter, false));
        }
      }
    } finally {
      names.enter(outer);
    }
    return new CType.Function(result, types, parameters.prototype());
  }
}
