package pvm.compiler.pascal.predeclared;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Checker;
import pvm.compiler.pascal.check.Mistake;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.type.Type;

/**
 * One call of read, readln, write or writeln. Each argument becomes a call of a routine for its
 * type.
 */
final class ReadAndWrite {
  private final CallSite call;
  private final Checker checker;
  private final boolean reading;
  private final boolean line;
  private FileType type = FileType.TEXT;
  private Expression file = Expressions.NIL;

  private ReadAndWrite(CallSite call) {
    this.call = call;
    this.checker = call.checker;
    this.reading = call.name().startsWith("read");
    this.line = call.name().endsWith("ln");
  }

  static void define(Table table) {
    table.special("read readln write writeln", call -> new ReadAndWrite(call).check());
  }

  private Typed check() {
    List<Expr> arguments = call.arguments();
    Typed first =
        arguments.isEmpty()
                || arguments.get(0) instanceof Expr.Formatted
                || isUndeclared(arguments.get(0))
            ? null
            : call.value(0);
    int start = 0;
    if (first != null && first.type instanceof FileType given) {
      type = given;
      file = checker.once(FileHandling.changed(call, first).address(), call.effects, call.span);
      start = 1;
      if (line && type != FileType.TEXT) {
        throw call.wrong(first, "a text file");
      }
    } else {
      checker.useStandardFile(reading ? "input" : "output", call.span);
    }
    if (!line && start == arguments.size()) {
      checker.extension(call.span, "'" + call.name() + "' with nothing to " + call.name());
    }
    boolean sound = true;
    for (int i = start; i < arguments.size(); i++) {
      try {
        if (reading) {
          read(call.variable(i));
        } else {
          write(arguments.get(i), i == 0 ? first : null);
        }
      } catch (Mistake e) {
        sound = false;
      }
    }
    if (!sound) {
      throw new Mistake();
    }
    if (line) {
      call.run(reading ? FileRoutine.READ_LINE : FileRoutine.WRITE_LINE, file);
    }
    return FileHandling.finish(call);
  }

  /** Such a name is reported with the other arguments, so that they are checked too. */
  private boolean isUndeclared(Expr argument) {
    return argument instanceof Expr.Name name
        && checker.find(name) == null
        && call.count() > 1
        && checker.has(Dialect.Trait.EXTENSIONS);
  }

  private void read(Typed target) {
    Span span = target.span;
    PascalType wanted = target.type;
    if (type != FileType.TEXT) {
      call.assign(
          target, Typed.at(Expressions.call(FileRoutine.FETCH, file), type.element(), span));
    } else if (wanted instanceof StringType string) {
      run(
          span,
          Expressions.call(
              FileRoutine.READ_STRING, file, target.address(), Expressions.integer(string.room())));
    } else if (wanted instanceof ArrayType array
        && checker.rules.isCharArray(array)
        && checker.has(Dialect.Trait.EXTENSIONS)) {
      StringType room = new StringType((int) Math.min(array.length(), StringType.MAX_CAPACITY));
      Typed text = Typed.variable(checker.body().temporary(room.layout()), room, span);
      read(text);
      call.assign(target, text);
    } else {
      call.assign(target, scalar(target));
    }
  }

  private Typed scalar(Typed target) {
    PascalType wanted = target.type;
    if (wanted instanceof RealType) {
      return new Typed(
          Expressions.call(FileRoutine.READ_REAL, Type.Scalar.REAL, file), wanted, target.span);
    }
    if (TypeRules.isChar(wanted)) {
      return new Typed(
          Expressions.call(FileRoutine.READ_CHAR, Type.Scalar.CHAR, file),
          OrdinalType.CHAR,
          target.span);
    }
    if (TypeRules.isInteger(wanted)) {
      return new Typed(
          Expressions.call(FileRoutine.READ_INTEGER, file), OrdinalType.INT64, target.span);
    }
    if (wanted instanceof OrdinalType named
        && named.layout() instanceof Type.Enumeration
        && checker.has(Dialect.Trait.EXTENSIONS)) {
      return new Typed(
          Expressions.call(
              FileRoutine.READ_NAME, named.layout(), file, new Expression.Layout(named.layout())),
          named.host(),
          target.span);
    }
    throw checker.error(
        target.span, "a value of the type " + wanted + " cannot be read from a text");
  }

  private void write(Expr argument, @Nullable Typed checked) {
    if (type != FileType.TEXT) {
      Expression buffer = new Expression.Offset(file, Expressions.integer(1), Type.Scalar.INT64);
      call.assign(
          Typed.at(buffer, type.element(), argument.span()), checker.expressions.value(argument));
      run(argument.span(), Expressions.call(FileRoutine.PUT, file));
      return;
    }
    Field field = Field.of(call, argument, checked);
    Typed value = field.value();
    List<Expression> arguments = new ArrayList<>(List.of(file));
    FileRoutine routine = routineFor(value);
    arguments.addAll(
        switch (routine) {
          case WRITE_STRING -> List.of(checker.strings.reference(value), field.width());
          case WRITE_CHARS ->
              Stream.concat(checker.strings.run(value).stream(), Stream.of(field.width())).toList();
          default -> field.arguments();
        });
    run(argument.span(), new Expression.RoutineCall(routine, arguments, Type.Scalar.INT64));
  }

  private FileRoutine routineFor(Typed value) {
    PascalType given = value.type;
    if (given instanceof StringType) {
      return FileRoutine.WRITE_STRING;
    }
    if (given instanceof RealType) {
      return FileRoutine.WRITE_REAL;
    }
    if (checker.rules.isCharArray(given)) {
      return FileRoutine.WRITE_CHARS;
    }
    if (TypeRules.isChar(given)) {
      return FileRoutine.WRITE_CHAR;
    }
    if (TypeRules.isInteger(given)) {
      return given == OrdinalType.QWORD ? FileRoutine.WRITE_UNSIGNED : FileRoutine.WRITE_INTEGER;
    }
    if (TypeRules.isBoolean(given)
        || (given instanceof OrdinalType && checker.has(Dialect.Trait.EXTENSIONS))) {
      return FileRoutine.WRITE_NAME;
    }
    throw checker.error(
        value.span, "a value of the type " + given + " cannot be written to a text");
  }

  /** An argument on a later line traps with that line. */
  private void run(Span argument, Expression effect) {
    call.effects.add(checker.evaluate(effect, argument));
  }
}
