package pvm.compiler.tac.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.AliasAnalysis;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.QuadBuffer;
import pvm.compiler.tac.code.Remark;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.code.Temporaries;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;

/** Makes three-address code of a program. It recurses as deep as the tree is. */
public final class TacTranslator {
  final Scheme scheme;
  final SideEffects effects;
  final List<Remark> remarks = new ArrayList<>();

  private final Program tree;
  private final PcodeModule declarations;
  private final Map<String, Integer> globals = new HashMap<>();
  private final Map<String, Integer> procedures = new HashMap<>();
  private final Map<Label, Marker> markers = new HashMap<>();
  private int markerCount;

  private TacTranslator(
      Program tree, PcodeModule declarations, Scheme scheme, AliasAnalysis aliasing) {
    this.tree = tree;
    this.declarations = declarations;
    this.scheme = scheme;
    this.effects = new SideEffects(aliasing);
    for (Variable global : declarations.globals()) {
      globals.put(global.name(), globals.size());
    }
    for (Procedure procedure : declarations.procedures()) {
      procedures.put(procedure.name(), procedures.size());
    }
  }

  /**
   * Translates a tree.
   *
   * @param declarations the tree's module, which has numbered its variables and procedures
   */
  public static Translation translate(Program tree, PcodeModule declarations, Scheme scheme) {
    // A cautious draft shows which variables a call can change. Only those need saving before one.
    TacProgram draft =
        new TacTranslator(tree, declarations, Scheme.DEFAULT, AliasAnalysis.WORST).run().program();
    return new TacTranslator(tree, declarations, scheme, AliasAnalysis.of(draft)).run();
  }

  private Translation run() {
    Temporaries temporaries = new Temporaries(declarations);
    List<ProcedureSymbol> symbols = new ArrayList<>(tree.procedures());
    symbols.add(tree.main());
    List<Backpatcher> drafts = new ArrayList<>();
    for (ProcedureSymbol symbol : symbols) {
      QuadBuffer out = new QuadBuffer(declarations, temporaries);
      Backpatcher jumps = new Backpatcher(this, numberOf(symbol), out);
      new StatementTranslator(this, symbol, out, jumps).body();
      drafts.add(jumps);
    }
    Map<Integer, Integer> merged = new HashMap<>();
    List<List<Quad>> labelled =
        drafts.stream()
            .map(draft -> draft.withLabels(scheme.conditions() == Conditions.VALUE ? null : merged))
            .toList();
    Map<Integer, Integer> numbers = labelNumbers(labelled);
    List<List<Quad>> bodies =
        new ArrayList<>(Collections.nCopies(procedures.size(), List.<Quad>of()));
    for (int i = 0; i < symbols.size(); i++) {
      bodies.set(
          numberOf(symbols.get(i)),
          labelled.get(i).stream()
              .map(
                  quad ->
                      quad.withLabels(
                          id ->
                              numbers.computeIfAbsent(
                                  merged.getOrDefault(id, id), unused -> numbers.size() + 1)))
              .toList());
    }
    return new Translation(new TacProgram(declarations, bodies), remarks);
  }

  /**
   * The Dragon Book numbers labels as its rules ask for them, from the outside in. Louden numbers
   * them as they appear, so for his scheme none is numbered beforehand.
   */
  private Map<Integer, Integer> labelNumbers(List<List<Quad>> bodies) {
    Map<Integer, Integer> numbers = new HashMap<>();
    if (scheme.conditions() != Conditions.VALUE) {
      bodies.stream()
          .flatMap(List::stream)
          .filter(quad -> quad.kind() == Quad.Kind.LABEL)
          .map(Quad::label)
          .sorted()
          .forEachOrdered(id -> numbers.put(id, numbers.size() + 1));
    }
    return numbers;
  }

  Marker newMarker() {
    return new Marker(markerCount++);
  }

  Marker markerOf(Label label) {
    return markers.computeIfAbsent(label, unused -> newMarker());
  }

  int numberOf(ProcedureSymbol procedure) {
    return requireNonNull(procedures.get(procedure.name()));
  }

  Address.Name nameOf(VariableSymbol variable) {
    return variable.owner() == null
        ? new Address.Name(Address.Name.GLOBAL, requireNonNull(globals.get(variable.name())))
        : new Address.Name(numberOf(variable.owner()), variable.index());
  }
}
