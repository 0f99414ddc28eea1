package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Technique;
import pvm.machine.slot.Value;
import pvm.pcode.Operand;

/** Writes the instructions of one procedure, links them, and hands out scratch cells. */
final class Emitter {
  private static final int MOST_HOPS = 8;

  private record Branch(int at, boolean when, int label) {}

  final Loader loader;
  final Subroutine owner;

  private final List<Superinstruction> code = new ArrayList<>();
  private final Map<Integer, Integer> labels = new HashMap<>();
  private final List<Branch> branches = new ArrayList<>();
  private final Map<Integer, List<Integer>> tables = new HashMap<>();
  private Site site;
  private boolean atStart;
  private int scratchInUse;
  private int lowestLabel;

  Emitter(Loader loader, Subroutine owner, Statement first) {
    this.loader = loader;
    this.owner = owner;
    this.lowestLabel = owner.allocation().code.lowestLabel();
    this.site = new Site(owner, first, Site.NOWHERE, Site.Role.EFFECT, null);
  }

  void beginStatement(Statement statement, int position) {
    site = new Site(owner, statement, position, Site.Role.EFFECT, null);
    atStart = position != Site.NOWHERE;
    // The first is for the result of a call.
    scratchInUse = 1;
  }

  /**
   * Adds an instruction that has the statement's effect, with the cells {@code d}, {@code a} and
   * {@code b}.
   */
  <T extends Superinstruction> T emit(T instruction, int d, int a, int b) {
    instruction.d = d;
    instruction.a = a;
    instruction.b = b;
    return emit(instruction);
  }

  <T extends Superinstruction> T emit(T instruction) {
    instruction.site = site;
    instruction.startsStatement = atStart;
    atStart = false;
    code.add(instruction);
    return instruction;
  }

  /** Says what the last instruction computes, or when it jumps. */
  void describeLast(Site.Role role, Value value) {
    code.get(code.size() - 1).site =
        new Site(owner, site.statement(), site.position(), role, value);
  }

  /** A label that no statement has. */
  int newLabel() {
    return --lowestLabel;
  }

  void place(int label) {
    labels.put(label, code.size());
  }

  void jump(int label) {
    emit(new Superinstruction.Plain(Op.JUMP));
    branchLast(false, label);
  }

  /** Has the last instruction go to the label if the truth of its condition is {@code when}. */
  void branchLast(boolean when, int label) {
    branches.add(new Branch(code.size() - 1, when, label));
  }

  /** The same for a {@link Superinstruction.Table}. */
  void selectLast(Operand.Table targets) {
    branchLast(false, targets.otherwise());
    tables.put(code.size() - 1, targets.labels());
  }

  /** Gives each instruction its successors, now that all labels have their places. */
  List<Superinstruction> finish() {
    // Side by side, without the garbage of encoding between them, more of them fit in the caches.
    for (int pc = 0; pc < code.size(); pc++) {
      Superinstruction instruction =
          loader.omitted == Technique.COMPACTION ? code.get(pc) : code.get(pc).copy();
      instruction.next = instruction;
      instruction.target = instruction;
      code.set(pc, instruction);
    }
    for (int pc = 0; pc + 1 < code.size(); pc++) {
      code.get(pc).next = code.get(pc + 1);
    }
    for (Branch branch : branches) {
      Superinstruction instruction = code.get(branch.at());
      Superinstruction labelled = at(branch.label());
      instruction.target = branch.when() ? labelled : instruction.next;
      instruction.next = branch.when() ? instruction.next : labelled;
    }
    for (Superinstruction instruction : code) {
      instruction.next = pastJumps(instruction.next);
      instruction.target = pastJumps(instruction.target);
    }
    for (Map.Entry<Integer, List<Integer>> table : tables.entrySet()) {
      for (int i = 0; i < table.getValue().size(); i++) {
        ((Superinstruction.Table) code.get(table.getKey())).cases[i] =
            pastJumps(at(table.getValue().get(i)));
      }
    }
    for (int label : owner.procedure().flow().farLabels()) {
      if (labels.containsKey(label)) {
        owner.farLabels.put(label, at(label));
      }
    }
    return code;
  }

  private Superinstruction at(int label) {
    return code.get(requireNonNull(labels.get(label)));
  }

  /** Jumps may form a circle, so only some are followed. */
  private static Superinstruction pastJumps(Superinstruction first) {
    Superinstruction instruction = first;
    for (int hop = 0; hop < MOST_HOPS && instruction.op == Op.JUMP; hop++) {
      instruction = instruction.next;
    }
    return instruction;
  }

  /**
   * A cell that is free until the statement ends or {@link #release} is called. A statement sets no
   * cell that it reads before its last instruction, which is what lets {@link Replay} run it again.
   */
  int scratch() {
    return loader.scratch + scratchInUse++;
  }

  int mark() {
    return scratchInUse;
  }

  void release(int mark) {
    scratchInUse = mark;
  }
}
