package pvm.compiler.pascal.predeclared;

import java.util.AbstractMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Symbol;

/**
 * The names that need no {@code uses}. Each rule is a class to load, and entering them all would
 * take a tenth of a short run. So a topic is entered only when a name is in none before it.
 */
final class SystemUnit extends AbstractMap<String, Symbol> {
  /** The most used come first. */
  private enum Topic {
    BASIC_TYPES,
    READ_AND_WRITE,
    ORDINALS,
    CONTROL,
    STRINGS_AND_ARRAYS,
    NUMBERS,
    FILES,
    HEAP_AND_BYTES
  }

  private final RoutineTable table = new RoutineTable();
  private final Iterator<Topic> waiting = List.of(Topic.values()).iterator();

  @Override
  public @Nullable Symbol get(Object name) {
    while (waiting.hasNext() && !table.names.containsKey(name)) {
      enter(waiting.next());
    }
    return table.names.get(name);
  }

  @Override
  public Set<Map.Entry<String, Symbol>> entrySet() {
    while (waiting.hasNext()) {
      enter(waiting.next());
    }
    return table.names.entrySet();
  }

  private void enter(Topic topic) {
    switch (topic) {
      case BASIC_TYPES -> BasicTypes.define(table);
      case READ_AND_WRITE -> ReadAndWrite.define(table);
      case ORDINALS -> Ordinals.define(table);
      case CONTROL -> Control.define(table);
      case STRINGS_AND_ARRAYS -> StringsAndArrays.define(table);
      case NUMBERS -> Numbers.define(table);
      case FILES -> FileHandling.define(table);
      case HEAP_AND_BYTES -> HeapAndBytes.define(table);
    }
  }
}
