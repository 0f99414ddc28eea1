package pvm.compiler.tac.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import pvm.compiler.message.TacMessage;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.notation.OperatorMeaning;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.Type;

/** Reads a program of three-address text. docs/tac.md describes the notation. */
public final class TacReader {
  private static final Pattern TEMPORARY = Pattern.compile("\\bt(\\d{1,8})\\b");

  private int lastTemporary;

  private TacReader(String text) {
    lastTemporary =
        TEMPORARY
            .matcher(text)
            .results()
            .mapToInt(name -> Integer.parseInt(name.group(1)))
            .max()
            .orElse(0);
  }

  /**
   * Reads the source of the diagnostics.
   *
   * @param unchecked whether integers wrap around, whatever the text says
   */
  public static TacProgram read(Diagnostics diagnostics, boolean unchecked)
      throws CompileException {
    return new TacReader(diagnostics.source().text()).run(diagnostics, unchecked);
  }

  private TacProgram run(Diagnostics diagnostics, boolean unchecked) throws CompileException {
    Declarations declarations = new Declarations(new Outline(diagnostics), diagnostics);
    for (Scope scope : declarations.scopes) {
      if (!scope.lines.isEmpty()) {
        new InstructionReader(declarations, scope, this::temporary).readAll();
      }
    }
    stopAtErrors(diagnostics);
    UndeclaredArrays.declare(declarations);
    TacProgram empty = new TacProgram(declarations.toModule(), List.of());
    OperatorMeaning arithmetic =
        new OperatorMeaning(unchecked || declarations.wrapping, declarations.ieee);
    List<List<Quad>> bodies = new ArrayList<>();
    boolean writesReal = false;
    for (Scope scope : declarations.scopes) {
      Resolver resolver = new Resolver(empty, arithmetic, this::temporary, diagnostics);
      bodies.add(resolver.resolve(scope));
      writesReal |= resolver.writesReal();
      if (scope.imported && !scope.code.isEmpty()) {
        diagnostics.error(
            scope.code.get(0).line().span(), TacMessage.IMPORTED_WITH_CODE, scope.title());
      }
    }
    stopAtErrors(diagnostics);
    Scope entry = declarations.procedures.get("main");
    if (declarations.scopes.get(PcodeModule.MAIN).lines.isEmpty()
        && entry != null
        && entry.parameters == 0
        && entry.parent == Procedure.TOP_LEVEL) {
      // Text that is nothing but procedures starts at the one called main, as C does.
      Quad call = Quad.of(Quad.Kind.CALL, null, List.of(), entry.lines.get(0).sourceLine());
      bodies.set(
          PcodeModule.MAIN, List.of(call.withDetail(new Operand.ProcedureRef(entry.number))));
    }
    if (writesReal) {
      Names names = new Names();
      declarations.globals.variables.forEach(global -> names.unique(global.name()));
      declarations.globals.add(new Variable(names.unique("$written"), Type.Scalar.REAL));
    }
    return new TacProgram(declarations.toModule(), bodies);
  }

  private Address temporary() {
    return new Address.Temporary(++lastTemporary);
  }

  private static void stopAtErrors(Diagnostics diagnostics) throws CompileException {
    if (diagnostics.hasErrors()) {
      throw diagnostics.toException();
    }
  }
}
