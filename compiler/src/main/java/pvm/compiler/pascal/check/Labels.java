package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.source.Span;

/** The labels of one block, and the rules on where a goto may lead. */
final class Labels {
  /** A sequence of statements, or a labelled statement, and the one that it stands in. */
  private static final class Region {
    final @Nullable Region outer;

    Region(@Nullable Region outer) {
      this.outer = outer;
    }
  }

  private record Jump(Span span, @Nullable Region from, boolean local) {}

  private static final class Entry {
    final Symbol.GotoLabel label;
    final List<Jump> jumps = new ArrayList<>();

    /** Where a goto must stand to reach it; null until it has been placed. */
    @Nullable Region reach;

    Entry(Symbol.GotoLabel label) {
      this.label = label;
    }
  }

  private final Context context;
  private final @Nullable Labels outer;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private @Nullable Region current;

  /** Whether a goto in this block, or in one within it, leaves its routine. */
  boolean hasFarJumps;

  Labels(Context context, @Nullable Labels outer) {
    this.context = context;
    this.outer = outer;
  }

  Symbol.GotoLabel declare(Expr.Name name) {
    Symbol.GotoLabel label = new Symbol.GotoLabel(name);
    if (entries.putIfAbsent(name.key(), new Entry(label)) != null) {
      context.error(name.span(), PascalMessage.LABEL_DECLARED_TWICE, name.text());
    }
    return label;
  }

  void enterRegion() {
    current = new Region(current);
  }

  void leaveRegion() {
    current = requireNonNull(current).outer;
  }

  /**
   * Places a label, which can be reached from anywhere in the current region. Null after an error.
   */
  Symbol.@Nullable GotoLabel place(Expr.Name name) {
    Entry entry = entries.get(name.key());
    if (entry == null) {
      context.error(name.span(), PascalMessage.LABEL_OF_OTHER_BLOCK, name.text());
      return null;
    }
    if (entry.reach != null) {
      context.error(name.span(), PascalMessage.LABEL_USED_TWICE, name.text());
      return null;
    }
    entry.reach = current;
    return entry.label;
  }

  Symbol.GotoLabel target(Expr.Name name) {
    for (Labels block = this; block != null; block = block.outer) {
      Entry entry = block.entries.get(name.key());
      if (entry != null) {
        entry.jumps.add(new Jump(name.span(), current, block == this));
        for (Labels around = block == this ? null : this; around != null; around = around.outer) {
          around.hasFarJumps = true;
        }
        return entry.label;
      }
    }
    throw context.error(name.span(), PascalMessage.UNKNOWN_LABEL, name.text());
  }

  /** Judges the jumps, now that all statements of the block have been seen. */
  void finish() {
    boolean strict = context.has(Dialect.Trait.STRICT_SCOPES);
    for (Entry entry : entries.values()) {
      if (entry.reach == null && (strict || !entry.jumps.isEmpty())) {
        context.error(
            entry.jumps.isEmpty() ? entry.label.name.span() : entry.jumps.get(0).span(),
            PascalMessage.LABEL_MARKS_NOTHING,
            entry.label.name.text());
      }
      for (Jump jump : entry.jumps) {
        if (entry.reach != null
            && (jump.local()
                ? strict && !isWithin(jump.from(), entry.reach)
                : entry.reach.outer != null)) {
          context.error(jump.span(), PascalMessage.GOTO_INTO_STATEMENT);
        }
      }
    }
  }

  private static boolean isWithin(@Nullable Region inner, Region outer) {
    Region region = inner;
    while (region != null && region != outer) {
      region = region.outer;
    }
    return region != null;
  }
}
