package pvm.pcode;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pvm.pcode.syntax.Names;

/** The variables that a place in a module can name: its own, those around it, and the globals. */
public final class Visibility {
  private final PcodeModule module;
  private final Procedure procedure;
  private final int pc;

  /** The place is an instruction of a procedure, both given by their index. */
  public Visibility(PcodeModule module, int procedure, int pc) {
    this.module = module;
    this.procedure = module.procedures().get(procedure);
    this.pc = pc;
  }

  public PcodeModule module() {
    return module;
  }

  public Procedure procedure() {
    return procedure;
  }

  /** The procedure that a variable belongs to, or null for a global. */
  public @Nullable Procedure ownerOf(Operand.VariableRef variable) {
    return variable.isGlobal() ? null : enclosing(variable.hops());
  }

  public Variable variable(Operand.VariableRef variable) {
    return level(variable.hops()).get(variable.index());
  }

  /** The variable that a name stands for here, if any. */
  public Operand.@Nullable VariableRef find(String name) {
    for (int hops : levels()) {
      Operand.VariableRef found = findAt(hops, name, false);
      found = found != null || heedsCase() ? found : findAt(hops, name, true);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The same among the procedure's own variables. */
  public Operand.@Nullable VariableRef findOwn(String name) {
    return findAt(0, name, false);
  }

  /** The names as the source spells them, the nearest first. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (int hops : levels()) {
      for (Variable variable : level(hops)) {
        if (!Names.isHidden(variable.name())) {
          names.add(Names.display(variable.name()));
        }
      }
    }
    return names;
  }

  private List<Integer> levels() {
    List<Integer> levels = new ArrayList<>(List.of(0));
    while (enclosing(levels.size() - 1).parent() != Procedure.TOP_LEVEL) {
      levels.add(levels.size());
    }
    levels.add(Operand.VariableRef.GLOBAL);
    return levels;
  }

  private List<Variable> level(int hops) {
    return hops == Operand.VariableRef.GLOBAL ? module.globals() : enclosing(hops).variables();
  }

  private Procedure enclosing(int hops) {
    Procedure outer = procedure;
    for (int hop = 0; hop < hops; hop++) {
      outer = module.procedures().get(outer.parent());
    }
    return outer;
  }

  /**
   * Blocks may declare one name several times, and a module keeps no blocks. The variable that is
   * meant is taken to be the one whose uses surround this place most closely.
   */
  private Operand.@Nullable VariableRef findAt(int hops, String name, boolean inAnyCase) {
    List<Variable> level = level(hops);
    Operand.VariableRef best = null;
    for (int index = 0; index < level.size(); index++) {
      String shown = Names.display(level.get(index).name());
      if (inAnyCase ? shown.equalsIgnoreCase(name) : shown.equals(name)) {
        Operand.VariableRef candidate = new Operand.VariableRef(hops, index);
        best = best == null || nearness(candidate) > nearness(best) ? candidate : best;
      }
    }
    return best;
  }

  private long nearness(Operand.VariableRef variable) {
    List<Instruction> code = procedure.code();
    IntSummaryStatistics uses =
        IntStream.range(0, code.size())
            .filter(at -> code.get(at).operand().equals(variable))
            .summaryStatistics();
    if (uses.getMin() > pc) {
      return -(long) uses.getMin();
    }
    return uses.getMin() + (uses.getMax() >= pc ? code.size() : 0L);
  }

  private boolean heedsCase() {
    return module.language().equals("c") || module.language().equals("tiny");
  }
}
