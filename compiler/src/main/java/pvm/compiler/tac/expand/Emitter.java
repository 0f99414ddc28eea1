package pvm.compiler.tac.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.type.Type;

/** Writes the P-code of one procedure, tree by tree. */
final class Emitter {
  private final TacProgram program;
  private final int number;
  private final Procedure procedure;
  private final List<Variable> variables;
  private final Map<Address, Integer> temporaries = new HashMap<>();
  private final List<Instruction> code = new ArrayList<>();
  private int line;

  Emitter(TacProgram program, int number) {
    this.program = program;
    this.number = number;
    this.procedure = program.procedure(number);
    this.variables = new ArrayList<>(procedure.variables());
  }

  /** Carries out an instruction, and leaves nothing on the stack. */
  void statement(Tree.Node node) {
    Quad quad = node.quad();
    line = quad.line();
    if (quad.kind() == Quad.Kind.READ) {
      emit(Opcode.LDA, reference(requireNonNull(quad.result())));
      emit(Opcode.RDI);
    } else if (quad.result() != null) {
      assign(quad.result(), Tree.of(quad.withResult(null), node.operands()));
    } else {
      switch (quad.kind()) {
        case STORE -> store(node, Opcode.STO);
        case MOVE -> simple(node, Opcode.MOV);
        case WRITE -> simple(node, Opcode.WRI);
        case LABEL -> simple(node, Opcode.LAB);
        case GOTO ->
            simple(node, quad.detail() instanceof Operand.FarLabel ? Opcode.GTO : Opcode.UJP);
        case SWITCH -> simple(node, Opcode.XJP);
        case HALT -> simple(node, Opcode.STP);
        case RETURN -> simple(node, number == PcodeModule.MAIN ? Opcode.STP : Opcode.RET);
        case IF, IF_FALSE -> branch(node);
        default -> {
          value(node);
          if (quad.kind() != Quad.Kind.CALL || program.yieldsValue(quad)) {
            emit(Opcode.POP);
          }
        }
      }
    }
  }

  void assign(Address target, Tree.Node value) {
    line = value.quad().line();
    emit(Opcode.LDA, reference(target));
    value(value);
    emit(Opcode.STO);
  }

  void discard(Tree.Node value) {
    value(value);
    emit(Opcode.POP);
  }

  /** The procedure, with the temporaries that remain among its variables. */
  Procedure finish(boolean endsInValue) {
    boolean open = code.isEmpty() || code.get(code.size() - 1).opcode().fallsThrough();
    if (number == PcodeModule.MAIN && endsInValue) {
      code.remove(code.size() - 1);
    } else if (number != PcodeModule.MAIN && open && !procedure.imported()) {
      if (procedure.result() != null) {
        emit(Opcode.LDC, Operand.Constant.integer(0));
      }
      emit(Opcode.RET);
    }
    return new Procedure(
        procedure.name(),
        procedure.parent(),
        procedure.parameters(),
        variables,
        procedure.result(),
        code,
        procedure.imported());
  }

  /** Pushes a value. What follows it belongs to the line of whatever uses the value. */
  private void value(Tree tree) {
    if (!(tree instanceof Tree.Node node)) {
      leaf(((Tree.Leaf) tree).address());
      return;
    }
    int outer = line;
    line = node.quad().line();
    switch (node.quad().kind()) {
      case COPY -> copy(node);
      case LOAD -> load(node);
      case STORE -> store(node, Opcode.STN);
      case CALL -> call(node);
      default -> operation(node);
    }
    line = outer;
  }

  private void leaf(Address address) {
    if (address instanceof Address.Literal literal) {
      Operand value = literal.value();
      if (value instanceof Operand.Constant) {
        emit(Opcode.LDC, value);
      } else if (value instanceof Operand.Data) {
        emit(Opcode.LCA, value);
      } else {
        emit(value instanceof Operand.TypeRef ? Opcode.LDT : Opcode.LDP, value);
      }
    } else if (address instanceof Address.Location location) {
      emit(Opcode.LDA, reference(location.name()));
    } else {
      emit(Opcode.LOD, reference(address));
    }
  }

  private void copy(Tree.Node node) {
    Address target = node.quad().result();
    if (target != null) {
      emit(Opcode.LDA, reference(target));
    }
    value(node.operands().get(0));
    if (target != null) {
      emit(Opcode.STN);
    }
  }

  private void operation(Tree.Node node) {
    Operator operator = requireNonNull(node.quad().operator());
    if (operator == Operator.ADD_OFFSET) {
      value(node.operands().get(0));
      advance(node.operands().get(1));
      return;
    }
    for (Tree operand : node.operands()) {
      value(operand);
      if (operator.isLogical()) {
        emit(Opcode.LDC, Operand.Constant.integer(0));
        emit(Opcode.NEQ);
      }
    }
    emit(operator.opcode(), operator.isRelation() ? Operand.NONE : node.quad().detail());
  }

  private void load(Tree.Node node) {
    value(node.operands().get(0));
    Tree offset =
        node.operands().size() > 1 ? node.operands().get(1) : new Tree.Leaf(Address.integer(0));
    Operand.Amount fixed = amount(offset);
    if (fixed == null
        && offset instanceof Tree.Node sum
        && sum.quad().operator() == Operator.ADD_OFFSET) {
      fixed = amount(sum.operands().get(1));
      advance(fixed == null ? offset : sum.operands().get(0));
    } else if (fixed == null) {
      advance(offset);
    }
    emit(Opcode.IND, fixed == null ? new Operand.Amount(0) : fixed);
  }

  private void store(Tree.Node node, Opcode opcode) {
    List<Tree> operands = node.operands();
    value(operands.get(0));
    if (operands.size() == 3) {
      advance(operands.get(1));
    }
    value(operands.get(operands.size() - 1));
    emit(opcode);
  }

  /** Adds an offset to the address on the stack, with an {@code ixa} for each of its terms. */
  private void advance(Tree offset) {
    if (offset instanceof Tree.Node sum && sum.quad().operator() == Operator.ADD_OFFSET) {
      advance(sum.operands().get(0));
      advance(sum.operands().get(1));
    } else if (offset instanceof Tree.Node product
        && product.quad().operator() == Operator.SCALE
        && amount(product.operands().get(1)) != null) {
      value(product.operands().get(0));
      emit(Opcode.IXA, requireNonNull(amount(product.operands().get(1))));
    } else if (!(offset instanceof Tree.Leaf leaf && leaf.address().is(0))) {
      value(offset);
      emit(Opcode.IXA, new Operand.Amount(1));
    }
  }

  private static Operand.@Nullable Amount amount(Tree tree) {
    Operand.Constant constant = tree instanceof Tree.Leaf leaf ? leaf.address().constant() : null;
    return constant != null && constant.bits() == (int) constant.bits()
        ? new Operand.Amount((int) constant.bits())
        : null;
  }

  private void call(Tree.Node node) {
    Operand callee = node.quad().detail();
    if (callee instanceof Operand.RoutineRef) {
      simple(node, Opcode.CSP);
    } else {
      emit(Opcode.MST);
      simple(node, callee instanceof Operand.Signature ? Opcode.CIP : Opcode.CUP);
    }
  }

  private void branch(Tree.Node node) {
    if (node.quad().operator() == null) {
      value(node.operands().get(0));
    } else {
      operation(node);
    }
    emit(node.quad().kind() == Quad.Kind.IF ? Opcode.TJP : Opcode.FJP, node.quad().detail());
  }

  private void simple(Tree.Node node, Opcode opcode) {
    node.operands().forEach(this::value);
    emit(opcode, node.quad().detail());
  }

  private Operand reference(Address address) {
    if (address instanceof Address.Temporary temporary) {
      if (temporaries.putIfAbsent(temporary, variables.size()) == null) {
        variables.add(new Variable(temporary.name(), Type.Scalar.INT64));
      }
      return new Operand.VariableRef(0, requireNonNull(temporaries.get(temporary)));
    }
    Address.Name name = (Address.Name) address;
    if (name.owner() == Address.Name.GLOBAL) {
      return new Operand.VariableRef(Operand.VariableRef.GLOBAL, name.index());
    }
    int hops = 0;
    for (int scope = number; scope != name.owner(); scope = program.procedure(scope).parent()) {
      hops++;
    }
    return new Operand.VariableRef(hops, name.index());
  }

  private void emit(Opcode opcode) {
    emit(opcode, Operand.NONE);
  }

  private void emit(Opcode opcode, Operand operand) {
    code.add(new Instruction(opcode, operand, line));
  }
}
