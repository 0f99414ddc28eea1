package pvm.compiler.tac.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import pvm.compiler.message.TacMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.notation.OperatorMeaning;
import pvm.compiler.tac.notation.Overloading;
import pvm.pcode.Operand;
import pvm.pcode.routine.CRoutine;

/** Finishes the instructions of one procedure, now that the type of every variable is known. */
final class Resolver {
  private static final Address REAL_FORMAT =
      new Address.Literal(new Operand.Cells("%.15g\n\0".chars().asLongStream().boxed().toList()));
  private static final Address REAL_KIND = new Address.Literal(new Operand.Text("d"));

  private final TacProgram program;
  private final Overloading overloading;
  private final Supplier<Address> temporaries;
  private final Diagnostics diagnostics;
  private final List<Quad> code = new ArrayList<>();
  private final Deque<Line> parameters = new ArrayDeque<>();

  private boolean writesReal;

  Resolver(
      TacProgram program,
      OperatorMeaning arithmetic,
      Supplier<Address> temporaries,
      Diagnostics diagnostics) {
    this.program = program;
    this.overloading = new Overloading(program, arithmetic);
    this.temporaries = temporaries;
    this.diagnostics = diagnostics;
  }

  List<Quad> resolve(Scope scope) {
    for (Scope.Draft draft : scope.code) {
      Quad quad = draft.quad();
      if (quad.kind() != Quad.Kind.LABEL || scope.usedLabels.contains(quad.label())) {
        add(
            resolve(
                quad.withArguments(quad.arguments().stream().map(this::decay).toList()), draft));
      }
    }
    for (Line line : parameters) {
      diagnostics.error(line.span(), TacMessage.SPARE_PARAMETER);
    }
    return code;
  }

  private Quad resolve(Quad quad, Scope.Draft draft) {
    Span span = draft.line().span();
    if (quad.result() instanceof Address.Name name && program.variable(name).type().isAggregate()) {
      String text = program.variable(name).name();
      diagnostics.error(span, TacMessage.STRUCTURE_ASSIGNED, text);
    }
    switch (quad.kind()) {
      case PARAM -> parameters.push(draft.line());
      case CALL -> takeParameters(program.parameterCount(quad), span);
      case COPY, STORE -> {
        return storing(quad);
      }
      case WRITE -> {
        if (!draft.exact() && overloading.sortOf(quad.argument(0)) == Overloading.Sort.REAL) {
          return writeReal(quad);
        }
      }
      default -> {}
    }
    return quad.operator() == null || draft.exact()
        ? quad
        : overloaded(quad, quad.operator().symbol(), span);
  }

  /** P-code writes only integers, so a real goes to {@code printf}, which takes it from a cell. */
  private Quad writeReal(Quad write) {
    Address.Name cell =
        new Address.Name(Address.Name.GLOBAL, program.declarations().globals().size());
    code.add(Quad.copy(cell, write.argument(0), write.line()));
    for (Address argument : List.of(REAL_FORMAT, REAL_KIND, new Address.Location(cell))) {
      code.add(Quad.of(Quad.Kind.PARAM, null, List.of(argument), write.line()));
    }
    writesReal = true;
    return Quad.of(Quad.Kind.CALL, null, List.of(), write.line())
        .withDetail(new Operand.RoutineRef(CRoutine.PRINTF));
  }

  /** Whether the code uses one more global than the program has, for the reals that it writes. */
  boolean writesReal() {
    return writesReal;
  }

  private void takeParameters(int count, Span call) {
    if (parameters.size() < count) {
      diagnostics.error(call, TacMessage.MISSING_PARAMETER, count, parameters.size());
    }
    for (int i = 0; i < count && !parameters.isEmpty(); i++) {
      parameters.pop();
    }
  }

  private Quad overloaded(Quad quad, String symbol, Span span) {
    Operator operator = overloading.resolve(symbol, quad.arguments());
    if (operator == null) {
      diagnostics.error(span, TacMessage.REAL_OPERAND, symbol);
      return quad;
    }
    List<Address> operands = new ArrayList<>();
    for (Address operand : quad.arguments()) {
      operands.add(
          operator.takesReals() && overloading.sortOf(operand) == Overloading.Sort.INTEGER
              ? toReal(operand, quad.line())
              : operand);
    }
    return quad.withOperator(operator).withArguments(operands);
  }

  /** An integer constant that is stored in a declared real is converted. */
  private Quad storing(Quad quad) {
    List<Address> arguments = new ArrayList<>(quad.arguments());
    Address value = arguments.get(arguments.size() - 1);
    boolean inReal =
        quad.kind() == Quad.Kind.COPY
            ? overloading.isDeclaredReal(quad.result())
            : overloading.accessesReal(quad);
    if (inReal
        && value.constant() != null
        && overloading.sortOf(value) == Overloading.Sort.INTEGER) {
      arguments.set(arguments.size() - 1, toReal(value, quad.line()));
    }
    return quad.withArguments(arguments);
  }

  private Address toReal(Address integer, int line) {
    Operand.Constant constant = Operator.TO_REAL.fold(List.of(integer), Operand.NONE);
    if (constant != null) {
      return new Address.Literal(constant);
    }
    Address result = temporaries.get();
    add(Quad.of(Quad.Kind.COMPUTE, result, List.of(integer), line).withOperator(Operator.TO_REAL));
    return result;
  }

  /** The name of an array stands for its address, as in C. */
  private Address decay(Address address) {
    return address instanceof Address.Name name && program.variable(name).type().isAggregate()
        ? new Address.Location(name)
        : address;
  }

  private void add(Quad quad) {
    overloading.pass(quad);
    code.add(quad);
  }
}
