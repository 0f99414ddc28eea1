package pvm.benchmarks.count;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Subject;
import pvm.benchmarks.study.Variant;
import pvm.machine.reference.ReferenceEngine;

/** Runs a program to count what it does. */
public final class Census {
  /** The output of the reference engine, and how many P-code instructions it ran. */
  public record Reference(String output, long instructions) {}

  private Census() {}

  public static Reference onReference(Subject subject, Path folder) {
    long[] steps = {0};
    String output =
        subject.run(state -> new ReferenceEngine(state, List.of(frame -> steps[0]++)), folder);
    return new Reference(output, steps[0]);
  }

  /** How often a variant dispatches for the {@link Subject} that is saved in a folder. */
  public static long dispatches(Variant variant, Path folder) {
    return Arrays.stream(count(variant, folder)).flatMapToLong(Arrays::stream).sum();
  }

  /** How often each instruction of the switch engine ran, or each pair of them. */
  public static Map<String, Long> instructions(Path folder, boolean inPairs) {
    long[][] pairs = count(Variant.SWITCH, folder);
    Map<String, Long> counts = new HashMap<>();
    Map<Integer, String> names = opcodeNames();
    for (int first = 0; first < Tally.OPCODES; first++) {
      for (int second = 0; second < Tally.OPCODES; second++) {
        if (pairs[first][second] > 0) {
          counts.merge(
              (inPairs ? names.getOrDefault(first, "(start)") + " " : "") + names.get(second),
              pairs[first][second],
              Long::sum);
        }
      }
    }
    return counts;
  }

  private static synchronized long[][] count(Variant variant, Path folder) {
    Tally.reset();
    try {
      new CountingLoader()
          .loadClass(Census.class.getName())
          .getMethod("runCopy", String.class, Path.class)
          .invoke(null, variant.name(), folder);
    } catch (InvocationTargetException e) {
      throw new Problem(String.valueOf(e.getCause()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load a counting copy of the engines", e);
    }
    return Tally.pairs;
  }

  /**
   * The way into the copy that a {@link CountingLoader} holds, which shares only the JDK's types.
   */
  public static void runCopy(String variant, Path folder) throws IOException {
    Subject.load(folder).run(Variant.valueOf(variant)::executor, folder);
  }

  /** The engine's opcodes are private to it, so their names come from its class of constants. */
  private static Map<Integer, String> opcodeNames() {
    Map<Integer, String> names = new HashMap<>();
    try {
      for (Field field : Class.forName("pvm.machine.dispatch.Op").getDeclaredFields()) {
        if (field.getType() == int.class && Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          names.putIfAbsent(field.getInt(null), field.getName());
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read the switch engine's opcodes", e);
    }
    return names;
  }
}
