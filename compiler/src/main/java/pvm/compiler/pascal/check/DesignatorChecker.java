package pvm.compiler.pascal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.message.SourceMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;

/** Checks names and what is selected from them: elements, fields and the targets of pointers. */
final class DesignatorChecker implements Expr.Selection.Visitor<Bound, Access> {
  private final Context context;
  private final Resolver names;
  private final BlockState block;
  private final ExpressionChecker expressions;
  private final CallChecker calls;

  DesignatorChecker(
      Context context,
      Resolver names,
      BlockState block,
      ExpressionChecker expressions,
      CallChecker calls) {
    this.context = context;
    this.names = names;
    this.block = block;
    this.expressions = expressions;
    this.calls = calls;
  }

  Bound check(Expr expr, Access access) {
    return expr instanceof Expr.Selection selection
        ? selection.accept(this, access)
        : expressions.value(expr);
  }

  @Override
  public Bound visit(Expr.Call call, Access access) {
    return calls.call(call, access);
  }

  @Override
  public Bound visit(Expr.Name name, Access access) {
    return named(name, names.lookUp(name), access);
  }

  private Bound named(Expr.Name name, Symbol symbol, Access access) {
    Span span = name.span();
    if (symbol instanceof Symbol.Variable variable) {
      return whole(variable, span);
    } else if (symbol instanceof Symbol.Constant constant) {
      return Folding.asValue(constant.value(), span);
    } else if (symbol instanceof Symbol.WithField opened) {
      return field(opened.record(), opened.field(), span);
    } else if (symbol instanceof Symbol.TypeName type) {
      Context.known(type.type());
      throw context.error(span, SourceMessage.TYPE_AS_VALUE, name.text());
    } else if (symbol instanceof Symbol.Unit) {
      throw context.error(span, PascalMessage.UNIT_AS_VALUE, name.text());
    }
    Symbol.Variable result =
        symbol instanceof Symbol.Subprogram routine ? resultNamedBy(routine, access) : null;
    if (result == null && access == Access.WRITE) {
      throw context.error(
          span,
          symbol instanceof Symbol.Subprogram routine && routine.type.isFunction()
              ? PascalMessage.RESULT_SET_OUTSIDE
              : PascalMessage.ROUTINE_ASSIGNED,
          name.text());
    }
    return result != null ? whole(result, span) : calls.named(name, symbol, List.of(), span);
  }

  /** The result variable that a function's bare name stands for here, if it does. */
  private Symbol.@Nullable Variable resultNamedBy(Symbol.Subprogram named, Access access) {
    for (BlockState around = block; around != null; around = around.outer) {
      for (Symbol.Subprogram routine = named; routine != null; routine = routine.overloaded) {
        if (around.routine == routine) {
          boolean cannotBeCall =
              context.has(Dialect.Trait.EXTENSIONS)
                  && (access == Access.REFER || !routine.type.parameters().isEmpty());
          around.resultAssigned |= access == Access.WRITE;
          return access == Access.WRITE
                  || cannotBeCall
                  || context.has(Dialect.Trait.FUNCTION_NAME_IS_VARIABLE)
              ? around.result
              : null;
        }
      }
    }
    return null;
  }

  private static Bound whole(Symbol.Variable variable, Span span) {
    Context.known(variable.type);
    return new Designator.Whole(variable, span);
  }

  @Override
  public Bound visit(Expr.Index expr, Access access) {
    Bound whole = check(expr.array(), access);
    PascalType type = whole.type();
    if (type instanceof ArrayType array) {
      OrdinalType range = array.index();
      return element(
          whole, index(expr.index(), range, range.low(), range.high()), array.element(), expr);
    }
    if (type instanceof ConformantType schema) {
      return element(whole, ordinal(expr.index(), schema.index()), schema.element(), expr);
    }
    context.extension(expr.span(), "indexing a value of the type " + type);
    if (type instanceof StringType && type != StringType.LONG) {
      Bound index =
          index(expr.index(), OrdinalType.INT64, 0, Designator.Element.lastIndexOf(whole));
      return element(whole, index, OrdinalType.CHAR, expr);
    }
    PascalType element =
        type instanceof PointerType pointer ? pointer.target() : TypeRules.elementOf(type);
    if (element == null) {
      throw context.error(expr.array().span(), PascalMessage.NOT_AN_ARRAY, type);
    }
    return element(whole, ordinal(expr.index(), OrdinalType.INT64), element, expr);
  }

  private static Bound element(Bound whole, Bound index, PascalType type, Expr expr) {
    return new Designator.Element(whole, index, Context.known(type), expr.span());
  }

  private Bound ordinal(Expr expr, OrdinalType type) {
    Bound index = expressions.value(expr);
    if (!(index.type() instanceof OrdinalType given
        && (given.host() == type.host() || context.has(Dialect.Trait.ANY_INDEX)))) {
      throw context.error(
          expr.span(),
          PascalMessage.INDEX_TYPE,
          index.type(),
          type.isInteger() ? "an integer type" : type.host());
    }
    return index.type() == OrdinalType.QWORD
        ? Signedness.converted(context, index, OrdinalType.INT64)
        : index;
  }

  private Bound index(Expr expr, OrdinalType type, long low, long high) {
    Bound index = ordinal(expr, type);
    if (index instanceof Bound.Constant constant
        && (constant.bits() < low || constant.bits() > high)
        && context.isOn(Directives.Switch.RANGE_CHECKS, expr.span())
        && !context.has(Dialect.Trait.STANDARD_ERRORS)) {
      throw context.error(
          expr.span(),
          SourceMessage.CONSTANT_INDEX,
          type.show(constant.bits()),
          type.show(low),
          type.show(high));
    }
    return index;
  }

  @Override
  public Bound visit(Expr.Field expr, Access access) {
    Symbol inUnit = names.symbolOf(expr);
    if (inUnit != null) {
      return named(expr.field(), inUnit, access);
    }
    Bound whole = check(expr.record(), access);
    if (!(whole.type() instanceof RecordOf record)) {
      throw context.error(
          expr.record().span(),
          whole.type() instanceof PointerType
              ? PascalMessage.FIELD_OF_POINTER
              : PascalMessage.NOT_A_RECORD,
          whole.type());
    }
    return field(whole, fieldOf(record, expr.field(), context), expr.span());
  }

  static RecordOf.Field fieldOf(RecordOf record, Expr.Name name, Context context) {
    RecordOf.Field field = record.field(name.key());
    if (field == null) {
      context.diagnostics.unknown(
          name.span(), SourceMessage.UNKNOWN_FIELD, name.text(), record.fieldNames());
      throw new Mistake();
    }
    return field;
  }

  static Bound field(Bound whole, RecordOf.Field field, Span span) {
    if (!((RecordOf) whole.type()).layout().isDefined()) {
      throw new Mistake();
    }
    Context.known(field.type());
    return new Designator.Field(whole, field, span);
  }

  @Override
  public Bound visit(Expr.Dereference expr, Access access) {
    Bound pointer = check(expr.pointer(), Access.READ);
    if (!Folding.hasAddress(pointer)) {
      context.extension(expr.span(), "following a pointer that is no variable");
    }
    PascalType type =
        pointer.type() instanceof FileType file
            ? file.element()
            : pointer.type() instanceof PointerType typed ? typed.target() : null;
    if (type == null) {
      throw context.error(
          expr.pointer().span(),
          pointer.type() instanceof PointerType
              ? PascalMessage.UNTYPED_POINTER
              : PascalMessage.NOT_A_POINTER,
          pointer.type());
    }
    return new Designator.Dereference(pointer, Context.known(type), expr.span());
  }
}
