package pvm.compiler.tac.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import pvm.compiler.message.TacMessage;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Place;
import pvm.compiler.tac.code.Quad;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.message.NotationMessage;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.Topic;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.SyntaxException;
import pvm.pcode.type.Type;
import pvm.pcode.verify.Verifier;

/** Reads the instructions of one procedure, with a method for each form. */
final class InstructionReader {
  private static final List<String> KEYWORDS =
      List.of(
          "label",
          "goto",
          "if",
          "if_false",
          "ifFalse",
          "switch",
          "read",
          "write",
          "param",
          "call",
          "return",
          "halt",
          "move",
          "check",
          "check_index",
          "check_pointer",
          "entry",
          "end");

  private final Declarations declarations;
  private final Scope scope;
  private final Supplier<Address> temporaries;
  private final OperandReader operands;
  private final JumpReader jumps;
  private Line line;

  InstructionReader(Declarations declarations, Scope scope, Supplier<Address> temporaries) {
    this.declarations = declarations;
    this.scope = scope;
    this.temporaries = temporaries;
    this.operands = new OperandReader(declarations, scope, this::load);
    this.jumps = new JumpReader(declarations, scope);
    this.line = scope.lines.get(0);
  }

  void readAll() {
    for (Line next : scope.lines) {
      line = next;
      if (!line.isDirective() && !line.is("entry")) {
        declarations.attempt(line, this::instruction);
      }
    }
    for (int label : jumps.labelsAtEnd()) {
      add(Quad.label(label, line.sourceLine()), true);
    }
  }

  private void instruction(LineScanner in) throws SyntaxException {
    switch (line.word()) {
      case Line.ASSIGNMENT -> assignment(in);
      case Line.LABEL -> {
        // The declarations have reported any fault in it.
        add(
            Quad.label(
                scope.labels.getOrDefault(Outline.labelKey(in.word("a label")), 0),
                line.sourceLine()),
            true);
        return;
      }
      case "goto" -> add(quad(Quad.Kind.GOTO).withDetail(jumps.destination(in)), true);
      case "if" -> branch(Quad.Kind.IF, in);
      case "if_false" -> branch(Quad.Kind.IF_FALSE, in);
      case "switch" ->
          add(quad(Quad.Kind.SWITCH, operands.operand(in)).withDetail(jumps.table(in)), true);
      case "read" -> assign(target(in), quad(Quad.Kind.READ), true);
      case "write", "wri" -> add(quad(Quad.Kind.WRITE, operands.operand(in)), line.is("wri"));
      case "param" -> add(quad(Quad.Kind.PARAM, operands.operand(in)), true);
      case "call" -> add(call(in, false), true);
      case "return" -> leave(in);
      case "halt" -> add(quad(Quad.Kind.HALT), true);
      case "move" ->
          add(
              quad(Quad.Kind.MOVE, operands.operand(in), nextOperand(in))
                  .withDetail(new Operand.Amount(nextNumber(in, 0, Type.MAX_CELLS))),
              true);
      case "check", "check_index" -> check(in);
      case "check_pointer" ->
          add(
              quad(Quad.Kind.CHECK, operands.operand(in)).withOperator(Operator.CHECK_POINTER),
              true);
      case "begin_args" -> {}
      case "end" -> {
        if (scope.number == PcodeModule.MAIN) {
          throw in.errorAtLast(TacMessage.STRAY_END);
        }
        in.acceptWord(scope.name);
      }
      default -> throw in.unknown(NotationMessage.UNKNOWN_INSTRUCTION, line.word(), KEYWORDS);
    }
    in.expectEnd();
  }

  private void assignment(LineScanner in) throws SyntaxException {
    OperandReader.Term target = target(in);
    if (!in.accept(":=") && !in.accept("←")) {
      in.expect("=");
    }
    if (in.acceptWord("call")) {
      assign(target, call(in, true), true);
      return;
    }
    Spellings.Spelt spelt = Spellings.prefix(in);
    Quad value;
    if (spelt != null) {
      value = prefixed(spelt.operator(), in);
    } else {
      OperandReader.Term left = operands.term(in);
      spelt = Spellings.infix(in);
      if (spelt != null) {
        value =
            quad(Quad.Kind.COMPUTE, operands.valueOf(left), operands.operand(in))
                .withOperator(spelt.operator());
      } else {
        value =
            left.inMemory()
                ? access(Quad.Kind.LOAD, left.place())
                : quad(Quad.Kind.COPY, left.value());
      }
    }
    if (Spellings.infix(in) != null) {
      throw in.errorAtLast(TacMessage.SECOND_OPERATOR);
    }
    assign(target, value, spelt == null || spelt.exact());
  }

  private OperandReader.Term target(LineScanner in) throws SyntaxException {
    OperandReader.Term target = operands.term(in);
    if (!target.inMemory()
        && !(target.value() instanceof Address.Name
            || target.value() instanceof Address.Temporary)) {
      throw in.errorAtLast(TacMessage.NOT_ASSIGNABLE);
    }
    return target;
  }

  private void assign(OperandReader.Term target, Quad value, boolean exact) {
    if (!target.inMemory()) {
      add(value.withResult(target.value()), exact);
      return;
    }
    Quad store = access(Quad.Kind.STORE, target.place());
    List<Address> arguments = new ArrayList<>(store.arguments());
    arguments.add(value.kind() == Quad.Kind.COPY ? value.argument(0) : computed(value, exact));
    add(store.withArguments(arguments), true);
  }

  private Quad prefixed(Operator operator, LineScanner in) throws SyntaxException {
    Address first = operands.operand(in);
    Quad quad =
        operator == Operator.ELEMENT
            ? quad(Quad.Kind.COMPUTE, first, nextOperand(in))
            : quad(Quad.Kind.COMPUTE, first);
    Operand detail =
        switch (operator) {
          case ELEMENT ->
              new Operand.Stride(
                  nextNumber(in, 0, Type.MAX_CELLS),
                  nextNumber(in, Integer.MIN_VALUE, Integer.MAX_VALUE));
          case SIGN_EXTEND, ZERO_EXTEND -> new Operand.Amount(nextNumber(in, 1, Long.SIZE));
          default -> Operand.NONE;
        };
    return quad.withOperator(operator).withDetail(detail);
  }

  private void branch(Quad.Kind kind, LineScanner in) throws SyntaxException {
    Address left = operands.operand(in);
    Spellings.Spelt spelt = Spellings.infix(in);
    Quad jump = quad(kind, left);
    if (spelt != null && spelt.operator().isRelation()) {
      jump = quad(kind, left, operands.operand(in)).withOperator(spelt.operator());
    } else if (spelt != null) {
      jump =
          quad(
              kind,
              computed(
                  quad(Quad.Kind.COMPUTE, left, operands.operand(in))
                      .withOperator(spelt.operator()),
                  spelt.exact()));
    }
    in.acceptWord("then");
    JumpReader.expectWord(in, "goto");
    add(jump.withDetail(new Operand.Label(jumps.label(in))), spelt == null || spelt.exact());
    if (in.acceptWord("else")) {
      JumpReader.expectWord(in, "goto");
      add(quad(Quad.Kind.GOTO).withDetail(jumps.destination(in)), true);
    }
  }

  private void check(LineScanner in) throws SyntaxException {
    Address value = operands.operand(in);
    JumpReader.expectWord(in, "in");
    long low = in.integer();
    in.expect("..");
    boolean isIndex = line.is("check_index");
    if (isIndex && low == 0) {
      Address high = operands.operand(in);
      Operand.Constant fixed = high.constant();
      add(
          fixed == null
              ? quad(Quad.Kind.CHECK, value, high).withOperator(Operator.CHECK_OPEN_INDEX)
              : quad(Quad.Kind.CHECK, value)
                  .withOperator(Operator.CHECK_INDEX)
                  .withDetail(new Operand.Range(0, fixed.bits())),
          true);
    } else {
      add(
          quad(Quad.Kind.CHECK, value)
              .withOperator(isIndex ? Operator.CHECK_INDEX : Operator.CHECK_RANGE)
              .withDetail(new Operand.Range(low, in.integer())),
          true);
    }
  }

  private Quad call(LineScanner in, boolean wantsValue) throws SyntaxException {
    if (in.accept("*")) {
      return quad(Quad.Kind.CALL, operands.operand(in))
          .withDetail(
              new Operand.Signature(
                  nextNumber(in, 0, Verifier.MAX_PARAMETERS), wantsValue ? 1 : 0));
    }
    boolean library = in.accept("@");
    String name = in.copy().name("the name of a procedure");
    Routine routine =
        library || !declarations.procedures.containsKey(name) ? Topic.routineNamed(name) : null;
    Operand callee;
    int parameters;
    boolean yields;
    if (routine != null) {
      in.acceptWord(name);
      callee = new Operand.RoutineRef(routine);
      parameters = routine.spec().arguments();
      yields = routine.spec().results() > 0;
    } else {
      Operand.ProcedureRef procedure = operands.callee(in);
      callee = procedure;
      parameters = declarations.scopes.get(procedure.index()).parameters;
      yields = declarations.scopes.get(procedure.index()).result != null;
    }
    if (wantsValue && !yields) {
      throw in.errorAtLast(TacMessage.NO_RESULT, name);
    }
    if (in.sees(',') && nextNumber(in, 0, Verifier.MAX_PARAMETERS) != parameters) {
      throw in.errorAtLast(
          routine == null && parameters == 0
              ? TacMessage.PARAMETERS_UNNAMED
              : TacMessage.ARGUMENT_COUNT,
          name,
          parameters,
          parameters == 1 ? "parameter" : "parameters");
    }
    return quad(Quad.Kind.CALL).withDetail(callee);
  }

  private void leave(LineScanner in) throws SyntaxException {
    boolean inMain = scope.number == PcodeModule.MAIN;
    if (in.atEnd() && !inMain && scope.result != null) {
      throw in.errorAtLast(TacMessage.RETURN_WITHOUT_VALUE, scope.title());
    }
    List<Address> values = new ArrayList<>(in.atEnd() ? List.of() : List.of(operands.operand(in)));
    while (inMain && in.sees(',')) {
      values.add(nextOperand(in));
    }
    add(
        quad(inMain && values.isEmpty() ? Quad.Kind.HALT : Quad.Kind.RETURN).withArguments(values),
        true);
  }

  private Address nextOperand(LineScanner in) throws SyntaxException {
    in.expect(",");
    return operands.operand(in);
  }

  private static int nextNumber(LineScanner in, long low, long high) throws SyntaxException {
    in.expect(",");
    return (int) in.integer(low, high);
  }

  private Address load(Place place) {
    return computed(access(Quad.Kind.LOAD, place), true);
  }

  private Address computed(Quad value, boolean exact) {
    Address result = temporaries.get();
    add(value.withResult(result), exact);
    return result;
  }

  private Quad access(Quad.Kind kind, Place place) {
    return place.offset() == null
        ? quad(kind, place.base())
        : quad(kind, place.base(), place.offset());
  }

  private Quad quad(Quad.Kind kind, Address... arguments) {
    return Quad.of(kind, null, List.of(arguments), line.sourceLine());
  }

  private void add(Quad quad, boolean exact) {
    scope.code.add(new Scope.Draft(quad, exact, line));
  }
}
