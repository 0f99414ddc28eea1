package pvm.compiler.pascal.syntax;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;

/** The kinds of Pascal. Every difference between them is a {@link Trait}, and is listed here. */
public final class Dialect {
  static final Dialect OBJFPC =
      new Dialect(Trait.EXTENSIONS, Trait.NESTED_COMMENTS, Trait.FUNCTION_NAME_IS_VARIABLE);
  static final Dialect FPC =
      new Dialect(
          Trait.EXTENSIONS,
          Trait.NESTED_COMMENTS,
          Trait.FUNCTION_NAME_IS_VARIABLE,
          Trait.SHORT_INTEGER);
  static final Dialect TP =
      new Dialect(Trait.EXTENSIONS, Trait.SHORT_INTEGER, Trait.ASSIGNABLE_COUNTER);
  static final Dialect DELPHI = new Dialect(Trait.EXTENSIONS, Trait.LONG_STRINGS);
  static final Dialect ISO =
      new Dialect(
          Trait.STANDARD_ONLY,
          Trait.NAME_EQUIVALENCE,
          Trait.STRICT_SCOPES,
          Trait.STANDARD_ARITHMETIC,
          Trait.STANDARD_ROUND,
          Trait.STANDARD_FILES,
          Trait.STANDARD_ERRORS,
          Trait.UNDEFINED_GLOBALS);
  static final Dialect WEB =
      new Dialect(Trait.STANDARD_ROUND, Trait.OTHERS_LABEL, Trait.WEB_FILES, Trait.SHORT_REAL);

  /** A way in which a dialect behaves and others do not. */
  public enum Trait {
    /** The syntax, names and conversions that Turbo Pascal and Free Pascal add to the standard. */
    EXTENSIONS,
    /** What the standard lacks is refused, even where it could mean only one thing. */
    STANDARD_ONLY,
    /** A comment may hold another. Otherwise the first closing bracket ends it. */
    NESTED_COMMENTS,
    /** Within a function, its bare name is its result, and a recursive call needs brackets. */
    FUNCTION_NAME_IS_VARIABLE,
    /** An integer has 16 bits. */
    SHORT_INTEGER,
    /** A string is a long one unless a directive says otherwise. */
    LONG_STRINGS,
    /** The body of a for statement may change its variable. */
    ASSIGNABLE_COUNTER,
    /** Two types are the same only if they come from one definition. */
    NAME_EQUIVALENCE,
    /** The standard's rules on scope, labels, for variables, var parameters and variant parts. */
    STRICT_SCOPES,
    /** mod is never negative, and results stay within maxint. */
    STANDARD_ARITHMETIC,
    /** round takes a half away from zero. */
    STANDARD_ROUND,
    /** The standard's field widths and ends of lines; input and output must be in the header. */
    STANDARD_FILES,
    /**
     * A case without a match, an inactive variant, and a constant out of range trap when they run.
     */
    STANDARD_ERRORS,
    /** Global variables have no value at the start. */
    UNDEFINED_GLOBALS,
    /** In a case statement, the label {@code others} stands for all values that have no label. */
    OTHERS_LABEL,
    /** Files are those of the compiler that Knuth wrote for; a file of characters is a text. */
    WEB_FILES,
    /** A real takes 4 bytes natively, and so shares a word with an integer. */
    SHORT_REAL,
    /**
     * The code looks at a stopped program: a read changes no variant, and {@code @x} knows its
     * type.
     */
    PROBING,
    /**
     * An array takes an index of any ordinal type, for a module does not say which was declared.
     */
    ANY_INDEX,
    /** {@code /} between integers is {@code div}, as in the machine's other languages. */
    WHOLE_DIVISION
  }

  private final EnumSet<Trait> traits;

  private Dialect(Trait first, Trait... rest) {
    this.traits = EnumSet.of(first, rest);
  }

  /** The dialect that {@code $mode} names so, if any. */
  static @Nullable Dialect named(String mode) {
    return switch (mode.toLowerCase(Locale.ROOT)) {
      case "objfpc" -> OBJFPC;
      case "fpc" -> FPC;
      case "tp" -> TP;
      case "delphi" -> DELPHI;
      case "iso" -> ISO;
      case "web" -> WEB;
      default -> null;
    };
  }

  /** The dialect of probes, with some more traits. It computes as this one, but forbids nothing. */
  Dialect forProbes(Set<Trait> more) {
    Dialect probing = new Dialect(Trait.PROBING, Trait.EXTENSIONS, Trait.FUNCTION_NAME_IS_VARIABLE);
    for (Trait trait :
        List.of(
            Trait.STANDARD_ARITHMETIC,
            Trait.STANDARD_ROUND,
            Trait.SHORT_INTEGER,
            Trait.LONG_STRINGS)) {
      if (has(trait)) {
        probing.traits.add(trait);
      }
    }
    probing.traits.addAll(more);
    return probing;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Reports the use of an extension, if this dialect refuses them. */
  public void extension(Diagnostics diagnostics, Span span, String what) {
    if (has(Trait.STANDARD_ONLY)) {
      diagnostics.error(span, PascalMessage.NOT_STANDARD, what);
    }
  }
}
