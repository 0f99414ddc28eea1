package pvm.compiler.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.print.Vocabulary;
import pvm.compiler.tac.translate.Literals;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.Statement;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.text.InstructionPrinter;
import pvm.pcode.type.Type;

/** Says what each node of the typed tree is called. It recurses as deep as the tree is. */
final class TreeOutline {
  private final Program program;
  private final TypeExpression types;
  private final Map<Label, String> labels = new HashMap<>();
  private int labelCount;

  /** The labels that something jumps to. Front ends place others in case they are needed. */
  private final Set<Label> targets = new HashSet<>();

  private final boolean plain;

  /** With {@code plain}, the checks are left out. */
  TreeOutline(Program program, boolean plain) {
    this.plain = plain;
    this.program = program;
    this.types = new TypeExpression(program.language());
  }

  /** A tree for each procedure, and then that of the main program. */
  List<TreeNode> roots() {
    // Only after a first pass is it known which labels are targets.
    outline();
    return outline();
  }

  private List<TreeNode> outline() {
    List<TreeNode> roots = new ArrayList<>();
    for (ProcedureSymbol procedure : program.procedures()) {
      String parameters =
          procedure.variables().stream()
              .limit(procedure.parameterCount())
              .map(VariableSymbol::name)
              .collect(Collectors.joining(", ", "(", ")"));
      Type result = procedure.result();
      roots.add(
          new TreeNode(
              (result == null ? "procedure " : "function ") + procedure.name() + parameters,
              result == null ? "" : types.of(result),
              statements(procedure.body())));
    }
    roots.add(group("program " + program.main().name(), program.main().body()));
    return roots;
  }

  private TreeNode group(String label, Statement statement) {
    return new TreeNode(label, "", statements(statement));
  }

  private List<TreeNode> statements(Statement statement) {
    List<TreeNode> nodes = new ArrayList<>();
    flatten(statement, nodes);
    return nodes;
  }

  private void flatten(Statement statement, List<TreeNode> nodes) {
    if (statement instanceof Statement.Block block) {
      block.statements().forEach(inner -> flatten(inner, nodes));
    } else if (!(statement instanceof Statement.Mark mark) || targets.contains(mark.label())) {
      nodes.add(statement(statement));
    }
  }

  private TreeNode statement(Statement statement) {
    return switch (statement.kind()) {
      case BLOCK -> group("block", statement);
      case EVALUATE -> expression(((Statement.Evaluate) statement).expression());
      case IF -> choice((Statement.If) statement);
      case WHILE -> loop((Statement.While) statement);
      case REPEAT -> loop((Statement.Repeat) statement);
      case COUNT -> loop((Statement.Count) statement);
      case SWITCH -> select((Statement.Switch) statement);
      case MARK -> TreeNode.of("label " + nameOf(((Statement.Mark) statement).label()));
      case GOTO -> {
        String target = nameOf(((Statement.Goto) statement).label());
        yield TreeNode.of(target.startsWith("L") ? "goto " + target : target);
      }
      case RETURN -> {
        Expression value = ((Statement.Return) statement).value();
        yield value == null ? TreeNode.of("return") : TreeNode.of("return", expression(value));
      }
      case YIELD -> expression(((Statement.Yield) statement).value());
    };
  }

  private TreeNode choice(Statement.If choice) {
    return withOptional(
        TreeNode.of("if", expression(choice.condition()), group("then", choice.then())),
        "else",
        choice.otherwise());
  }

  private TreeNode loop(Statement.While loop) {
    name(loop.exits());
    return withOptional(
        TreeNode.of("while", expression(loop.condition()), group("do", loop.body())),
        "step",
        loop.step());
  }

  private TreeNode loop(Statement.Repeat loop) {
    name(loop.exits());
    return TreeNode.of(
        "repeat", group("do", loop.body()), TreeNode.of("until", expression(loop.until())));
  }

  private TreeNode loop(Statement.Count loop) {
    name(loop.exits());
    return TreeNode.of(
        "for",
        expression(loop.counter()),
        TreeNode.of(loop.up() ? "to" : "downto", expression(loop.limit())),
        group("do", loop.body()));
  }

  private TreeNode withOptional(TreeNode node, String label, Statement part) {
    return part.isEmpty()
        ? node
        : new TreeNode(
            node.label(),
            "",
            Stream.concat(node.children().stream(), Stream.of(group(label, part))).toList());
  }

  private TreeNode select(Statement.Switch select) {
    List<TreeNode> parts = new ArrayList<>(List.of(expression(select.selector())));
    Type type = select.selector().type();
    for (Statement.Case arm : select.cases()) {
      String high =
          arm.low() == arm.high() ? "" : ".." + constant(new Expression.Constant(type, arm.high()));
      parts.add(
          TreeNode.of(
              "case "
                  + constant(new Expression.Constant(type, arm.low()))
                  + high
                  + " -> "
                  + nameOf(arm.target())));
    }
    parts.add(TreeNode.of("else -> " + nameOf(select.otherwise())));
    return new TreeNode("switch", "", parts);
  }

  private TreeNode expression(Expression expression) {
    if (plain && isCheck(expression)) {
      return expression(expression.operands().get(0));
    }
    List<TreeNode> children = new ArrayList<>();
    if (expression instanceof Expression.Sequence sequence) {
      flatten(new Statement.Block(sequence.effects()), children);
    }
    for (Expression operand : expression.operands()) {
      children.add(expression(operand));
    }
    return new TreeNode(
        label(expression), expression.hasValue() ? types.of(expression.type()) : "", children);
  }

  private static boolean isCheck(Expression expression) {
    return (expression instanceof Expression.Unary unary && Operator.of(unary.opcode()).isCheck())
        || (expression instanceof Expression.Binary binary
            && Operator.of(binary.opcode()).isCheck());
  }

  private String label(Expression expression) {
    return switch (expression.kind()) {
      case CONSTANT -> constant((Expression.Constant) expression);
      case DATA -> InstructionPrinter.literal(((Expression.Data) expression).data());
      case LAYOUT -> "type " + types.of(((Expression.Layout) expression).described());
      case NAME -> ((Expression.Name) expression).variable().name();
      case DEREFERENCE -> "dereference";
      case INDEX, ELEMENT -> "index";
      case FIELD -> "field " + ((Expression.Field) expression).field().name();
      case ADDRESS_OF -> "address";
      case OFFSET -> "offset";
      case UNARY -> {
        Expression.Unary unary = (Expression.Unary) expression;
        yield (Operator.of(unary.opcode()).symbol() + " " + Vocabulary.parameters(unary.operand()))
            .strip();
      }
      case BINARY -> Operator.of(((Expression.Binary) expression).opcode()).symbol();
      case SHORT_CIRCUIT -> ((Expression.ShortCircuit) expression).isAnd() ? "and" : "or";
      case CONDITIONAL -> "?:";
      case ASSIGN -> "assign";
      case SEQUENCE -> "sequence";
      case CLOSURE -> "closure " + ((Expression.Closure) expression).procedure().name();
      case CALL -> "call " + ((Expression.Call) expression).procedure().name();
      case CLOSURE_CALL -> "call *";
      case ROUTINE_CALL -> "call " + ((Expression.RoutineCall) expression).routine().mnemonic();
    };
  }

  private static String constant(Expression.Constant constant) {
    String name =
        constant.type() instanceof Type.Enumeration enumeration
            ? enumeration.nameOf(constant.bits())
            : null;
    if (constant.bits() == 0
        && (constant.type() == Type.Scalar.ADDRESS || constant.type() instanceof Type.Pointer)) {
      return "nil";
    }
    return name != null ? name : InstructionPrinter.literal(Literals.of(constant));
  }

  private void name(Statement.Exits exits) {
    labels.put(exits.next(), "continue");
    labels.put(exits.end(), "break");
  }

  private String nameOf(Label label) {
    targets.add(label);
    return labels.computeIfAbsent(label, unused -> "L" + ++labelCount);
  }
}
