package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.pcode.type.RecordType;

/** The labels of one case statement or variant part, no two of which may share a value. */
final class CaseLabels {
  private final Context context;
  private final ExpressionChecker expressions;
  private final OrdinalType type;
  private final TreeMap<Long, Long> highByLow = new TreeMap<>();
  private boolean sound = true;

  CaseLabels(Context context, ExpressionChecker expressions, OrdinalType type) {
    this.context = context;
    this.expressions = expressions;
    this.type = type;
  }

  /** Checks the labels of one arm, and returns the values of those that are sound. */
  List<RecordType.TagRange> add(List<Expr> labels) {
    List<RecordType.TagRange> ranges = new ArrayList<>();
    for (Expr label : labels) {
      try {
        ranges.add(add(label));
      } catch (Mistake e) {
        sound = false;
      }
    }
    return List.copyOf(ranges);
  }

  private RecordType.TagRange add(Expr label) {
    long low = value(label instanceof Expr.Range range ? range.low() : label);
    long high = label instanceof Expr.Range range ? value(range.high()) : low;
    if (low > high) {
      throw context.error(label.span(), PascalMessage.EMPTY_LABEL_RANGE);
    }
    Map.Entry<Long, Long> before = highByLow.floorEntry(high);
    if (before != null && before.getValue() >= low) {
      throw context.error(
          label.span(),
          PascalMessage.DUPLICATE_CASE_LABEL,
          type.show(ordered(Math.max(low, before.getKey()))));
    }
    highByLow.put(low, high);
    return new RecordType.TagRange(low, high);
  }

  private long value(Expr label) {
    Bound value = expressions.constant(label);
    if (!(value.type() instanceof OrdinalType ordinal && ordinal.host() == type.host())) {
      throw context.error(label.span(), PascalMessage.LABEL_TYPE, value.type(), type);
    }
    return ordered(value.low());
  }

  /**
   * The values of a qword are compared with their top bit inverted; doing that again restores it.
   */
  private long ordered(long value) {
    return type == OrdinalType.QWORD ? value ^ Long.MIN_VALUE : value;
  }

  /** The standard wants a variant for each value of the tag's type, and for no other. */
  void checkCoverAll(Span span) {
    long next = type.low();
    for (Map.Entry<Long, Long> range : highByLow.entrySet()) {
      if (range.getKey() < type.low() || range.getValue() > type.high()) {
        context.error(span, PascalMessage.LABEL_OUTSIDE_TAG, type.show(range.getKey()));
        return;
      }
      next = range.getKey() == next ? range.getValue() + 1 : next;
    }
    if (sound && next <= type.high()) {
      context.error(span, PascalMessage.MISSING_VARIANT, type.show(next));
    }
  }
}
