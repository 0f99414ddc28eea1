package pvm.cli.debug;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pvm.cli.io.Refusal;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Spelling;
import pvm.pcode.syntax.StackEffect;
import pvm.pcode.type.Type;

/** Relates the lines of a module's source to its instructions. */
final class LineTable {
  /** An instruction, by the number of its procedure and its index there. */
  record Point(int procedure, int pc) {}

  private final PcodeModule module;

  /** For each procedure, the instructions with which a statement on a line may start. */
  private final List<BitSet> starts = new ArrayList<>();

  LineTable(PcodeModule module) {
    this.module = module;
    for (Procedure procedure : module.procedures()) {
      starts.add(
          Names.isHidden(procedure.name())
              ? new BitSet()
              : startsIn(procedure.code(), endOfPrologue(procedure)));
    }
  }

  /**
   * A procedure first copies the aggregates that it takes by value. Until then they have no values
   * to show.
   */
  private int endOfPrologue(Procedure procedure) {
    List<Instruction> code = procedure.code();
    int end = 0;
    int depth = 0;
    boolean copies = false;
    for (int pc = 0; pc < code.size(); pc++) {
      StackEffect effect = code.get(pc).effect(procedure, module.procedures());
      depth += effect.pushes() - effect.pops();
      copies |= takesParameter(code.get(pc), procedure);
      if (depth == 0) {
        if (!copies) {
          break;
        }
        end = pc + 1;
        copies = false;
      }
    }
    return end;
  }

  private static boolean takesParameter(Instruction instruction, Procedure procedure) {
    if (instruction.operand() instanceof Operand.VariableRef reference
        && reference.hops() == 0
        && reference.index() < procedure.parameters()) {
      Variable parameter = procedure.variables().get(reference.index());
      return parameter.type() instanceof Type.OpenArray
          ? instruction.opcode() == Opcode.LDA
          : Names.isHidden(parameter.name())
              && procedure.variables().stream()
                  .anyMatch(copy -> parameter.name().equals("$" + copy.name()));
    }
    return instruction.operand() instanceof Operand.RoutineRef call
        && (call.routine() == DataRoutine.RETAIN || call.routine() == DataRoutine.RELEASE);
  }

  private static BitSet startsIn(List<Instruction> code, int first) {
    BitSet starts = new BitSet();
    Set<Integer> seen = new HashSet<>();
    int previous = 0;
    for (int pc = first; pc < code.size(); pc++) {
      Instruction instruction = code.get(pc);
      if (instruction.opcode() == Opcode.LAB) {
        previous = 0;
        continue;
      }
      // The jump that closes a loop or a branch bears the line of its head, and is no statement.
      boolean closes = !seen.add(instruction.line()) && instruction.opcode() == Opcode.UJP;
      starts.set(pc, instruction.line() != previous && instruction.line() != 0 && !closes);
      previous = closes ? 0 : instruction.line();
    }
    return starts;
  }

  boolean isEmpty() {
    return starts.stream().allMatch(BitSet::isEmpty);
  }

  boolean startsStatement(ActivationRecord frame) {
    return starts.get(frame.procedure().index()).get(frame.pc());
  }

  /** The first line at or after this one that has code; 0 if there is none. */
  int lineFrom(int line) {
    return all().mapToInt(this::lineOf).filter(found -> found >= line).min().orElse(0);
  }

  /** The first instruction of a line in each procedure that has code on it. */
  List<Point> pointsOf(int line) {
    Map<Integer, Point> first = new LinkedHashMap<>();
    all()
        .filter(point -> lineOf(point) == line)
        .forEach(point -> first.putIfAbsent(point.procedure(), point));
    return List.copyOf(first.values());
  }

  /** The first statement of a procedure. */
  Point bodyOf(int procedure) {
    return new Point(procedure, Math.max(starts.get(procedure).nextSetBit(0), 0));
  }

  int lineOf(Point point) {
    List<Instruction> code = module.procedures().get(point.procedure()).code();
    return code.isEmpty() ? 0 : code.get(point.pc()).line();
  }

  /**
   * The procedures of that name, which may be qualified as in {@code sort.swap}. Overloads share
   * one.
   */
  List<Integer> proceduresNamed(String name) {
    List<Integer> found = matching(name::equals);
    found = found.isEmpty() ? matching(name::equalsIgnoreCase) : found;
    if (found.isEmpty() && name.equals("main")) {
      return List.of(PcodeModule.MAIN);
    }
    if (found.isEmpty()) {
      String nearest = Spelling.nearest(name, procedureNames());
      throw new Refusal(
          "there is no procedure '"
              + name
              + "'"
              + (nearest == null ? "" : "; did you mean '" + nearest + "'?"));
    }
    // In C the main program only calls the function that has its name.
    return found.size() > 1 && found.get(0) == PcodeModule.MAIN
        ? found.subList(1, found.size())
        : found;
  }

  List<String> procedureNames() {
    return module.procedures().stream()
        .map(procedure -> Names.display(procedure.name()))
        .filter(name -> !Names.isHidden(name))
        .toList();
  }

  private List<Integer> matching(Predicate<String> isWanted) {
    List<Integer> found = new ArrayList<>();
    for (int index = 0; index < starts.size(); index++) {
      String name = "";
      for (int at = index; at != Procedure.TOP_LEVEL; at = module.procedures().get(at).parent()) {
        name =
            Names.display(module.procedures().get(at).name()) + (name.isEmpty() ? "" : "." + name);
        if (isWanted.test(name)) {
          found.add(index);
        }
      }
    }
    return found;
  }

  private Stream<Point> all() {
    return IntStream.range(0, starts.size())
        .boxed()
        .flatMap(
            procedure -> starts.get(procedure).stream().mapToObj(pc -> new Point(procedure, pc)));
  }
}
