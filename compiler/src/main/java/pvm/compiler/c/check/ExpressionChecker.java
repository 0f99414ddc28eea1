package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.bound.ArrayLength;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.bound.InitialValue;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.library.Headers;
import pvm.compiler.c.parse.Numeral;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Initializer;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.Qualified;
import pvm.compiler.message.CMessage;
import pvm.compiler.message.SourceMessage;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;

/** Checks the expressions of one function. */
final class ExpressionChecker implements Expr.Visitor<Bound> {
  private final Context context;
  private final Resolver names;
  private final Linkage linkage;
  private final FunctionState function;
  private final Conversions conversions;
  private final Operators operators;
  private final Designators designators;
  private final TypeResolver types;
  private final AssignmentChecker assignments;
  private final CallChecker calls;
  private int depth;

  ExpressionChecker(Context context, Resolver names, Linkage linkage, FunctionState function) {
    this.context = context;
    this.names = names;
    this.linkage = linkage;
    this.function = function;
    this.conversions = new Conversions(context);
    this.operators = new Operators(context);
    this.designators = new Designators(context, conversions);
    this.types = new TypeResolver(context, names, this);
    this.assignments = new AssignmentChecker(context, this, conversions, operators);
    this.calls =
        new CallChecker(
            context, new Headings(context, names, linkage, types), function, this, conversions);
  }

  /** An expression as it is: an array has not yet become a pointer. */
  Bound check(Expr expression) {
    return check(expression, false);
  }

  /** An expression whose value is not used. The two sides of a {@code ?:} in it need not agree. */
  Bound discarded(Expr expression) {
    return check(expression, true);
  }

  private Bound check(Expr expression, boolean discarded) {
    // The parser reads a chain of operators in a loop, so its length shows only here.
    if (depth == TokenStream.MAX_NESTING) {
      throw context.diagnostics.fatal(
          expression.span(), SourceMessage.NESTED_TOO_DEEP, TokenStream.MAX_NESTING);
    }
    depth++;
    try {
      if (discarded && expression instanceof Expr.Conditional choice) {
        return conditional(choice, true);
      }
      return discarded && expression instanceof Expr.Binary comma && comma.operator().is(",")
          ? comma(comma, true)
          : expression.accept(this);
    } finally {
      depth--;
    }
  }

  Bound read(Expr expression) {
    return conversions.read(check(expression));
  }

  Bound condition(Expr expression) {
    return conversions.condition(check(expression));
  }

  /** An expression that must be an integer; {@code what} names it in a message. */
  Bound integer(Expr expression, String what) {
    Bound value = read(expression);
    if (!value.type().isInteger()) {
      throw context.error(value.span(), CMessage.INTEGER_NEEDED, what, value.type().describe());
    }
    return value;
  }

  long constant(Expr expression, String what) {
    Bound value = integer(expression, what);
    Long bits = context.folding.valueOf(value);
    if (bits == null) {
      throw context.notConstant(value, what);
    }
    return bits;
  }

  /** Checks the initializer of a variable with this type. */
  InitializerChecker initializer(CType type, Initializer given, Span span) {
    if (!(type instanceof CType.Array)) {
      context.requireComplete(type, span);
    }
    return new InitializerChecker(context, this, conversions, designators, type, given);
  }

  @Override
  public Bound visit(Expr.Literal literal) {
    Token token = literal.token();
    if (token.kind() == Token.Kind.STRING) {
      return new Bound.Text(token.text(), token.span());
    }
    Numeral numeral = Numeral.of(token, context.diagnostics);
    if (numeral == null) {
      throw new Mistake();
    }
    boolean isCharacter =
        token.kind() == Token.Kind.CHARACTER && numeral.bits() == (byte) numeral.bits();
    return new Bound.Constant(numeral.bits(), numeral.type(), isCharacter, token.span());
  }

  @Override
  public Bound visit(Expr.Name name) {
    Span span = name.span();
    Symbol symbol = names.find(name.name());
    if (symbol == null && name.name().equals("__func__")) {
      return new Bound.Text(function.name, span);
    }
    if (symbol == null) {
      symbol = undeclared(name);
    }
    if (symbol instanceof Symbol.Variable variable) {
      linkage.noteUse(variable, span);
      return new Bound.Variable(variable, span);
    } else if (symbol instanceof Symbol.Constant constant) {
      return new Bound.Constant(constant.bits(), constant.type(), false, span);
    } else if (symbol instanceof Symbol.Faulty) {
      throw new Mistake();
    } else if (symbol instanceof Symbol.Alias) {
      throw context.error(span, SourceMessage.TYPE_AS_VALUE, name.name());
    }
    throw context.error(span, CMessage.FUNCTION_AS_VALUE, name.name());
  }

  /** In a fragment, a name that nothing declares becomes a global int. */
  private Symbol undeclared(Expr.Name name) {
    if (!context.declaresByUse
        || Headers.refusalOf(name.name()) != null
        || linkage.symbols.containsKey(name.name())) {
      throw names.unknown(name, SourceMessage.UNKNOWN_NAME);
    }
    Symbol.Variable variable =
        function.newVariable(name.name(), new Qualified(Basic.INT, false), true, name.span());
    names.file.put(name.name(), variable);
    linkage.symbols.put(name.name(), variable);
    linkage.undeclared.add(variable);
    return variable;
  }

  @Override
  public Bound visit(Expr.Unary unary) {
    Span span = unary.span();
    return switch (unary.operator()) {
      case "&" -> designators.addressOf(check(unary.operand()), span);
      case "*" -> designators.dereference(check(unary.operand()), span);
      case "!" ->
          new Bound.Unary(Bound.UnaryOperator.NOT, condition(unary.operand()), Basic.INT, span);
      default -> operators.unary(unary.operator(), read(unary.operand()), span);
    };
  }

  @Override
  public Bound visit(Expr.Step step) {
    return assignments.step(step);
  }

  @Override
  public Bound visit(Expr.Binary binary) {
    Token operator = binary.operator();
    if (operator.is(",")) {
      return comma(binary, false);
    }
    if (operator.is("&&") || operator.is("||")) {
      return new Bound.Logical(
          operator.is("&&"), condition(binary.left()), condition(binary.right()), binary.span());
    }
    return operators.binary(
        Operator.of(operator.text()),
        read(binary.left()),
        read(binary.right()),
        operator.span(),
        binary.span());
  }

  private Bound comma(Expr.Binary comma, boolean discarded) {
    Bound first = discarded(comma.left());
    Bound given = check(comma.right(), discarded);
    Bound second = given.type() == Basic.VOID ? given : conversions.read(given);
    return new Bound.Comma(first, second, second.type(), comma.span());
  }

  @Override
  public Bound visit(Expr.Assign assignment) {
    return assignments.assign(assignment);
  }

  @Override
  public Bound visit(Expr.Conditional choice) {
    return conditional(choice, false);
  }

  private Bound conditional(Expr.Conditional choice, boolean discarded) {
    Bound condition = condition(choice.condition());
    Bound then = check(choice.then(), discarded);
    Bound otherwise = check(choice.otherwise(), discarded);
    if (discarded || then.type() == Basic.VOID || otherwise.type() == Basic.VOID) {
      return new Bound.Conditional(condition, then, otherwise, Basic.VOID, choice.span());
    }
    then = conversions.read(then);
    otherwise = conversions.read(otherwise);
    CType type = operators.ofChoice(then, otherwise);
    return new Bound.Conditional(
        condition,
        conversions.assigned(then, type, "this side of ':'"),
        conversions.assigned(otherwise, type, "this side of ':'"),
        type,
        choice.span());
  }

  @Override
  public Bound visit(Expr.Cast cast) {
    List<ArrayLength> lengths = new ArrayList<>();
    CType type = types.resolve(cast.type(), lengths).type();
    return after(
        lengths, conversions.cast(check(cast.operand(), type == Basic.VOID), type, cast.span()));
  }

  @Override
  public Bound visit(Expr.CompoundLiteral literal) {
    Span span = literal.span();
    List<ArrayLength> lengths = new ArrayList<>();
    Qualified declared = types.resolve(literal.type(), lengths);
    InitializerChecker initializer = initializer(declared.type(), literal.values(), span);
    Symbol.Variable variable =
        function.newVariable(
            "$literal",
            new Qualified(initializer.type(), declared.readOnly()),
            names.atFileScope(),
            span);
    InitialValue value = initializer.value();
    boolean atStart = names.atFileScope() && !context.isFragment;
    if (atStart) {
      new StaticValues(context).require(value);
    }
    return new Bound.CompoundLiteral(variable, List.copyOf(lengths), value, atStart, span);
  }

  @Override
  public Bound visit(Expr.SizeOfValue size) {
    return sizeOf(check(size.operand()).type(), size.span());
  }

  @Override
  public Bound visit(Expr.SizeOfType size) {
    List<ArrayLength> lengths = new ArrayList<>();
    Bound value = sizeOf(types.resolve(size.type(), lengths).type(), size.span());
    return after(lengths, value);
  }

  private Bound sizeOf(CType type, Span span) {
    context.requireComplete(type, span);
    return new Bound.SizeOf(type, span);
  }

  private static Bound after(List<ArrayLength> lengths, Bound value) {
    return lengths.isEmpty()
        ? value
        : new Bound.WithLengths(List.copyOf(lengths), value, value.type(), value.span());
  }

  @Override
  public Bound visit(Expr.Index index) {
    if (context.declaresByUse
        && index.array() instanceof Expr.Name name
        && names.find(name.name()) == null) {
      throw context.error(name.span(), CMessage.UNKNOWN_ARRAY, name.name());
    }
    Bound left = check(index.array());
    Bound right = check(index.index());
    boolean swapped =
        left.type().isInteger()
            && (right.type() instanceof CType.Array || right.type() instanceof CType.Pointer);
    return designators.element(swapped ? right : left, swapped ? left : right, index.span());
  }

  @Override
  public Bound visit(Expr.Member member) {
    return designators.member(check(member.struct()), member);
  }

  @Override
  public Bound visit(Expr.Call call) {
    return calls.check(call);
  }
}
