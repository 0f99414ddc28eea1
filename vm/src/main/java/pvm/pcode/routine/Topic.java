package pvm.pcode.routine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The groups of routines. Each has a hundred numbers, so a program loads only the groups it uses.
 */
public enum Topic {
  SYSTEM(0),
  MATH(100),
  STRING(200),
  CONVERSION(300),
  DATA(400),
  FILE(500),
  SCREEN(600),
  C(700),
  PROCESS(800),
  AUDIT(900);

  private static final int NUMBERS_EACH = 100;

  private final int first;

  Topic(int first) {
    this.first = first;
  }

  public List<Routine> routines() {
    return switch (this) {
      case SYSTEM -> List.of(SystemRoutine.values());
      case MATH -> List.of(MathRoutine.values());
      case STRING -> List.of(StringRoutine.values());
      case CONVERSION -> List.of(ConversionRoutine.values());
      case DATA -> List.of(DataRoutine.values());
      case FILE -> List.of(FileRoutine.values());
      case SCREEN -> List.of(ScreenRoutine.values());
      case PROCESS -> List.of(ProcessRoutine.values());
      case AUDIT -> List.of(AuditRoutine.values());
      case C -> List.of(CRoutine.values());
    };
  }

  public static List<Routine> allRoutines() {
    List<Routine> all = new ArrayList<>();
    for (Topic topic : values()) {
      all.addAll(topic.routines());
    }
    return all;
  }

  public static @Nullable Routine routineNumbered(int number) {
    for (Topic topic : values()) {
      if (topic.first / NUMBERS_EACH == number / NUMBERS_EACH) {
        for (Routine routine : topic.routines()) {
          if (routine.spec().number() == number) {
            return routine;
          }
        }
      }
    }
    return null;
  }

  public static @Nullable Routine routineNamed(String name) {
    for (Routine routine : allRoutines()) {
      if (routine.name().equalsIgnoreCase(name)) {
        return routine;
      }
    }
    return null;
  }
}
