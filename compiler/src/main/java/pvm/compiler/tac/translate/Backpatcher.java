package pvm.compiler.tac.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.QuadBuffer;
import pvm.compiler.tac.code.Remark;
import pvm.pcode.Operand;

/** Emits the jumps of one procedure without their targets, and fills those in later. */
final class Backpatcher {
  private final TacTranslator program;
  private final int procedure;
  private final QuadBuffer out;
  private final List<Marker> placed = new ArrayList<>();

  Backpatcher(TacTranslator program, int procedure, QuadBuffer out) {
    this.program = program;
    this.procedure = procedure;
    this.out = out;
  }

  JumpList jump() {
    return jump(Quad.Kind.GOTO, null, List.of());
  }

  JumpList jump(Quad.Kind kind, @Nullable Operator relation, List<Address> operands) {
    out.code().add(new Quad(kind, relation, null, operands, Operand.NONE, out.line));
    return JumpList.of(out.code().size() - 1);
  }

  /** Emits a jump whose target has a name. It needs a list only if that lies ahead. */
  void jumpTo(Marker target) {
    if (target.position == Marker.UNPLACED) {
      backpatch(jump(), target);
    } else {
      target.used = true;
      out.emit(Quad.Kind.GOTO, new Operand.Label(target.id), List.of());
    }
  }

  /** Makes the jumps lead to a marker: now, or as soon as that is placed. */
  void backpatch(JumpList jumps, Marker target) {
    if (target.position == Marker.UNPLACED) {
      target.waiting = target.waiting.merge(jumps);
    } else if (!jumps.isEmpty()) {
      target.used = true;
      for (int position : jumps.positions()) {
        out.code().set(position, out.code().get(position).withDetail(new Operand.Label(target.id)));
      }
      remark(() -> "backpatch(" + jumps + ", @" + target.position + ")");
    }
  }

  /** Puts a marker at the next instruction. */
  void place(Marker marker) {
    marker.position = out.code().size();
    placed.add(marker);
    backpatch(marker.waiting, marker);
  }

  /** Puts a marker at the next instruction, and makes the jumps lead there. */
  void place(Marker marker, JumpList jumps) {
    backpatch(jumps, marker);
    place(marker);
  }

  void remark(Supplier<String> text) {
    if (program.scheme.explain()) {
      program.remarks.add(new Remark(procedure, out.code().size(), text.get()));
    }
  }

  /**
   * The finished code, with a label for each marker that is used.
   *
   * @param merged if given, markers at one position share a label, and this learns whose it is
   */
  List<Quad> withLabels(@Nullable Map<Integer, Integer> merged) {
    List<Quad> code = new ArrayList<>();
    int next = 0;
    for (int position = 0; position <= out.code().size(); position++) {
      List<Integer> here = new ArrayList<>();
      for (; next < placed.size() && placed.get(next).position == position; next++) {
        if (placed.get(next).used) {
          here.add(placed.get(next).id);
        }
      }
      if (merged != null && here.size() > 1) {
        int first = Collections.min(here);
        here.forEach(id -> merged.put(id, first));
        here = List.of(first);
      }
      int line = position < out.code().size() ? out.code().get(position).line() : out.line;
      for (int id : here) {
        code.add(Quad.label(id, line));
      }
      if (position < out.code().size()) {
        code.add(out.code().get(position));
      }
    }
    return code;
  }
}
