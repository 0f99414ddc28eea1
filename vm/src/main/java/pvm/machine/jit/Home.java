package pvm.machine.jit;

/** Where a cell lives that is not in memory. */
sealed interface Home {
  Kind kind();

  /** A local variable of the JVM method. */
  record Local(int index, Kind kind) implements Home {}

  /** A static field of a generated class. */
  record Field(String owner, String name, Kind kind) implements Home {
    String descriptor() {
      return kind.descriptor;
    }
  }
}
