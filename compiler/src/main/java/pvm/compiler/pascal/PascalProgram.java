package pvm.compiler.pascal;

import java.util.HashSet;
import java.util.Set;
import pvm.compiler.frontend.Options;
import pvm.compiler.frontend.SourceKind;
import pvm.compiler.pascal.bound.BoundProgram;
import pvm.compiler.pascal.check.Environment;
import pvm.compiler.pascal.check.ProgramChecker;
import pvm.compiler.pascal.lower.ProgramLowering;
import pvm.compiler.pascal.lower.RuntimeChecks;
import pvm.compiler.pascal.lower.Storage;
import pvm.compiler.pascal.predeclared.Units;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Parser;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.ProgramBuilder;

/**
 * Takes a whole program through the phases. Each phase's tree is let go once the next has its own,
 * so that the garbage collector need not keep moving it.
 */
final class PascalProgram {
  private final Units units;
  private final Options options;
  private final Environment.Listener listener;

  /**
   * The positions of the variants that could share a cell, were it not that the program needs an
   * address.
   */
  private final Set<Integer> addressed = new HashSet<>();

  /** What the last attempt has found, and where it has put the symbols. */
  Directives directives;

  Storage storage = new Storage(new ProgramBuilder());

  PascalProgram(Units units, Options options, Environment.Listener listener) {
    this.units = units;
    this.options = options;
    this.listener = listener;
    this.directives = new Directives(options);
  }

  /**
   * Small variants become bit fields, which have no address. If the program turns out to need one,
   * it is compiled afresh, with a cell for each field of those variants.
   */
  Program compile(Diagnostics diagnostics, ProgramBuilder builder) {
    Program program = attempt(diagnostics, builder);
    while (addressed.addAll(storage.addressed)) {
      program = attempt(new Diagnostics(diagnostics.source()), new ProgramBuilder());
    }
    return program;
  }

  private Program attempt(Diagnostics diagnostics, ProgramBuilder builder) {
    directives = new Directives(options);
    storage = new Storage(builder);
    return lower(
        check(diagnostics),
        diagnostics,
        new RuntimeChecks(directives, options.sanitize()),
        storage);
  }

  private BoundProgram check(Diagnostics diagnostics) {
    Decl.Unit unit = new Parser(diagnostics, directives).program();
    // The sanitizer must know the active variant, so it has no bit fields at all.
    Environment environment =
        new Environment(
            units.base(directives.dialect()),
            units,
            directives,
            position -> !options.sanitize() && !addressed.contains(position),
            listener);
    return new ProgramChecker(environment, diagnostics, unit, SourceKind.PROGRAM).check();
  }

  /** After an error the result is empty. */
  static Program lower(
      BoundProgram program, Diagnostics diagnostics, RuntimeChecks checks, Storage storage) {
    return diagnostics.hasErrors()
        ? storage.program.finish(
            diagnostics.source(), "pascal", storage.program.begin(program.name()))
        : ProgramLowering.lower(program, diagnostics.source(), checks, storage);
  }
}
