package pvm.machine.observe;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.reference.ActivationRecord;
import pvm.machine.reference.Observer;
import pvm.machine.view.CodeView;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.PcodeModule;

/** Counts the instructions that run, by opcode, by procedure and by source line. */
public final class Statistics implements Observer {
  /** How often a procedure was called, and how often each of its instructions ran. */
  private static final class Counts {
    final long[] steps;
    long calls;

    Counts(LinkedProcedure procedure) {
      steps = new long[procedure.definition().code().size()];
      calls = procedure.isMain() ? 1 : 0;
    }
  }

  private final Map<LinkedProcedure, Counts> counts = new LinkedHashMap<>();
  private long total;
  private int depth = 1;
  private int deepest = 1;

  @Override
  public void beforeStep(ActivationRecord frame) {
    Counts own = counts.computeIfAbsent(frame.procedure(), Counts::new);
    own.steps[frame.pc()]++;
    own.calls += frame.depth() > depth ? 1 : 0;
    depth = frame.depth();
    deepest = Math.max(deepest, depth);
    total++;
  }

  /** Three tables, each with its largest count first. */
  public String report(SourceLines source) {
    Map<Opcode, Long> byOpcode = new EnumMap<>(Opcode.class);
    Map<LinkedProcedure, Long> byProcedure = new LinkedHashMap<>();
    Map<String, Long> byLine = new LinkedHashMap<>();
    counts.forEach(
        (procedure, own) -> {
          List<Instruction> code = procedure.definition().code();
          for (int pc = 0; pc < code.size(); pc++) {
            if (own.steps[pc] > 0) {
              byOpcode.merge(code.get(pc).opcode(), own.steps[pc], Long::sum);
              byProcedure.merge(procedure, own.steps[pc], Long::sum);
              byLine.merge(
                  line(procedure.module().module(), code.get(pc).line(), source),
                  own.steps[pc],
                  Long::sum);
            }
          }
        });
    return count(total, "instruction")
        + ", greatest call depth "
        + deepest
        + "\n"
        + table("opcode", byOpcode, Opcode::mnemonic)
        + table("procedure", byProcedure, this::withCalls)
        + table("  line", byLine, Function.identity());
  }

  private String withCalls(LinkedProcedure procedure) {
    return CodeView.qualifiedName(procedure)
        + (procedure.isMain()
            ? ""
            : " (" + count(requireNonNull(counts.get(procedure)).calls, "call") + ")");
  }

  private static String line(PcodeModule module, int line, SourceLines source) {
    String text = source.text(module, line);
    return String.format(Locale.ROOT, "%6s", line == 0 ? "none" : line)
        + (text == null ? "" : "  " + CodeView.excerpt(text));
  }

  private <T> String table(String subject, Map<T, Long> rows, Function<T, String> name) {
    StringBuilder text =
        new StringBuilder(
            String.format(Locale.ROOT, "\n%12s %6s  %s\n", "count", "share", subject));
    rows.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(
            row ->
                text.append(
                    String.format(
                        Locale.ROOT,
                        "%12d %5.1f%%  %s\n",
                        row.getValue(),
                        100.0 * row.getValue() / total,
                        name.apply(row.getKey()))));
    return text.toString();
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
