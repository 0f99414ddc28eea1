package pvm.compiler.tree;

import java.util.List;
import pvm.compiler.source.SourceFile;

/**
 * One compilation's tree. It may use globals and procedures that it does not list: those belong to
 * earlier compilations of the same session.
 *
 * @param procedures each after the one that it is nested in; the main program is not among them
 */
public record Program(
    SourceFile source,
    String language,
    List<VariableSymbol> globals,
    List<ProcedureSymbol> procedures,
    ProcedureSymbol main) {}
