package pvm.compiler.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import pvm.compiler.properties.Routine.Kind;

/** What a generated statement can see. An inner scope begins as a copy of the one around it. */
final class Scope {
  /** A variable or a component of one. In its path, {@code #} stands for an index from 0 to 2. */
  record Variable(String path, Type type, int level, boolean writable) {
    /** Whether no call can make the path lead elsewhere. */
    boolean isFixed() {
      return !path.contains("#") && !path.contains("^");
    }
  }

  final Choices choices;
  final Kind kind;

  /** 0 in the main program, 1 in a routine, and so on. */
  final int level;

  final List<Routine> routines = new ArrayList<>();

  /** The labels at the ends of this routine and of those around it. */
  final List<Integer> labels = new ArrayList<>();

  private final List<Variable> variables = new ArrayList<>();

  Scope(Choices choices, Kind kind, int level) {
    this.choices = choices;
    this.kind = kind;
    this.level = level;
  }

  Scope forRoutine(Kind kind) {
    return copy(kind, level + 1);
  }

  Scope forBlock() {
    return copy(kind, level);
  }

  private Scope copy(Kind kind, int level) {
    Scope inner = new Scope(choices, kind, level);
    inner.variables.addAll(variables);
    inner.routines.addAll(routines(routine -> routine.kind().compareTo(kind) <= 0));
    inner.labels.addAll(labels);
    return inner;
  }

  void declare(String path, Type type, boolean writable) {
    variables.add(new Variable(path, type, level, writable));
    for (Type.Part part : type.parts()) {
      declare(path + part.selector(), part.type(), writable);
    }
  }

  /** Forgets a name that a {@code with} statement is about to give to something else. */
  void hide(String name) {
    variables.removeIf(each -> each.path().equals(name) || each.path().startsWith(name + "."));
  }

  boolean mayChange(Variable variable) {
    return variable.writable() && (kind != Kind.PURE || variable.level() == level);
  }

  boolean has(Predicate<Variable> wanted) {
    return variables.stream().anyMatch(wanted);
  }

  /** Picks a variable, more often than not one of a routine, as there are so many globals. */
  Variable variable(Predicate<Variable> wanted) {
    List<Variable> all = variables.stream().filter(wanted).toList();
    List<Variable> inner = all.stream().filter(variable -> variable.level() > 0).toList();
    return choices.pick(inner.isEmpty() || choices.chance(3) ? all : inner);
  }

  List<Routine> routines(Predicate<Routine> wanted) {
    return routines.stream().filter(wanted).toList();
  }
}
