package pvm.compiler.c.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.BoundProgram;
import pvm.compiler.c.bound.BoundStatement;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.library.Slot;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.frontend.Options;
import pvm.compiler.frontend.SourceKind;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;

/**
 * Checks a program or a fragment, in the scope that the library and earlier fragments have left.
 */
public final class SourceChecker {
  private final Context context;
  private final Resolver names;
  private final Linkage linkage = new Linkage();

  /**
   * A checker whose declarations go into {@code file}.
   *
   * @param asserting whether {@code assert} does anything
   */
  public SourceChecker(
      Scope file, Diagnostics diagnostics, Options options, SourceKind kind, boolean asserting) {
    this.context = new Context(diagnostics, new Folding(options.unchecked()), kind, asserting);
    this.names = new Resolver(context, file);
  }

  public BoundProgram check(List<Stmt> source) {
    boolean hasStatements = false;
    for (Stmt item : source) {
      if (item instanceof Stmt.Definition definition) {
        linkage.comingDefinitions.putIfAbsent(definition.name().text(), definition);
      }
      hasStatements |= !(item instanceof Stmt.Definition || item instanceof Stmt.Declaration);
    }
    Stmt.Definition main = linkage.comingDefinitions.get("main");
    FunctionState start = new FunctionState(context);
    ExpressionChecker expressions = new ExpressionChecker(context, names, linkage, start);
    List<BoundStatement> items =
        new StatementChecker(context, names, linkage, start, expressions).source(source);
    linkage.checkExterns(context.diagnostics);
    if (main == null && !context.isFragment) {
      int end = context.diagnostics.source().text().stripTrailing().length();
      context.diagnostics.error(new Span(end, end), CMessage.NO_MAIN);
    }
    return new BoundProgram(
        items,
        List.copyOf(linkage.undeclared),
        main == null || hasStatements ? null : main(main.name().span()));
  }

  private BoundProgram.@Nullable Main main(Span span) {
    if (!(names.file.own("main") instanceof Symbol.Function main)) {
      return null;
    }
    List<CType> parameters = main.type().parameters();
    CType result = main.type().result();
    boolean takesArguments =
        parameters.size() == 2
            && parameters.get(0) == Basic.INT
            && parameters.get(1).agreesWith(Slot.STRING_POINTER.type());
    if (!(parameters.isEmpty() || takesArguments)
        || !(result == Basic.VOID || result.isInteger())) {
      context.diagnostics.error(span, CMessage.MAIN_TYPE);
    }
    return new BoundProgram.Main(main, span);
  }

  /** Takes back the members that the source gave to structs, some of which earlier ones named. */
  public void undo() {
    for (StructType struct : names.definedStructs) {
      struct.undefine();
    }
  }
}
