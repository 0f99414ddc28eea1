package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Checks the fields and variants of one record type, and lays them out. */
final class RecordChecker {
  private final Context context;
  private final ExpressionChecker expressions;
  private final TypeChecker types;
  private final Predicate<Integer> mayShareCell;
  private final RecordOf record;
  private final Names hidden = new Names();

  private record Part(RecordType.Body body, RecordOf.@Nullable VariantPart variants) {}

  RecordChecker(
      Context context,
      ExpressionChecker expressions,
      TypeChecker types,
      Predicate<Integer> mayShareCell,
      RecordOf record) {
    this.context = context;
    this.expressions = expressions;
    this.types = types;
    this.mayShareCell = mayShareCell;
    this.record = record;
  }

  void define(TypeSpec.RecordOf spec) {
    Part whole = fields(spec.fields(), List.of());
    record.define(whole.body(), whole.variants());
  }

  private Part fields(TypeSpec.FieldList list, List<RecordOf.Choice> within) {
    List<RecordType.Member> members = new ArrayList<>();
    for (TypeSpec.Section section : list.sections()) {
      PascalType type = fieldType(section.type(), within);
      for (Expr.Name name : section.names()) {
        add(new RecordOf.Field(name.text(), type, within, null), name, members);
      }
    }
    try {
      if (list.variantPart() != null) {
        return variants(list.variantPart(), within, members);
      }
    } catch (Mistake e) {
      // The fields so far are sound.
    }
    return new Part(new RecordType.Body(members), null);
  }

  private PascalType fieldType(TypeSpec spec, List<RecordOf.Choice> within) {
    try {
      PascalType type = types.component(spec);
      if (type.layout().isManaged() && !within.isEmpty()) {
        throw context.error(spec.span(), PascalMessage.COUNTED_IN_VARIANT);
      }
      return type;
    } catch (Mistake e) {
      return PascalType.UNKNOWN;
    }
  }

  private void add(RecordOf.Field field, Expr.Name name, List<RecordType.Member> members) {
    if (record.add(name.key(), field)) {
      members.add(new RecordType.Member(field.name(), field.type().layout()));
    } else {
      context.error(name.span(), PascalMessage.DUPLICATE_FIELD, name.text());
    }
  }

  private Part variants(
      TypeSpec.VariantPart spec, List<RecordOf.Choice> within, List<RecordType.Member> members) {
    if (within.size() > TypeRules.MAX_DEPTH) {
      throw context.error(spec.type().span(), PascalMessage.VARIANTS_TOO_DEEP, TypeRules.MAX_DEPTH);
    }
    OrdinalType tagType = types.ordinal(spec.type(), "a tag");
    Expr.Name tag = spec.tag();
    String selector = tag != null ? tag.text() : hidden.unique("$variant");
    RecordOf.VariantPart part =
        new RecordOf.VariantPart(selector, tag != null, tagType, spec.type().span().start());
    if (tag != null) {
      add(new RecordOf.Field(tag.text(), tagType, within, part), tag, members);
    } else {
      members.add(new RecordType.Member(selector, Type.Scalar.SELECTOR));
    }

    CaseLabels labels = new CaseLabels(context, expressions, tagType);
    List<RecordType.Variant> variants = new ArrayList<>();
    for (TypeSpec.Variant variant : spec.variants()) {
      int number = variants.size();
      List<RecordType.TagRange> values = labels.add(variant.labels());
      List<RecordOf.Choice> path = new ArrayList<>(within);
      path.add(new RecordOf.Choice(part, number));
      Part fields = fields(variant.fields(), path);
      part.values.add(values);
      part.nested.add(fields.variants());
      variants.add(
          new RecordType.Variant(
              tag != null ? values : List.of(new RecordType.TagRange(number + 1L, number + 1L)),
              fields.body()));
    }
    if (context.has(Dialect.Trait.STRICT_SCOPES)) {
      labels.checkCoverAll(spec.type().span());
    }
    part.oneCell =
        tag == null
            && mayShareCell.test(part.position)
            && RecordType.fitOneCell(variants, record.isPacked());
    return new Part(new RecordType.Body(members, selector, variants, part.oneCell), part);
  }
}
