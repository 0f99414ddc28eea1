package pvm.compiler.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.SourceFile;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.Type;

/** Collects the globals and procedures of one program after another, keeping their names unique. */
public final class ProgramBuilder {
  private final Names globalNames = new Names();
  private final Names procedureNames = new Names();
  private final List<VariableSymbol> globals = new ArrayList<>();
  private final List<ProcedureSymbol> procedures = new ArrayList<>();

  /** Starts a program, dropping any that was not finished, and returns its main procedure. */
  public ProcedureSymbol begin(String name) {
    globals.clear();
    procedures.clear();
    return new ProcedureSymbol(procedureNames.unique(name), null);
  }

  public VariableSymbol addGlobal(String name, Type type) {
    VariableSymbol global =
        new VariableSymbol(globalNames.unique(name), type, null, globals.size());
    globals.add(global);
    return global;
  }

  public ProcedureSymbol addProcedure(String name, @Nullable ProcedureSymbol parent) {
    ProcedureSymbol procedure = new ProcedureSymbol(procedureNames.unique(name), parent);
    procedures.add(procedure);
    return procedure;
  }

  /** The globals of the program that is being built. */
  public List<VariableSymbol> globals() {
    return Collections.unmodifiableList(globals);
  }

  public Program finish(SourceFile source, String language, ProcedureSymbol main) {
    return new Program(source, language, List.copyOf(globals), List.copyOf(procedures), main);
  }
}
