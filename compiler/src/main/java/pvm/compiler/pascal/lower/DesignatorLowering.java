package pvm.compiler.pascal.lower;

import java.util.HashMap;
import java.util.Map;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.pcode.Opcode;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/** Finds variables and their parts, with the checks of indexes, pointers and variants. */
final class DesignatorLowering implements Designator.Visitor<Lowered> {
  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final Storage storage;
  private final BitFields bitFields;
  private final Variants variants;
  private final ExpressionLowering expressions;
  private final Map<Designator.Placeholder, Lowered> placeholders = new HashMap<>();

  DesignatorLowering(
      ProcedureBuilder procedure,
      RuntimeChecks checks,
      Storage storage,
      BitFields bitFields,
      Variants variants,
      ExpressionLowering expressions) {
    this.procedure = procedure;
    this.checks = checks;
    this.storage = storage;
    this.bitFields = bitFields;
    this.variants = variants;
    this.expressions = expressions;
  }

  void define(Designator.Placeholder name, Lowered meaning) {
    placeholders.put(name, meaning);
  }

  /**
   * The standard forbids using as a whole a record that {@code new} made for some of its variants.
   */
  Lowered whole(Bound node, Access access) {
    Lowered variable = base(node, access);
    if (checks.auditing()
        && node instanceof Designator.Dereference
        && variable.type instanceof RecordOf record
        && record.variantPart() != null) {
      return part(
          variable,
          Lowered.at(
              Expressions.call(AuditRoutine.CHECK_WHOLE, variable.address()),
              record,
              variable.span));
    }
    return variable;
  }

  Lowered base(Bound node, Access access) {
    Lowered variable = prefix(node, access);
    return variable.slice != null && access == Access.READ && variable.type.layout().isAggregate()
        ? bitFields.unpacked(variable)
        : variable;
  }

  /** The same, but an array or record within a cell stays there. */
  private Lowered prefix(Bound node, Access access) {
    if (!(node instanceof Designator designator)) {
      return expressions.value(node);
    }
    Lowered variable = designator.accept(this, access);
    procedure.procedure().locate(variable.code, node.span());
    return variable;
  }

  private static Lowered part(Lowered whole, Lowered part) {
    part.fragile = whole.fragile;
    return part;
  }

  @Override
  public Lowered visit(Designator.Whole whole, Access access) {
    Bound address = whole.variable().address;
    if (address != null) {
      return Lowered.at(expressions.code(address), whole.type(), whole.span());
    }
    Storage.Home home = storage.homeOf(whole.variable());
    Lowered variable = new Lowered(home.place(), whole);
    variable.highIndex = home.highIndex();
    return variable;
  }

  @Override
  public Lowered visit(Designator.Placeholder name, Access access) {
    return placeholders.computeIfAbsent(
        name, unused -> new Lowered(procedure.temporary(name.type().layout()), name));
  }

  @Override
  public Lowered visit(Designator.Cast cast, Access access) {
    return new Lowered(base(cast.variable(), access).place(), cast);
  }

  @Override
  public Lowered visit(Designator.Element element, Access access) {
    Lowered whole = prefix(element.array(), access);
    Type layout = element.type().layout();
    if (whole.type instanceof ArrayType array) {
      Expression index = checked(element.index(), array.index().low(), array.index().high());
      return part(
          whole,
          whole.slice != null
              ? BitFields.variable(
                  BitFields.element(whole.slice, array, index), element.type(), element.span())
              : new Lowered(
                  new Expression.Index(whole.place(), index, array.index().low(), layout),
                  element));
    } else if (whole.type instanceof ConformantType) {
      return part(
          whole,
          new ConformantArrays(procedure, checks, storage)
              .element(whole, expressions.code(element.index()), element.span()));
    } else if (whole.type instanceof StringType) {
      return part(whole, new Lowered(character(whole, element, access), element));
    }
    Expression index = expressions.code(element.index());
    if (whole.type instanceof PointerType) {
      Expression address =
          new Expression.Offset(Expressions.checkPointer(whole.code), index, layout);
      return Lowered.at(address, element.type(), element.span());
    } else if (whole.highIndex == null) {
      return new Lowered(new Expression.Element(whole.code, index, 0, layout), element);
    }
    Expression checked =
        checks.ranges(element.span())
            ? new Expression.Binary(Opcode.CHB, index, whole.highIndex, index.type())
            : index;
    return Lowered.at(
        new Expression.Offset(whole.code, checked, layout), element.type(), element.span());
  }

  /** A long string that may be changed first gets a block of its own. */
  private Expression character(Lowered string, Designator.Element element, Access access) {
    if (string.type != StringType.LONG) {
      Expression index =
          checked(element.index(), 0, Designator.Element.lastIndexOf(element.array()));
      return new Expression.Index(string.place(), index, 0, Type.Scalar.CHAR);
    }
    Expression block =
        access == Access.READ || !element.isAssignable()
            ? string.code
            : Expressions.call(StringRoutine.UNSHARE_STRING, string.address());
    return new Expression.Element(block, expressions.code(element.index()), 1, Type.Scalar.CHAR);
  }

  /** A variable of a subrange may be unset, so an index is checked whatever its type promises. */
  private Expression checked(Bound index, long low, long high) {
    Expression code = expressions.code(index);
    return checks.ranges(index.span()) ? Expressions.checkIndex(code, low, high) : code;
  }

  @Override
  public Lowered visit(Designator.Field node, Access access) {
    RecordOf.Field field = node.field();
    Lowered whole = prefix(node.record(), access);
    Lowered guarded = variants.guard(whole, field, access, node.span());
    BitFields.Slice slice = bitFields.field(guarded, field);
    Lowered part =
        slice != null
            ? BitFields.variable(slice, field.type(), node.span())
            : new Lowered(
                new Expression.Field(
                    guarded.place(), ((RecordOf) whole.type).placeOf(field.name())),
                node);
    part.fragile = whole.fragile || !field.within().isEmpty();
    part.tag = field.selects() == null ? null : new Variants.Tag(guarded, field.selects());
    return part;
  }

  @Override
  public Lowered visit(Designator.Dereference node, Access access) {
    Lowered pointer = base(node.pointer(), Access.READ);
    Expression address =
        pointer.type instanceof FileType
            ? Expressions.call(FileRoutine.BUFFER, pointer.address())
            : Expressions.checkPointer(pointer.code);
    Lowered target = Lowered.at(address, node.type(), node.span());
    target.fragile = true;
    return target;
  }
}
