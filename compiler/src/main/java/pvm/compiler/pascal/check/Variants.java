package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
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
public final class Variants {
  /** A tag field: the record that it is in, and the variants that it selects. */
  record Tag(Typed record, RecordOf.VariantPart part) {}

  private static final int LARGEST_COPIED = 32;

  private final Checker checker;
  private int changes;

  Variants(Checker checker) {
    this.checker = checker;
  }

  /** The record, after checking that the variants around a field are active, or making them so. */
  Typed guard(Typed whole, RecordOf.Field field, Designators.Intent intent, Span span) {
    boolean checked =
        checker.has(Dialect.Trait.STANDARD_ERRORS)
            && checker.isOn(Directives.Switch.RANGE_CHECKS, span);
    List<Statement> effects = new ArrayList<>();
    Typed record = whole;
    for (RecordOf.Choice choice : field.within()) {
      RecordOf.VariantPart part = choice.part();
      if (part.oneCell || (part.hasTag && !checked)) {
        continue;
      }
      record = checker.located(record, effects);
      Expression.Place selector = selector(record, part);
      Expression inactive =
          Expressions.not(
              Expressions.shortCircuit(
                  true, isSet(selector), selects(selector, part, choice.variant())));
      Expression number = Expressions.integer(choice.variant() + 1L);
      if (part.hasTag || (checker.auditing() && intent == Designators.Intent.READ)) {
        effects.add(
            checker.when(
                inactive,
                checker.fail(
                    "the field '" + field.name() + "' belongs to a variant that is not active",
                    span),
                span));
      } else if (checker.auditing()
          || (intent == Designators.Intent.WRITE && fillsItsVariants(whole, field, part))) {
        effects.add(select(record, part, number, span));
      } else {
        boolean onCopy =
            intent == Designators.Intent.READ
                && record.type.layout().bytes() <= LARGEST_COPIED
                && !record.type.layout().isManaged();
        if (onCopy) {
          record = viewed(record, part, number, inactive, span);
        } else {
          effects.add(checker.when(inactive, change(record, part, number, span), span));
        }
      }
      changes += part.hasTag || intent == Designators.Intent.READ ? 0 : 1;
    }
    return Checker.after(effects, record);
  }

  /** How many places have been checked so far whose use makes a variant active. */
  int changes() {
    return changes;
  }

  /** Looking through a copy keeps the bytes that the other variant does not cover. */
  private Typed viewed(
      Typed record, RecordOf.VariantPart part, Expression number, Expression inactive, Span span) {
    Typed copy = new Typed(checker.body.temporary(record.type.layout()), record.type, span);
    Expression converted =
        new Expression.Sequence(
            List.of(
                checker.store(copy.place(), record.place(), span),
                change(copy, part, number, span)),
            copy.address());
    return Typed.at(
        new Expression.Conditional(inactive, converted, record.address()), record.type, span);
  }

  private Statement change(Typed record, RecordOf.VariantPart part, Expression number, Span span) {
    return checker.evaluate(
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
  private boolean fillsItsVariants(Typed record, RecordOf.Field field, RecordOf.VariantPart part) {
    RecordOf type = (RecordOf) record.type;
    RecordType.Field place = type.placeOf(field.name());
    boolean alone =
        place.cellOffset() == type.placeOf(part.selector).cellOffset() + 1
            && type.layout().cells() == place.cellOffset() + 1;
    return alone
        && (checker.has(Dialect.Trait.STANDARD_ERRORS)
            || place.byteOffset() + place.type().bytes() == type.layout().bytes());
  }

  /** Stores a value in a tag field. */
  Statement assignTag(Tag tag, Expression value, Span span) {
    List<Statement> effects = new ArrayList<>();
    Typed record = checker.located(tag.record(), effects);
    effects.add(select(record, tag.part(), checker.saved(value, effects, span), span));
    return new Statement.Block(effects);
  }

  /** For {@code new(p, c1, c2)}, makes those variants active; for dispose, checks that they are. */
  public List<Statement> choose(Typed record, List<Expr> labels, boolean creating, Span span) {
    List<Statement> effects = new ArrayList<>();
    RecordOf.VariantPart part =
        record.type instanceof RecordOf fields ? fields.variantPart() : null;
    for (Expr label : labels) {
      if (part == null) {
        throw checker.error(
            label.span(), "there is no variant part left for this constant to choose from");
      }
      Typed value = checker.expressions.constant(label);
      int variant =
          value.type instanceof OrdinalType type && type.host() == part.tagType.host()
              ? variantFor(part, value.bits())
              : -1;
      if (variant < 0) {
        throw checker.error(label.span(), "no variant has this label");
      }
      if (creating && !part.oneCell) {
        effects.add(
            checker.store(
                selector(record, part),
                part.hasTag ? value.code : Expressions.integer(variant + 1L),
                span));
      }
      if (checker.auditing()) {
        Expression selector = Expressions.addressOf(selector(record, part));
        Expression number = Expressions.integer(variant);
        effects.add(
            checker.evaluate(
                creating
                    ? Expressions.call(AuditRoutine.FIX_VARIANT, record.address(), selector, number)
                    : Expressions.call(AuditRoutine.CHECK_VARIANT, selector, number),
                span));
      }
      part = part.nested.get(variant);
    }
    return effects;
  }

  private static int variantFor(RecordOf.VariantPart part, long value) {
    for (int variant = 0; variant < part.values.size(); variant++) {
      for (RecordType.TagRange range : part.values.get(variant)) {
        if (value >= range.low() && value <= range.high()) {
          return variant;
        }
      }
    }
    return -1;
  }

  private Statement select(Typed record, RecordOf.VariantPart part, Expression value, Span span) {
    Expression.Place selector = selector(record, part);
    Statement store = checker.store(selector, value, span);
    if (!checker.auditing()) {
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
                checker.evaluate(
                    Expressions.call(AuditRoutine.CHECK_VARIANT, address, number(value, part)),
                    span),
                checker.evaluate(
                    Expressions.call(
                        AuditRoutine.CHECK_UNPINNED,
                        area,
                        cells,
                        Expressions.text(
                            "the variant is changed while a var parameter or a with statement"
                                + " refers to it")),
                    span),
                checker.evaluate(Expressions.call(SystemRoutine.UNSET, area, cells), span)));
    Expression same =
        Expressions.shortCircuit(
            true,
            isSet(selector),
            Expressions.compare(Opcode.EQU, number(selector, part), number(value, part)));
    return new Statement.Block(List.of(checker.when(Expressions.not(same), change, span), store));
  }

  private Expression isSet(Expression.Place selector) {
    return checker.sanitizing()
        ? Expressions.call(
            AuditRoutine.IS_SET, Type.Scalar.BOOLEAN, Expressions.addressOf(selector))
        : Expressions.TRUE;
  }

  private static Expression.Place selector(Typed record, RecordOf.VariantPart part) {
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
              SetOperations.between(
                  value,
                  Expressions.integer(range.low()),
                  range.low() == range.high() ? null : Expressions.integer(range.high())));
    }
    return test;
  }
}
