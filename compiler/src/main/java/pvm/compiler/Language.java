package pvm.compiler;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.CFrontEnd;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.pascal.PascalFrontEnd;
import pvm.compiler.tiny.TinyFrontEnd;
import pvm.compiler.tree.ProgramBuilder;

/** The source languages. */
public enum Language {
  /** Pascal: Free Pascal's procedural dialect, or ISO 7185. */
  PASCAL(".pas .pp .p .lpr .dpr"),

  /** A subset of C99, and Louden's C-Minus. */
  C(".c .cm"),

  /** Three-address code as text. */
  TAC(".tac"),

  /** Louden's TINY. */
  TINY(".tny"),

  /** P-code as text. */
  PCODE(".pcode .pc");

  private final String endings;

  Language(String endings) {
    this.endings = endings;
  }

  /** Returns the language that a file's ending stands for, in any letter case, or null. */
  public static @Nullable Language ofFile(String name) {
    int dot = name.lastIndexOf('.');
    for (Language language : values()) {
      if (dot >= 0
          && (language.endings + " ")
              .contains(name.substring(dot).toLowerCase(Locale.ROOT) + " ")) {
        return language;
      }
    }
    return null;
  }

  /** A new front end, or null for a language that has no tree. */
  @Nullable FrontEnd frontEnd(ProgramBuilder builder, Options options) {
    return switch (this) {
      case PASCAL -> new PascalFrontEnd(builder, options);
      case C -> new CFrontEnd(builder, options);
      case TINY -> new TinyFrontEnd(builder);
      case PCODE, TAC -> null;
    };
  }

  /** Returns its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
