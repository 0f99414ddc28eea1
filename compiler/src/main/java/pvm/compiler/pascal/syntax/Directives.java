package pvm.compiler.pascal.syntax;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import pvm.compiler.frontend.Options;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;

/** What the compiler directives of a source say: its dialect, and its switches at each place. */
public final class Directives {
  /** Something that a directive turns on or off from its place onwards. */
  public enum Switch {
    RANGE_CHECKS,
    OVERFLOW_CHECKS,
    IO_CHECKS,
    LONG_STRINGS,
    COMPLETE_BOOLEANS,
    ASSERTIONS
  }

  private final TreeMap<Integer, EnumSet<Switch>> switches = new TreeMap<>();
  private final Set<String> defined =
      new HashSet<>(List.of("fpc", "pvm", "unix", "linux", "cpu64"));
  private final boolean forcedUnchecked;
  private final boolean forcedDialect;
  private Dialect dialect;
  private int lastChange;
  private EnumSet<Switch> latest;

  public Directives(Options options) {
    forcedUnchecked = options.unchecked();
    forcedDialect = options.iso() || options.web();
    dialect = options.iso() ? Dialect.ISO : options.web() ? Dialect.WEB : Dialect.OBJFPC;
    latest =
        forcedUnchecked
            ? EnumSet.of(Switch.IO_CHECKS)
            : EnumSet.of(Switch.IO_CHECKS, Switch.RANGE_CHECKS, Switch.OVERFLOW_CHECKS);
    switches.put(0, latest);
  }

  /** Directives for a further source, which start as an earlier one's ended. */
  public Directives(Directives earlier) {
    forcedUnchecked = earlier.forcedUnchecked;
    forcedDialect = earlier.forcedDialect;
    dialect = earlier.dialect;
    defined.addAll(earlier.defined);
    latest = earlier.latest;
    switches.put(0, latest);
  }

  /** Those for a probe of the program that has these. A probe makes every check. */
  public Directives forProbe(Set<Dialect.Trait> more) {
    Directives probing = new Directives(Options.DEFAULT);
    probing.dialect = dialect.forProbes(more);
    probing.set('h', true, new Span(0, 0));
    return probing;
  }

  public Dialect dialect() {
    return dialect;
  }

  public boolean isOn(Switch which, Span at) {
    // Most programs set their switches before their first statement.
    Set<Switch> on =
        at.start() >= lastChange
            ? latest
            : requireNonNull(switches.floorEntry(at.start())).getValue();
    return on.contains(which);
  }

  boolean isDefined(String symbol) {
    return defined.contains(symbol);
  }

  /** Obeys a directive that is no condition. Those that would change nothing here are ignored. */
  void apply(String name, String argument, Span span, Diagnostics diagnostics) {
    switch (name) {
      case "mode" -> mode(argument, span, diagnostics);
      case "define" -> defined.add(argument);
      case "undef" -> defined.remove(argument);
      case "include", "link" -> throw diagnostics.fatal(span, PascalMessage.UNSUPPORTED_INCLUDE);
      case "rangechecks", "overflowchecks", "iochecks", "longstrings", "booleval", "assertions" -> {
        char letter =
            name.equals("overflowchecks")
                ? 'q'
                : name.equals("longstrings")
                    ? 'h'
                    : name.equals("assertions") ? 'c' : name.charAt(0);
        set(letter, argument.equals("on") || argument.equals("+"), span);
      }
      default -> {
        if (name.length() == 1) {
          letters(name + argument, span, diagnostics);
        }
      }
    }
  }

  /** A list such as {@code R+,Q-}. */
  private void letters(String list, Span span, Diagnostics diagnostics) {
    String compact = list.replace(" ", "");
    for (int at = 0; at + 1 < compact.length(); at += 3) {
      char sign = compact.charAt(at + 1);
      if (sign != '+' && sign != '-') {
        if (at == 0
            && "il".indexOf(compact.charAt(0)) >= 0
            && dialect.has(Dialect.Trait.EXTENSIONS)) {
          apply("include", "", span, diagnostics);
        }
        return;
      }
      set(compact.charAt(at), sign == '+', span);
    }
  }

  private void set(char letter, boolean on, Span span) {
    int index = "rqihbc".indexOf(letter);
    if (index >= 0 && !(forcedUnchecked && (letter == 'r' || letter == 'q'))) {
      Switch which =
          List.of(
                  Switch.RANGE_CHECKS,
                  Switch.OVERFLOW_CHECKS,
                  Switch.IO_CHECKS,
                  Switch.LONG_STRINGS,
                  Switch.COMPLETE_BOOLEANS,
                  Switch.ASSERTIONS)
              .get(index);
      EnumSet<Switch> now = EnumSet.copyOf(latest);
      if (on) {
        now.add(which);
      } else {
        now.remove(which);
      }
      latest = now;
      lastChange = span.start();
      switches.put(lastChange, now);
    }
  }

  private void mode(String name, Span span, Diagnostics diagnostics) {
    Dialect named = Dialect.named(name);
    if (named == null) {
      diagnostics.error(span, PascalMessage.UNSUPPORTED_MODE, name);
      return;
    }
    dialect = forcedDialect ? dialect : named;
    if (dialect.has(Dialect.Trait.LONG_STRINGS)) {
      set('h', true, span);
    }
  }
}
