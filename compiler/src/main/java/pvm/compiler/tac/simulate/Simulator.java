package pvm.compiler.tac.simulate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.AliasAnalysis;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Place;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.QuadBuffer;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.code.Temporaries;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.syntax.StackEffect;
import pvm.pcode.verify.Flow;
import pvm.pcode.verify.VerifiedModule;

/** Runs the P-code of a procedure once from top to bottom, and writes down what it would do. */
public final class Simulator {
  private final PcodeModule module;
  private final int number;
  private final Procedure procedure;
  private final Flow flow;
  private final AliasAnalysis aliasing;
  private final StackLiveness crossings;
  private final QuadBuffer out;
  private final NameStack stack;
  private int index;

  private Simulator(
      VerifiedModule verified, int number, Temporaries temporaries, AliasAnalysis aliasing) {
    this.module = verified.module();
    this.number = number;
    this.procedure = module.procedures().get(number);
    this.flow = verified.flows().get(number);
    this.aliasing = aliasing;
    this.crossings = new StackLiveness(module, procedure, flow);
    this.out = new QuadBuffer(module, temporaries);
    this.stack = new NameStack(out);
  }

  public static TacProgram simulate(VerifiedModule verified) {
    // A cautious draft shows which variables a call can change. Only those need saving before one.
    return simulate(verified, AliasAnalysis.of(simulate(verified, AliasAnalysis.WORST)));
  }

  private static TacProgram simulate(VerifiedModule verified, AliasAnalysis aliasing) {
    PcodeModule module = verified.module();
    Temporaries temporaries = new Temporaries(module);
    List<List<Quad>> bodies =
        new ArrayList<>(Collections.nCopies(module.procedures().size(), List.<Quad>of()));
    for (int number : TacProgram.listingOrder(module)) {
      bodies.set(number, new Simulator(verified, number, temporaries, aliasing).run());
    }
    return new TacProgram(module, bodies);
  }

  private List<Quad> run() {
    boolean fallsIn = true;
    int horizon = -1;
    for (index = 0; index < procedure.code().size(); index++) {
      Instruction instruction = procedure.code().get(index);
      if (flow.depthAt(index) == Flow.UNREACHABLE) {
        continue;
      }
      if (!fallsIn) {
        stack.resume(flow.depthAt(index));
      }
      if (stack.size() == 0 && index > horizon) {
        stack.forgetSlots();
      }
      out.line = instruction.line();
      step(instruction);
      horizon = stack.size() > 0 ? Math.max(horizon, crossings.lastPartner(index)) : horizon;
      fallsIn = instruction.opcode().fallsThrough();
    }
    if (fallsIn && stack.size() > 0) {
      out.emit(Quad.Kind.RETURN, Operand.NONE, stack.pop(stack.size()));
    }
    return out.code();
  }

  private void step(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    Operand operand = instruction.operand();
    switch (opcode) {
      case LDC, LCA, LDT, LDP -> push(new Address.Literal(operand));
      case LDA -> push(location(operand));
      case LOD -> push(out.load(new Place(location(operand))));
      case IND -> {
        Place place = stack.popPlace();
        push(
            out.load(
                instruction.amount() == 0
                    ? place
                    : out.advance(place, Address.integer(instruction.amount()))));
      }
      case IXA -> indexed(instruction.amount());
      case STO, STN -> store(opcode == Opcode.STN);
      case MOV -> {
        List<Address> addresses = stack.pop(2);
        stack.protect(aliasing::isAddressed);
        out.emit(Quad.Kind.MOVE, operand, addresses);
      }
      case DUP -> {
        Address value = stack.pop();
        push(value);
        push(value);
      }
      case POP -> stack.popPlace();
      case MST -> {}
      case LAB -> jump(Quad.Kind.LABEL, instruction);
      case UJP -> jump(Quad.Kind.GOTO, instruction);
      case FJP -> jump(Quad.Kind.IF_FALSE, instruction);
      case TJP -> jump(Quad.Kind.IF, instruction);
      case XJP -> jump(Quad.Kind.SWITCH, instruction);
      case GTO -> out.emit(Quad.Kind.GOTO, operand, List.of());
      case CUP, CIP, CSP -> call(operand, instruction.effect(procedure, module.procedures()));
      case RET -> out.emit(Quad.Kind.RETURN, Operand.NONE, stack.pop(procedure.results()));
      case STP -> stop();
      case RDI -> read();
      case WRI -> out.emit(Quad.Kind.WRITE, Operand.NONE, stack.pop(1));
      default -> push(out.compute(Operator.of(opcode), operand, stack.pop(opcode.pops())));
    }
  }

  private void push(Address value) {
    stack.push(new Place(value), crossings.isEnclosed(index));
  }

  private Address location(Operand operand) {
    Operand.VariableRef variable = (Operand.VariableRef) operand;
    int owner = variable.isGlobal() ? Address.Name.GLOBAL : number;
    for (int hop = 0; hop < variable.hops(); hop++) {
      owner = module.procedures().get(owner).parent();
    }
    return new Address.Location(new Address.Name(owner, variable.index()));
  }

  private void indexed(int size) {
    Address count = stack.pop();
    Operand.Constant constant = count.constant();
    Address offset =
        constant != null
            ? Address.integer(constant.bits() * size)
            : out.compute(Operator.SCALE, count, Address.integer(size));
    stack.push(out.advance(stack.popPlace(), offset), crossings.isEnclosed(index));
  }

  private void store(boolean keep) {
    Address value = stack.pop();
    Place place = stack.popPlace();
    Address variable = out.variableAt(place);
    stack.protect(variable != null ? variable::equals : aliasing::isAddressed);
    out.store(place, value);
    if (keep) {
      push(value);
    }
  }

  private void jump(Quad.Kind kind, Instruction instruction) {
    List<Address> tested = stack.pop(instruction.opcode().pops());
    stack.settle();
    out.emit(kind, instruction.operand(), tested);
  }

  private void call(Operand callee, StackEffect effect) {
    List<Address> values = stack.pop(effect.pops());
    stack.protect(aliasing::isExposed);
    Address result = out.call(callee, values, effect.pushes() > 0);
    if (result != null) {
      push(result);
    }
  }

  private void read() {
    Place place = stack.popPlace();
    Address variable = out.variableAt(place);
    stack.protect(variable != null ? variable::equals : aliasing::isAddressed);
    if (variable != null) {
      out.read(variable);
    } else {
      out.call(
          new Operand.RoutineRef(SystemRoutine.READ_NUMBER_INTO),
          List.of(out.addressOf(place)),
          false);
    }
  }

  private void stop() {
    if (number == PcodeModule.MAIN && stack.size() > 0) {
      out.emit(Quad.Kind.RETURN, Operand.NONE, stack.peek(stack.size()));
    } else {
      out.emit(Quad.Kind.HALT, Operand.NONE, List.of());
    }
  }
}
