package pvm.compiler.c.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.parse.Numeral;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Operand;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.type.Type;

/** Checks an expression for its value, for its effect, or as a condition. */
final class ExpressionChecker {
  /** What the context wants of an expression. */
  private enum Use {
    VALUE,
    ADDRESS,
    EFFECT,
    /** Only whether it is zero. */
    CONDITION
  }

  private final Unit unit;
  private int depth;

  ExpressionChecker(Unit unit) {
    this.unit = unit;
  }

  /** An expression as it is: an array has not yet become a pointer. */
  Value check(Expr expression) {
    return check(expression, Use.VALUE);
  }

  Value read(Expr expression) {
    return unit.conversions.read(check(expression));
  }

  Statement effect(Expr expression) {
    return unit.evaluate(check(expression, Use.EFFECT).discarded(), expression.span());
  }

  Expression condition(Expr expression) {
    return unit.conversions.condition(check(expression, Use.CONDITION));
  }

  /** An expression that must be an integer; {@code what} names it in a message. */
  Value integer(Expr expression, String what) {
    Value value = read(expression);
    if (!value.type().isInteger()) {
      throw unit.reject(
          value.span(), what + " must be an integer, but this is " + value.type().describe());
    }
    return value;
  }

  long constant(Expr expression, String what) {
    Expression code = integer(expression, what).code();
    if (code instanceof Expression.Constant constant) {
      return constant.bits();
    }
    throw notConstant(code, expression.span(), what);
  }

  /** Reports that something is not a constant, or why its constant operands gave none. */
  Rejection notConstant(Expression code, Span span, String what) {
    try {
      fold(code);
    } catch (Trap trap) {
      return unit.reject(span, Operator.inWordsOfC(trap));
    }
    return unit.reject(span, what + " must be a constant");
  }

  private static void fold(Expression code) {
    if (code instanceof Expression.Binary binary) {
      fold(binary.left());
      fold(binary.right());
      if (binary.left() instanceof Expression.Constant a
          && binary.right() instanceof Expression.Constant b) {
        Operations.binary(binary.opcode(), a.bits(), b.bits());
      }
    } else if (code instanceof Expression.Unary unary) {
      fold(unary.value());
      if (unary.value() instanceof Expression.Constant a) {
        Operations.unary(unary.opcode(), unary.operand(), a.bits());
      }
    }
  }

  private Value check(Expr expression, Use use) {
    // The parser reads a chain of operators in a loop, so its length shows only here.
    if (depth == TokenStream.MAX_NESTING) {
      throw unit.diagnostics.fatal(
          expression.span(),
          "this is nested or chained more than " + TokenStream.MAX_NESTING + " deep",
          "");
    }
    depth++;
    try {
      return dispatch(expression, use);
    } finally {
      depth--;
    }
  }

  private Value dispatch(Expr expression, Use use) {
    Span span = expression.span();
    if (expression instanceof Expr.Name name) {
      return name(name, use);
    } else if (expression instanceof Expr.Literal literal) {
      return literal(literal.token());
    } else if (expression instanceof Expr.Binary binary) {
      return binary(binary, use);
    } else if (expression instanceof Expr.Unary unary) {
      return unary(unary, use);
    } else if (expression instanceof Expr.Assign assignment) {
      return unit.assignments.assign(assignment, use != Use.EFFECT);
    } else if (expression instanceof Expr.Step step) {
      return unit.assignments.step(step, use != Use.EFFECT);
    } else if (expression instanceof Expr.Index index) {
      return index(index, use);
    } else if (expression instanceof Expr.Member member) {
      return unit.pointers.member(check(member.struct()), member);
    } else if (expression instanceof Expr.Call call) {
      return unit.calls.check(call);
    } else if (expression instanceof Expr.Conditional choice) {
      return conditional(choice, use);
    } else if (expression instanceof Expr.CompoundLiteral literal) {
      return unit.declarations.compoundLiteral(literal);
    } else if (expression instanceof Expr.SizeOfValue size) {
      return sizeOf(check(size.operand()).type(), span);
    }
    List<Statement> lengths = new ArrayList<>();
    if (expression instanceof Expr.Cast cast) {
      CType type = unit.types.resolve(cast.type(), lengths).type();
      return unit.conversions
          .cast(check(cast.operand(), type == Basic.VOID ? Use.EFFECT : Use.VALUE), type, span)
          .after(lengths);
    }
    return sizeOf(unit.types.resolve(((Expr.SizeOfType) expression).type(), lengths).type(), span)
        .after(lengths);
  }

  private Value name(Expr.Name name, Use use) {
    Span span = name.span();
    Symbol symbol = unit.scope.find(name.name());
    if (symbol == null && name.name().equals("__func__")) {
      return string(unit.frame.name, span);
    }
    if (symbol == null) {
      symbol = unit.declarations.undeclared(name);
    }
    if (symbol instanceof Symbol.Variable variable) {
      variable.firstUse = variable.firstUse == null ? span : variable.firstUse;
      return variable.known != null && use != Use.ADDRESS
          ? Value.of(variable.known, variable.type, span)
          : Value.at(variable.place, variable.type, variable.readOnly, span);
    } else if (symbol instanceof Symbol.Constant constant) {
      return Value.constant(constant.bits(), constant.type(), span);
    } else if (symbol instanceof Symbol.Faulty) {
      throw new Rejection();
    } else if (symbol instanceof Symbol.Alias) {
      throw unit.reject(span, "'" + name.name() + "' is a type, not a value");
    }
    throw unit.reject(
        span,
        "'" + name.name() + "' is a function, and function pointers are not supported",
        "to call it, write " + name.name() + "(...)");
  }

  private Value index(Expr.Index index, Use use) {
    if (unit.fragment
        && index.array() instanceof Expr.Name name
        && unit.scope.find(name.name()) == null) {
      throw unit.reject(
          name.span(),
          "unknown array '" + name.name() + "'",
          "declare it first, as in int " + name.name() + "[10];");
    }
    Value left = check(index.array());
    Value right = check(index.index());
    boolean swapped =
        left.type().isInteger()
            && (right.type() instanceof CType.Array || right.type() instanceof CType.Pointer);
    return unit.pointers.element(
        swapped ? right : left, swapped ? left : right, use == Use.ADDRESS, index.span());
  }

  private Value literal(Token token) {
    if (token.kind() == Token.Kind.STRING) {
      return string(token.text(), token.span());
    }
    Numeral numeral = Numeral.of(token, unit.diagnostics);
    if (numeral == null) {
      throw new Rejection();
    }
    Type layout =
        token.kind() == Token.Kind.CHARACTER && numeral.bits() == (byte) numeral.bits()
            ? Type.Scalar.CHAR
            : numeral.type().layout();
    return Value.of(new Expression.Constant(layout, numeral.bits()), numeral.type(), token.span());
  }

  /** A string of the machine has its length before it, and its characters have no sign. */
  private static Value string(String bytes, Span span) {
    List<Long> cells = new ArrayList<>();
    boolean ascii = true;
    for (byte character : (bytes + '\0').getBytes(ISO_8859_1)) {
      cells.add((long) character);
      ascii &= character >= 0;
    }
    Expression address =
        ascii
            ? new Expression.Offset(
                Expressions.text(bytes), Expressions.integer(1), Type.Scalar.CHAR)
            : new Expression.Data(new Operand.Cells(cells));
    CType type = CType.Array.of(Basic.CHAR, cells.size());
    return Value.at(new Expression.Dereference(address, type.layout()), type, false, span);
  }

  private Value sizeOf(CType type, Span span) {
    unit.types.requireComplete(type, span);
    return Value.of(Sizes.bytes(type), Basic.SIZE, span).counting(type);
  }

  private Value unary(Expr.Unary unary, Use use) {
    Span span = unary.span();
    return switch (unary.operator()) {
      case "&" -> unit.pointers.addressOf(check(unary.operand(), Use.ADDRESS), span);
      case "*" -> unit.pointers.dereference(check(unary.operand()), use == Use.ADDRESS, span);
      case "!" -> Value.of(Expressions.not(condition(unary.operand())), Basic.INT, span);
      default -> unit.arithmetic.unary(unary.operator(), read(unary.operand()), span);
    };
  }

  private Value binary(Expr.Binary binary, Use use) {
    Token operator = binary.operator();
    Span span = binary.span();
    if (operator.is(",")) {
      Statement first = effect(binary.left());
      Value second = check(binary.right(), use == Use.ADDRESS ? Use.VALUE : use);
      second = second.type() == Basic.VOID ? second : unit.conversions.read(second);
      return Value.of(second.code(), second.type(), span).after(List.of(first));
    }
    if (operator.is("&&") || operator.is("||")) {
      Expression left = condition(binary.left());
      Expression right =
          use == Use.CONDITION
              ? condition(binary.right())
              : unit.conversions.truth(check(binary.right()));
      if (left instanceof Expression.Constant constant) {
        left = constant.bits() == 0 ? Expressions.FALSE : Expressions.TRUE;
      }
      return Value.of(Expressions.shortCircuit(operator.is("&&"), left, right), Basic.INT, span);
    }
    return unit.arithmetic.binary(
        Operator.of(operator.text()),
        read(binary.left()),
        read(binary.right()),
        operator.span(),
        span);
  }

  private Value conditional(Expr.Conditional choice, Use use) {
    Span span = choice.span();
    Expression condition = condition(choice.condition());
    Value then = check(choice.then(), use == Use.EFFECT ? use : Use.VALUE);
    Value otherwise = check(choice.otherwise(), use == Use.EFFECT ? use : Use.VALUE);
    if (use == Use.EFFECT || then.type() == Basic.VOID || otherwise.type() == Basic.VOID) {
      Statement either =
          new Statement.If(
              condition,
              unit.evaluate(then.discarded(), then.span()),
              unit.evaluate(otherwise.discarded(), otherwise.span()),
              unit.lineOf(span));
      return Value.of(Expressions.FALSE, Basic.VOID, span).after(List.of(either));
    }
    then = unit.conversions.read(then);
    otherwise = unit.conversions.read(otherwise);
    CType type = meeting(then, otherwise);
    Expression first = unit.conversions.assigned(then, type, "this side of ':'");
    Expression second = unit.conversions.assigned(otherwise, type, "this side of ':'");
    if (condition instanceof Expression.Constant constant) {
      return Value.of(constant.bits() != 0 ? first : second, type, span);
    }
    if (type instanceof StructType) {
      return Value.of(
          new Expression.Dereference(
              new Expression.Conditional(condition, then.discarded(), otherwise.discarded()),
              type.layout()),
          type,
          span);
    }
    return Value.of(new Expression.Conditional(condition, first, second), type, span);
  }

  /** The type of a choice between two values. */
  private CType meeting(Value then, Value otherwise) {
    Basic one = then.type().number();
    Basic other = otherwise.type().number();
    if (one != null && other != null) {
      return unit.arithmetic.supported(
          one.meeting(other), one == Basic.UNSIGNED ? then : otherwise);
    }
    boolean second =
        otherwise.type() instanceof CType.Pointer
            && (then.isNull() || (otherwise.type().isVoidPointer() && !otherwise.isNull()));
    return second ? otherwise.type() : then.type();
  }
}
