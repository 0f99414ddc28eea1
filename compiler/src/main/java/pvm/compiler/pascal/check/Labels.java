package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureSymbol;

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
    final Expr.Name name;
    final Label label;
    final List<Jump> jumps = new ArrayList<>();

    /** Where a goto must stand to reach it; null until it has been placed. */
    @Nullable Region reach;

    Entry(Expr.Name name, Label label) {
      this.name = name;
      this.label = label;
    }
  }

  private final Checker checker;
  private final ProcedureSymbol owner;
  private final @Nullable Labels outer;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private @Nullable Region current;

  Labels(Checker checker, ProcedureSymbol owner, @Nullable Labels outer) {
    this.checker = checker;
    this.owner = owner;
    this.outer = outer;
  }

  void declare(Expr.Name name) {
    if (entries.putIfAbsent(name.key(), new Entry(name, new Label(owner))) != null) {
      checker.error(name.span(), "the label " + name.text() + " is declared twice");
    }
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  void enterRegion() {
    current = new Region(current);
  }

  void leaveRegion() {
    current = requireNonNull(current).outer;
  }

  /** Places a label, which can be reached from anywhere in the current region. */
  Label place(Expr.Name name) {
    Entry entry = entries.get(name.key());
    if (entry == null) {
      throw checker.error(
          name.span(),
          "the label " + name.text() + " is not declared in this block",
          "add 'label " + name.text() + ";' before its 'begin'");
    }
    if (entry.reach != null) {
      throw checker.error(
          name.span(), "the label " + name.text() + " already marks another statement");
    }
    entry.reach = current;
    return entry.label;
  }

  Label target(Expr.Name name) {
    for (Labels block = this; block != null; block = block.outer) {
      Entry entry = block.entries.get(name.key());
      if (entry != null) {
        entry.jumps.add(new Jump(name.span(), current, block == this));
        return entry.label;
      }
    }
    throw checker.error(
        name.span(),
        "the label " + name.text() + " is not declared",
        "add 'label " + name.text() + ";' to the declarations");
  }

  /** Judges the jumps, now that all statements of the block have been seen. */
  void finish() {
    boolean strict = checker.has(Dialect.Trait.STRICT_SCOPES);
    for (Entry entry : entries.values()) {
      if (entry.reach == null && (strict || !entry.jumps.isEmpty())) {
        checker.error(
            entry.jumps.isEmpty() ? entry.name.span() : entry.jumps.get(0).span(),
            "the label " + entry.name.text() + " marks no statement");
      }
      for (Jump jump : entry.jumps) {
        if (entry.reach != null
            && (jump.local()
                ? strict && !isWithin(jump.from(), entry.reach)
                : entry.reach.outer != null)) {
          checker.error(
              jump.span(), "a goto cannot lead into a structured statement from outside it");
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
