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
import pvm.compiler.tac.translate.Operands;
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
    if (statement instanceof Statement.Evaluate evaluate) {
      return expression(evaluate.expression());
    } else if (statement instanceof Statement.If choice) {
      return withOptional(
          TreeNode.of("if", expression(choice.condition()), group("then", choice.then())),
          "else",
          choice.otherwise());
    } else if (statement instanceof Statement.While loop) {
      name(loop.exits());
      return withOptional(
          TreeNode.of("while", expression(loop.condition()), group("do", loop.body())),
          "step",
          loop.step());
    } else if (statement instanceof Statement.Repeat loop) {
      name(loop.exits());
      return TreeNode.of(
          "repeat", group("do", loop.body()), TreeNode.of("until", expression(loop.until())));
    } else if (statement instanceof Statement.Count loop) {
      name(loop.exits());
      return TreeNode.of(
          "for",
          expression(loop.counter()),
          TreeNode.of(loop.up() ? "to" : "downto", expression(loop.limit())),
          group("do", loop.body()));
    } else if (statement instanceof Statement.Switch select) {
      return select(select);
    } else if (statement instanceof Statement.Mark mark) {
      return TreeNode.of("label " + nameOf(mark.label()));
    } else if (statement instanceof Statement.Goto jump) {
      String target = nameOf(jump.label());
      return TreeNode.of(target.startsWith("L") ? "goto " + target : target);
    } else if (statement instanceof Statement.Return exit) {
      return exit.value() == null
          ? TreeNode.of("return")
          : TreeNode.of("return", expression(exit.value()));
    }
    return expression(((Statement.Yield) statement).value());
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
      return expression(Operands.of(expression).get(0));
    }
    List<TreeNode> children = new ArrayList<>();
    if (expression instanceof Expression.Sequence sequence) {
      flatten(new Statement.Block(sequence.effects()), children);
    }
    for (Expression operand : Operands.of(expression)) {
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
    if (expression instanceof Expression.Place place) {
      return place(place);
    } else if (expression instanceof Expression.Constant constant) {
      return constant(constant);
    } else if (expression instanceof Expression.Binary binary) {
      return Operator.of(binary.opcode()).symbol();
    } else if (expression instanceof Expression.Unary unary) {
      return (Operator.of(unary.opcode()).symbol() + " " + Vocabulary.parameters(unary.operand()))
          .strip();
    } else if (expression instanceof Expression.Data data) {
      return InstructionPrinter.literal(data.data());
    } else if (expression instanceof Expression.Layout layout) {
      return "type " + types.of(layout.described());
    } else if (expression instanceof Expression.ShortCircuit logic) {
      return logic.isAnd() ? "and" : "or";
    } else if (expression instanceof Expression.Closure closure) {
      return "closure " + closure.procedure().name();
    } else if (expression instanceof Expression.Call call) {
      return "call " + call.procedure().name();
    } else if (expression instanceof Expression.RoutineCall call) {
      return "call " + call.routine().mnemonic();
    } else if (expression instanceof Expression.ClosureCall) {
      return "call *";
    } else if (expression instanceof Expression.AddressOf) {
      return "address";
    } else if (expression instanceof Expression.Offset) {
      return "offset";
    } else if (expression instanceof Expression.Conditional) {
      return "?:";
    }
    return expression instanceof Expression.Assign ? "assign" : "sequence";
  }

  private static String place(Expression.Place place) {
    if (place instanceof Expression.Name name) {
      return name.variable().name();
    } else if (place instanceof Expression.Field field) {
      return "field " + field.field().name();
    }
    return place instanceof Expression.Dereference ? "dereference" : "index";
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
