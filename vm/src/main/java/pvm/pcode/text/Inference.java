package pvm.pcode.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.syntax.StackEffect;
import pvm.pcode.type.Type;

/**
 * Finds what textbook P-code leaves unsaid, by running the operand stack with names in place of
 * values: which procedures return a result, and which undeclared variables are arrays.
 */
final class Inference {
  /** The size of an undeclared variable that is indexed. */
  static final int UNDECLARED_ARRAY_CELLS = 4096;

  private static final int NO_GLOBAL = -1;

  /** An operand stack. Each value says which global it is the address of, if any. */
  private record Value(int global, int depth, @Nullable Value below) {}

  /** A place from which to go on. */
  private record Path(Draft draft, int index, Value top) {}

  private final List<Draft> drafts;
  private final VariableTable globals;
  private final int declaredGlobals;
  private final Deque<Path> paths = new ArrayDeque<>();
  private final Map<Draft, List<Path>> waitingForResult = new HashMap<>();
  private final Map<Draft, Map<Integer, Integer>> unvisitedLabels = new HashMap<>();

  Inference(List<Draft> drafts, VariableTable globals, int declaredGlobals) {
    this.drafts = drafts;
    this.globals = globals;
    this.declaredGlobals = declaredGlobals;
  }

  void run() {
    for (Draft draft : drafts) {
      Map<Integer, Integer> labels = new HashMap<>();
      for (int index = 0; index < draft.code.size(); index++) {
        if (draft.code.get(index).opcode() == Opcode.LAB) {
          labels.put(draft.code.get(index).label(), index);
        }
      }
      unvisitedLabels.put(draft, labels);
      paths.add(new Path(draft, 0, new Value(NO_GLOBAL, 0, null)));
    }
    followPaths();
    // A procedure that no path leaves, such as an endless recursion, is taken to return nothing.
    for (Draft draft : drafts) {
      settle(draft, false);
      followPaths();
    }
  }

  private void followPaths() {
    while (!paths.isEmpty()) {
      follow(paths.pop());
    }
  }

  private void follow(Path path) {
    Draft draft = path.draft();
    Map<Integer, Integer> labels = requireNonNull(unvisitedLabels.get(draft));
    Value top = path.top();
    for (int index = path.index(); index < draft.code.size(); index++) {
      Instruction instruction = draft.code.get(index);
      Opcode opcode = instruction.opcode();
      if (opcode == Opcode.LAB && labels.remove(instruction.label()) == null) {
        return;
      }
      if (opcode == Opcode.RET) {
        settle(draft, top.depth() > 0);
      }
      Draft callee =
          opcode == Opcode.CUP
              ? drafts.get(((Operand.ProcedureRef) instruction.operand()).index())
              : null;
      if (callee != null && !callee.resultKnown) {
        waitingForResult
            .computeIfAbsent(callee, unused -> new ArrayList<>())
            .add(new Path(draft, index, top));
        return;
      }
      top = apply(instruction, callee, top);
      for (int label : instruction.targets()) {
        Integer target = labels.get(label);
        if (target != null) {
          paths.push(new Path(draft, target, top));
        }
      }
      if (!opcode.fallsThrough()) {
        return;
      }
    }
  }

  private Value apply(Instruction instruction, @Nullable Draft callee, Value before) {
    Opcode opcode = instruction.opcode();
    StackEffect effect =
        callee != null
            ? new StackEffect(callee.parameters, callee.result == null ? 0 : 1)
            : instruction.effect();
    Value top = before;
    int deepestTaken = NO_GLOBAL;
    for (int i = 0; i < effect.pops() && top.below() != null; i++) {
      deepestTaken = top.global();
      top = top.below();
    }
    boolean indexes = opcode == Opcode.IXA || (opcode == Opcode.IND && instruction.amount() > 0);
    if (indexes && deepestTaken >= declaredGlobals) {
      globals.retype(
          deepestTaken, new Type.Array(0, UNDECLARED_ARRAY_CELLS - 1, Type.Scalar.INT64));
    }
    int pushed = opcode == Opcode.DUP ? deepestTaken : NO_GLOBAL;
    if (opcode == Opcode.LDA
        && instruction.operand() instanceof Operand.VariableRef variable
        && variable.isGlobal()) {
      pushed = variable.index();
    }
    for (int i = 0; i < Math.min(effect.pushes(), 2); i++) {
      top = new Value(pushed, top.depth() + 1, top);
    }
    return top;
  }

  private void settle(Draft draft, boolean returnsValue) {
    if (!draft.resultKnown) {
      draft.resultKnown = true;
      draft.result = returnsValue ? Type.Scalar.INT64 : null;
      paths.addAll(waitingForResult.getOrDefault(draft, List.of()));
    }
  }
}
