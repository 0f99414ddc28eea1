package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * Variants. The standard lets a program use only the active one. Without a tag, programs also look
 * at one through another, which needs their bytes to be converted, unless they are {@link
 * BitFields}.
 */
final class Variants {
  /** A tag field: the record that it is in, and the variants that it selects. */
  record Tag(Lowered record, RecordOf.VariantPart part) {}

  private static final int LARGEST_COPIED = 32;

  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private int changes;

  Variants(ProcedureBuilder procedure, RuntimeChecks checks) {
    this.procedure = procedure;
    this.checks = checks;
  }

  /** The record, after checking that the variants around a field are active, or making them so. */
  Lowered guard(Lowered whole, RecordOf.Field field, Access access, Span span) {
    boolean checked = checks.has(Dialect.Trait.STANDARD_ERRORS) && checks.ranges(span);
    List<Statement> effects = new ArrayList<>();
    Lowered record = whole;
    for (RecordOf.Choice choice : field.within()) {
      RecordOf.VariantPart part = choice.part();
      if (part.oneCell || (part.hasTag && !checked)) {
        continue;
      }
      record = record.located(procedure, effects);
      Expression.Place selector = selector(record, part);
      Expression inactive =
          Expressions.not(
              Expressions.shortCircuit(
                  true, isSet(selector), selects(selector, part, choice.variant())));
      Expression number = Expressions.integer(choice.variant() + 1L);
      if (part.hasTag || (checks.auditing() && access == Access.READ)) {
        effects.add(
            procedure.when(
                inactive,
                procedure.call(span, SystemRoutine.FAIL_VARIANT, Expressions.text(field.name())),
                span));
      } else if (checks.auditing()
          || (access == Access.WRITE && fillsItsVariants(whole, field, part))) {
        effects.add(select(record, part, number, span));
      } else {
        boolean onCopy =
            access == Access.READ
                && (record.type.layout().bytes() <= LARGEST_COPIED
                    || checks.has(Dialect.Trait.PROBING))
                && !record.type.layout().isManaged();
        if (onCopy) {
          record = viewed(record, part, number, inactive, span);
        } else {
          effects.add(procedure.when(inactive, change(record, part, number, span), span));
        }
      }
      changes += part.hasTag || access == Access.READ ? 0 : 1;
    }
    return record.after(effects);
  }

  /** How many places have been lowered so far whose use makes a variant active. */
  int changes() {
    return changes;
  }

  /** Looking through a copy keeps the bytes that the other variant does not cover. */
  private Lowered viewed(
      Lowered record,
      RecordOf.VariantPart part,
      Expression number,
      Expression inactive,
      Span span) {
    Lowered copy = new Lowered(procedure.temporary(record.type.layout()), record.type, span);
    Expression converted =
        new Expression.Sequence(
            List.of(
                procedure.store(copy.place(), record.place(), span),
                change(copy, part, number, span)),
            copy.address());
    return Lowered.at(
        new Expression.Conditional(inactive, converted, record.address()), record.type, span);
  }

  private Statement change(
      Lowered record, RecordOf.VariantPart part, Expression number, Span span) {
    return procedure.evaluate(
        Expressions.call(
            DataRoutine.CHANGE_VARIANT,
            record.address(),
            Expressions.addressOf(selector(record, part)),
            number,
            new Expression.Layout(record.type.layout())),
        span);
  }

  /**
   * Whether storing to a field leaves nothing of any other variant to be seen, or none may look.
   */
  private boolean fillsItsVariants(
      Lowered record, RecordOf.Field field, RecordOf.VariantPart part) {
    RecordOf type = (RecordOf) record.type;
    RecordType.Field place = type.placeOf(field.name());
    boolean alone =
        place.cellOffset() == type.placeOf(part.selector).cellOffset() + 1
            && type.layout().cells() == place.cellOffset() + 1;
    return alone
        && (checks.has(Dialect.Trait.STANDARD_ERRORS)
            || place.byteOffset() + place.type().bytes() == type.layout().bytes());
  }

  /** Stores a value in a tag field. */
  Statement assignTag(Tag tag, Expression value, Span span) {
    List<Statement> effects = new ArrayList<>();
    Lowered record = tag.record().located(procedure, effects);
    effects.add(select(record, tag.part(), procedure.saved(value, effects, span), span));
    return new Statement.Block(effects);
  }

  /** For {@code new(p, c1, c2)}, makes those variants active; for dispose, checks that they are. */
  List<Statement> choose(Lowered record, List<Step.Tagged> variants, boolean creating, Span span) {
    List<Statement> effects = new ArrayList<>();
    for (Step.Tagged variant : variants) {
      RecordOf.VariantPart part = variant.choice().part();
      Expression.Place selector = selector(record, part);
      if (creating && !part.oneCell) {
        Expression value =
            part.hasTag
                ? Lowered.of(variant.label()).code
                : Expressions.integer(variant.choice().variant() + 1L);
        effects.add(procedure.store(selector, value, span));
      }
      if (checks.auditing()) {
        Expression address = Expressions.addressOf(selector);
        Expression number = Expressions.integer(variant.choice().variant());
        effects.add(
            creating
                ? procedure.call(span, AuditRoutine.FIX_VARIANT, record.address(), address, number)
                : procedure.call(span, AuditRoutine.CHECK_VARIANT, address, number));
      }
    }
    return effects;
  }

  private Statement select(Lowered record, RecordOf.VariantPart part, Expression value, Span span) {
    Expression.Place selector = selector(record, part);
    Statement store = procedure.store(selector, value, span);
    if (!checks.auditing()) {
      return store;
    }
    RecordOf type = (RecordOf) record.type;
    Expression address = Expressions.addressOf(selector);
    // The variants follow their selector, up to the record's end.
    Expression area = new Expression.Offset(address, Expressions.integer(1), Type.Scalar.INT64);
    Expression cells =
        Expressions.integer(type.layout().cells() - type.placeOf(part.selector).cellOffset() - 1);
    Statement change =
        new Statement.Block(
            List.of(
                procedure.evaluate(
                    Expressions.call(AuditRoutine.CHECK_VARIANT, address, number(value, part)),
                    span),
                procedure.evaluate(
                    Expressions.call(
                        AuditRoutine.CHECK_UNPINNED,
                        area,
                        cells,
                        Expressions.text(
                            "the variant is changed while a var parameter or a with statement"
                                + " refers to it")),
                    span),
                procedure.evaluate(Expressions.call(SystemRoutine.UNSET, area, cells), span)));
    Expression same =
        Expressions.shortCircuit(
            true,
            isSet(selector),
            Expressions.compare(Opcode.EQU, number(selector, part), number(value, part)));
    return new Statement.Block(List.of(procedure.when(Expressions.not(same), change, span), store));
  }

  private Expression isSet(Expression.Place selector) {
    return checks.sanitizing()
        ? Expressions.call(
            AuditRoutine.IS_SET, Type.Scalar.BOOLEAN, Expressions.addressOf(selector))
        : Expressions.TRUE;
  }

  private static Expression.Place selector(Lowered record, RecordOf.VariantPart part) {
    return new Expression.Field(record.place(), ((RecordOf) record.type).placeOf(part.selector));
  }

  /** Which variant a value of the selector stands for. */
  private static Expression number(Expression value, RecordOf.VariantPart part) {
    Expression number = Expressions.integer(part.values.size() - 1L);
    for (int variant = part.values.size() - 2; variant >= 0; variant--) {
      number =
          new Expression.Conditional(
              selects(value, part, variant), Expressions.integer(variant), number);
    }
    return number;
  }

  private static Expression selects(Expression value, RecordOf.VariantPart part, int variant) {
    if (!part.hasTag) {
      return Expressions.compare(Opcode.EQU, value, Expressions.integer(variant + 1L));
    }
    Expression test = Expressions.FALSE;
    for (RecordType.TagRange range : part.values.get(variant)) {
      test =
          Expressions.shortCircuit(
              false,
              test,
              SetLowering.between(
                  value,
                  Expressions.integer(range.low()),
                  range.low() == range.high() ? null : Expressions.integer(range.high())));
    }
    return test;
  }
}
