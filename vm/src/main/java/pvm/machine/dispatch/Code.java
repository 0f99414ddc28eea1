package pvm.machine.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.slot.Statement;

/** The instructions of all modules of a machine, and the statement that each came from. */
final class Code {
  /** The origin of an instruction. */
  record Site(Layout layout, Statement statement) {}

  private static final int MOST_HOPS = 8;

  Instruction[] instructions = new Instruction[256];

  private final List<Site> sites = new ArrayList<>();
  private int @Nullable [] uninterrupted;

  int size() {
    return sites.size();
  }

  void add(Instruction instruction, Site site) {
    if (size() == instructions.length) {
      instructions = Arrays.copyOf(instructions, size() * 2);
    }
    instruction.number = size();
    instructions[size()] = instruction;
    sites.add(site);
  }

  /** Completes the links of the instructions from {@code first} on, and leads them past jumps. */
  void link(int first) {
    for (int pc = first; pc < size(); pc++) {
      Instruction instruction = instructions[pc];
      instruction.next = pastJumps(instruction.next);
      instruction.target = pastJumps(instruction.target);
      if (instruction instanceof Instruction.Table table) {
        for (int i = 0; i < table.cases.length; i++) {
          table.cases[i] = pastJumps(table.cases[i]);
        }
      }
    }
    for (int pc = first; pc < size(); pc++) {
      instructions[pc].afterNext = instructions[pc].next.next;
      instructions[pc].afterTarget = instructions[pc].target.next;
    }
  }

  /** Jumps may form a circle, so only some are followed. */
  private static Instruction pastJumps(Instruction first) {
    Instruction instruction = first;
    for (int hop = 0; hop < MOST_HOPS && instruction.op == Op.JUMP; hop++) {
      instruction = instruction.next;
    }
    return instruction;
  }

  Site siteAt(int pc) {
    return sites.get(pc);
  }

  /**
   * Stops a running loop by giving every instruction to the supervisor. The loop thus needs no test
   * for a time limit or Ctrl-C.
   */
  void interrupt() {
    if (uninterrupted != null) {
      return;
    }
    int[] ops = new int[size()];
    for (int pc = 0; pc < ops.length; pc++) {
      ops[pc] = instructions[pc].op;
      instructions[pc].op = Op.SUPERVISED;
    }
    uninterrupted = ops;
  }

  /** Undoes {@link #interrupt}. */
  void resume() {
    for (int pc = 0; uninterrupted != null && pc < uninterrupted.length; pc++) {
      instructions[pc].op = uninterrupted[pc];
    }
    uninterrupted = null;
  }
}
