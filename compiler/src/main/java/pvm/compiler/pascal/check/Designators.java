package pvm.compiler.pascal.check;

import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/** Checks names and what is selected from them: elements, fields and the targets of pointers. */
public final class Designators {
  /** What is going to be done with a designator. */
  public enum Intent {
    READ,
    WRITE,
    /** Its address is taken, to be read or written later. */
    REFER
  }

  private final Checker checker;

  Designators(Checker checker) {
    this.checker = checker;
  }

  static boolean isDesignator(Expr expr) {
    return expr instanceof Expr.Name
        || expr instanceof Expr.Index
        || expr instanceof Expr.Field
        || expr instanceof Expr.Dereference
        || expr instanceof Expr.Call;
  }

  /** A designator that is used as a whole. */
  Typed whole(Expr expr, Intent intent) {
    Typed typed = base(expr, intent);
    if (checker.auditing()
        && expr instanceof Expr.Dereference
        && typed.type instanceof RecordOf record
        && record.variantPart() != null) {
      return part(
          typed,
          new Expression.Dereference(
              Expressions.call(AuditRoutine.CHECK_WHOLE, typed.address()), record.layout()),
          record,
          typed.span);
    }
    return typed;
  }

  /** A designator that something may yet be selected from. */
  public Typed base(Expr expr, Intent intent) {
    Typed typed = prefix(expr, intent);
    return typed.slice != null && intent == Intent.READ && typed.type.layout().isAggregate()
        ? checker.bitFields.unpacked(typed)
        : typed;
  }

  /** The same, but an array or record within a cell stays there. */
  private Typed prefix(Expr expr, Intent intent) {
    if (expr instanceof Expr.Name name) {
      return named(name, checker.lookUp(name), intent);
    } else if (expr instanceof Expr.Index index) {
      return element(index, intent);
    } else if (expr instanceof Expr.Field field) {
      return selected(field, intent);
    } else if (expr instanceof Expr.Dereference pointer) {
      return target(pointer);
    } else if (expr instanceof Expr.Call call) {
      return checker.calls.call(call, intent);
    }
    return checker.expressions.value(expr);
  }

  /** The symbol for a name, or for a name after that of its unit; otherwise null. */
  @Nullable Symbol symbolOf(Expr expr) {
    if (expr instanceof Expr.Field field
        && field.record() instanceof Expr.Name first
        && checker.find(first) instanceof Symbol.Unit unit) {
      Symbol symbol = unit.names().get(field.field().key());
      if (symbol == null) {
        checker.diagnostics.unknown(
            field.field().span(),
            "name",
            field.field().text(),
            new TreeSet<>(unit.names().keySet()));
        throw new Mistake();
      }
      return symbol;
    }
    return expr instanceof Expr.Name name ? checker.lookUp(name) : null;
  }

  private Typed named(Expr.Name name, Symbol symbol, Intent intent) {
    Span span = name.span();
    if (symbol instanceof Symbol.Variable variable) {
      return variable(variable, span);
    } else if (symbol instanceof Symbol.Constant constant) {
      return ExpressionChecker.asValue(constant.value(), span);
    } else if (symbol instanceof Symbol.WithField opened) {
      return field(opened.record(), opened.field(), intent, span);
    } else if (symbol instanceof Symbol.TypeName type) {
      throw type.type() == PascalType.UNKNOWN
          ? new Mistake()
          : checker.error(span, "'" + name.text() + "' is a type, not a value");
    } else if (symbol instanceof Symbol.Unit) {
      throw checker.error(span, "'" + name.text() + "' is a unit, not a value");
    }
    Symbol.Variable result =
        symbol instanceof Symbol.Subprogram routine ? resultNamedBy(routine, intent) : null;
    if (result == null && intent == Intent.WRITE) {
      throw checker.error(
          span,
          "'" + name.text() + "' is a routine, and cannot be assigned to here",
          symbol instanceof Symbol.Subprogram routine && routine.type.isFunction()
              ? "only a function's own body can set its result"
              : "");
    }
    return result != null
        ? variable(result, span)
        : checker.calls.named(name, symbol, List.of(), span);
  }

  /** The result variable that a function's bare name stands for here, if it does. */
  private Symbol.@Nullable Variable resultNamedBy(Symbol.Subprogram named, Intent intent) {
    for (Body body = checker.body; body != null; body = body.outer) {
      for (Symbol.Subprogram routine = named; routine != null; routine = routine.overloaded) {
        if (body.routine == routine) {
          boolean cannotBeCall =
              checker.has(Dialect.Trait.EXTENSIONS)
                  && (intent == Intent.REFER || !routine.type.parameters().isEmpty());
          body.resultAssigned |= intent == Intent.WRITE;
          return intent == Intent.WRITE
                  || cannotBeCall
                  || checker.has(Dialect.Trait.FUNCTION_NAME_IS_VARIABLE)
              ? body.result
              : null;
        }
      }
    }
    return null;
  }

  private static Typed variable(Symbol.Variable variable, Span span) {
    Typed typed = new Typed(variable.place, ExpressionChecker.known(variable.type), span);
    typed.assignable = !variable.readOnly;
    typed.variable = variable;
    typed.highIndex = variable.high;
    return typed;
  }

  /** A part of something, which is a variable if that is. */
  private static Typed part(Typed whole, Expression.Place place, PascalType type, Span span) {
    return part(whole, new Typed(place, ExpressionChecker.known(type), span));
  }

  private static Typed part(Typed whole, BitFields.Slice slice, PascalType type, Span span) {
    return part(whole, BitFields.variable(slice, ExpressionChecker.known(type), span));
  }

  private static Typed part(Typed whole, Typed part) {
    part.assignable = whole.assignable;
    part.inPacked = whole.inPacked;
    part.fragile = whole.fragile;
    return part;
  }

  private Typed element(Expr.Index expr, Intent intent) {
    Typed whole = prefix(expr.array(), intent);
    Span span = expr.span();
    if (whole.type instanceof ArrayType array) {
      Expression index =
          index(expr.index(), array.index(), array.index().low(), array.index().high());
      Typed element =
          whole.slice != null
              ? part(whole, BitFields.element(whole.slice, array, index), array.element(), span)
              : part(
                  whole,
                  new Expression.Index(
                      whole.place(), index, array.index().low(), array.element().layout()),
                  array.element(),
                  span);
      element.inPacked |= array.isPacked();
      return element;
    }
    checker.extension(span, "indexing a value of the type " + whole.type);
    if (whole.type == StringType.LONG) {
      Expression string =
          intent == Intent.READ || !whole.assignable
              ? whole.code
              : Expressions.call(StringRoutine.UNSHARE_STRING, whole.address());
      return part(
          whole,
          new Expression.Element(string, integer(expr.index()), 1, Type.Scalar.CHAR),
          OrdinalType.CHAR,
          span);
    } else if (whole.type instanceof StringType string) {
      int last = whole.text() != null ? whole.text().length() : string.room();
      return part(
          whole,
          new Expression.Index(
              whole.place(), index(expr.index(), OrdinalType.INT64, 0, last), 0, Type.Scalar.CHAR),
          OrdinalType.CHAR,
          span);
    } else if (whole.type instanceof SequenceType sequence) {
      return sequenceElement(whole, sequence, expr);
    } else if (whole.type instanceof PointerType pointer && pointer.target() != null) {
      Expression address =
          new Expression.Offset(
              Expressions.checkPointer(whole.code),
              integer(expr.index()),
              pointer.target().layout());
      return Typed.variable(
          new Expression.Dereference(address, pointer.target().layout()),
          ExpressionChecker.known(pointer.target()),
          span);
    }
    throw checker.error(
        expr.array().span(),
        "this is of the type " + whole.type + ", which has no elements to index");
  }

  private Typed sequenceElement(Typed whole, SequenceType sequence, Expr.Index expr) {
    Type layout = sequence.element().layout();
    Expression index = integer(expr.index());
    if (whole.highIndex == null) {
      return Typed.variable(
          new Expression.Element(whole.code, index, 0, layout),
          ExpressionChecker.known(sequence.element()),
          expr.span());
    }
    Expression checked =
        checker.isOn(Directives.Switch.RANGE_CHECKS, expr.span())
            ? new Expression.Binary(Opcode.CHB, index, whole.highIndex, index.type())
            : index;
    return part(
        whole,
        new Expression.Dereference(new Expression.Offset(whole.code, checked, layout), layout),
        sequence.element(),
        expr.span());
  }

  private Expression integer(Expr index) {
    return ordinal(index, OrdinalType.INT64).code;
  }

  private Typed ordinal(Expr expr, OrdinalType type) {
    Typed index = checker.expressions.value(expr);
    if (!(index.type instanceof OrdinalType given && given.host() == type.host())) {
      throw checker.error(
          expr.span(),
          "this index is of the type "
              + index.type
              + ", but must be of "
              + (type.isInteger() ? "an integer type" : type.host()));
    }
    return index;
  }

  /** A variable of a subrange may be unset, so an index is checked whatever its type promises. */
  private Expression index(Expr expr, OrdinalType type, long low, long high) {
    Typed index = ordinal(expr, type);
    if (!checker.isOn(Directives.Switch.RANGE_CHECKS, expr.span())) {
      return index.code;
    }
    if (index.isConstant()
        && (index.bits() < low || index.bits() > high)
        && !checker.has(Dialect.Trait.STANDARD_ERRORS)) {
      throw checker.error(
          expr.span(),
          "index "
              + type.show(index.bits())
              + " is outside "
              + type.show(low)
              + ".."
              + type.show(high));
    }
    return Expressions.checkIndex(index.code, low, high);
  }

  private Typed selected(Expr.Field expr, Intent intent) {
    Symbol inUnit = symbolOf(expr);
    if (inUnit != null) {
      return named(expr.field(), inUnit, intent);
    }
    Typed whole = prefix(expr.record(), intent);
    if (!(whole.type instanceof RecordOf record)) {
      throw checker.error(
          expr.record().span(),
          "this is of the type " + whole.type + ", which has no fields",
          whole.type instanceof PointerType ? "follow the pointer with ^ first" : "");
    }
    return field(whole, fieldOf(record, expr.field()), intent, expr.span());
  }

  RecordOf.Field fieldOf(RecordOf record, Expr.Name name) {
    RecordOf.Field field = record.field(name.key());
    if (field == null) {
      checker.diagnostics.unknown(name.span(), "field", name.text(), record.fieldNames());
      throw new Mistake();
    }
    return field;
  }

  Typed field(Typed whole, RecordOf.Field field, Intent intent, Span span) {
    RecordOf record = (RecordOf) whole.type;
    if (!record.layout().isDefined()) {
      throw new Mistake();
    }
    Typed guarded = checker.variants.guard(whole, field, intent, span);
    BitFields.Slice slice = checker.bitFields.field(guarded, field);
    Typed typed =
        slice != null
            ? part(whole, slice, field.type(), span)
            : part(
                whole,
                new Expression.Field(guarded.place(), record.placeOf(field.name())),
                field.type(),
                span);
    typed.inPacked |= record.isPacked();
    typed.fragile |= !field.within().isEmpty();
    typed.tag = field.selects() == null ? null : new Variants.Tag(guarded, field.selects());
    return typed;
  }

  private Typed target(Expr.Dereference expr) {
    Typed pointer = base(expr.pointer(), Intent.READ);
    if (!(pointer.code instanceof Expression.Place)) {
      checker.extension(expr.span(), "following a pointer that is no variable");
    }
    PascalType type =
        pointer.type instanceof FileType file
            ? file.element()
            : pointer.type instanceof PointerType typed ? typed.target() : null;
    if (type == null) {
      throw checker.error(
          expr.pointer().span(),
          pointer.type instanceof PointerType
              ? "this pointer has no type to point to"
              : "this is of the type " + pointer.type + ", and ^ needs a pointer or a file");
    }
    Expression address =
        pointer.type instanceof FileType
            ? Expressions.call(FileRoutine.BUFFER, pointer.address())
            : Expressions.checkPointer(pointer.code);
    Typed target =
        Typed.variable(
            new Expression.Dereference(address, type.layout()),
            ExpressionChecker.known(type),
            expr.span());
    target.fragile = true;
    return target;
  }
}
