package pvm.pcode.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pvm.pcode.Variable;
import pvm.pcode.type.Type;

/** The variables of one scope. A name matches exactly if it can, and else in any letter case. */
final class VariableTable {
  static final int ABSENT = -1;

  final List<Variable> list = new ArrayList<>();
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();

  int add(Variable variable) {
    exact.put(variable.name(), list.size());
    folded.putIfAbsent(variable.name().toLowerCase(Locale.ROOT), list.size());
    list.add(variable);
    return list.size() - 1;
  }

  int find(String name, boolean exactly) {
    return exactly
        ? exact.getOrDefault(name, ABSENT)
        : folded.getOrDefault(name.toLowerCase(Locale.ROOT), ABSENT);
  }

  void retype(int index, Type type) {
    Variable old = list.get(index);
    list.set(index, new Variable(old.name(), type, old.imported()));
  }
}
