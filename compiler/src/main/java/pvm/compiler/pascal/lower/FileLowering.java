package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.routine.ConversionRoutine;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.type.Type;

/** Lowers reading, writing and the other routines on files. Nil stands for a standard file. */
final class FileLowering {
  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final StringLowering strings;
  private final Assignments assignments;
  private final ExpressionLowering expressions;

  FileLowering(
      ProcedureBuilder procedure,
      RuntimeChecks checks,
      StringLowering strings,
      Assignments assignments,
      ExpressionLowering expressions) {
    this.procedure = procedure;
    this.checks = checks;
    this.strings = strings;
    this.assignments = assignments;
    this.expressions = expressions;
  }

  Lowered call(Invocation.OnFile call) {
    Span span = call.span();
    List<Statement> effects = new ArrayList<>();
    List<Expression> arguments = new ArrayList<>();
    arguments.add(address(call.file(), call.movesFile(), effects, span));
    arguments.addAll(expressions.codes(call.arguments()));
    Expression result = new Expression.RoutineCall(call.routine(), arguments, call.type().layout());
    if (call.type() == PascalType.NOTHING) {
      effects.add(procedure.evaluate(result, span));
      return Lowered.effects(guarded(effects, span), span);
    }
    if (!checks.inputAndOutput(span)) {
      result = procedure.saved(result, effects, span);
    }
    return new Lowered(result, call).after(guarded(effects, span));
  }

  /** The standard forbids changing a file while there is a reference to its buffer variable. */
  private Expression address(
      @Nullable Bound file, boolean moves, List<Statement> effects, Span span) {
    if (file == null) {
      return Expressions.NIL;
    }
    Lowered variable = expressions.variable(file, Access.REFER);
    if (!moves || !checks.auditing()) {
      return variable.address();
    }
    Expression address = variable.located(procedure, effects).address();
    effects.add(
        procedure.call(
            span,
            AuditRoutine.CHECK_UNPINNED,
            buffer(address),
            Expressions.integer(variable.type.layout().cells() - 1),
            Expressions.text(
                "a file is changed while a var parameter or a with statement refers to its"
                    + " buffer")));
    return address;
  }

  private static Expression buffer(Expression file) {
    return new Expression.Offset(file, Expressions.integer(1), Type.Scalar.INT64);
  }

  /** Under {@code {$I-}}, a failure of these effects is kept for IOResult. */
  private List<Statement> guarded(List<Statement> effects, Span span) {
    if (!checks.inputAndOutput(span)) {
      effects.add(0, procedure.call(span, FileRoutine.IO_CHECKS, Expressions.FALSE));
      effects.add(procedure.call(span, FileRoutine.IO_CHECKS, Expressions.TRUE));
    }
    return effects;
  }

  /** Each argument becomes a call of a routine for its type, and traps with its own line. */
  Statement read(Step.Read step) {
    Span span = step.span();
    List<Statement> effects = new ArrayList<>();
    Expression file = procedure.once(address(step.file(), true, effects, span), effects, span);
    for (Bound node : step.targets()) {
      Lowered target = expressions.variable(node, Access.WRITE);
      if (step.file() != null
          && step.file().type() instanceof FileType typed
          && typed != FileType.TEXT) {
        effects.add(
            assignments.assign(
                target,
                Lowered.at(
                    Expressions.call(FileRoutine.FETCH, file), typed.element(), target.span)));
      } else {
        readText(file, target, effects);
      }
    }
    if (step.endsLine()) {
      effects.add(procedure.call(span, FileRoutine.READ_LINE, file));
    }
    return new Statement.Block(guarded(effects, span));
  }

  private void readText(Expression file, Lowered target, List<Statement> effects) {
    Span span = target.span;
    if (target.type instanceof StringType string) {
      effects.add(
          procedure.call(
              span,
              FileRoutine.READ_STRING,
              file,
              target.address(),
              Expressions.integer(string.room())));
    } else if (target.type instanceof ArrayType array) {
      StringType room = new StringType((int) Math.min(array.length(), StringType.MAX_CAPACITY));
      Lowered text = new Lowered(procedure.temporary(room.layout()), room, span);
      readText(file, text, effects);
      effects.add(assignments.assign(target, text));
    } else {
      effects.add(assignments.assign(target, readScalar(file, target.type, span)));
    }
  }

  private static Lowered readScalar(Expression file, PascalType wanted, Span span) {
    if (!(wanted instanceof OrdinalType ordinal)) {
      return new Lowered(
          Expressions.call(FileRoutine.READ_REAL, Type.Scalar.REAL, file), RealType.REAL, span);
    }
    if (wanted == OrdinalType.QWORD) {
      return new Lowered(
          Expressions.call(FileRoutine.READ_UNSIGNED, wanted.layout(), file), wanted, span);
    }
    Type layout = ordinal.host().layout();
    Expression value;
    if (layout instanceof Type.Enumeration) {
      value = Expressions.call(FileRoutine.READ_NAME, layout, file, new Expression.Layout(layout));
    } else {
      value =
          Expressions.call(
              ordinal.isInteger() ? FileRoutine.READ_INTEGER : FileRoutine.READ_CHAR, layout, file);
    }
    return new Lowered(value, ordinal.host(), span);
  }

  Statement write(Step.Write step) {
    Span span = step.span();
    List<Statement> effects = new ArrayList<>();
    Expression file = procedure.once(address(step.file(), true, effects, span), effects, span);
    for (Step.Item item : step.items()) {
      if (step.file() != null
          && step.file().type() instanceof FileType typed
          && typed != FileType.TEXT) {
        effects.add(
            assignments.assign(
                Lowered.at(buffer(file), typed.element(), item.span()),
                expressions.value(item.value())));
        effects.add(procedure.call(item.span(), FileRoutine.PUT, file));
      } else {
        effects.add(procedure.evaluate(writeText(file, item), item.span()));
      }
    }
    if (step.endsLine()) {
      effects.add(procedure.call(span, FileRoutine.WRITE_LINE, file));
    }
    return new Statement.Block(guarded(effects, span));
  }

  private Expression writeText(Expression file, Step.Item item) {
    PascalType type = item.value().type();
    List<Expression> arguments = new ArrayList<>(List.of(file));
    if (RealType.isFixed(type)) {
      Lowered text =
          strings.produce(
              ConversionRoutine.FIXED_TEXT,
              StringType.LONG,
              expressions.codes(item.arguments()),
              item.span());
      return Expressions.call(
          FileRoutine.WRITE_STRING, file, text.code, Expressions.integer(FileRoutine.NO_WIDTH));
    }
    if (type instanceof StringType || type instanceof ArrayType || type instanceof SequenceType) {
      Lowered text = expressions.value(item.value());
      Expression width = expressions.code(item.width());
      arguments.addAll(
          type instanceof ArrayType ? strings.run(text) : List.of(strings.reference(text)));
      arguments.add(width);
    } else {
      arguments.addAll(expressions.codes(item.arguments()));
    }
    return new Expression.RoutineCall(writerOf(type), arguments, Type.Scalar.INT64);
  }

  private static FileRoutine writerOf(PascalType type) {
    if (type instanceof StringType || type instanceof SequenceType) {
      return FileRoutine.WRITE_STRING;
    } else if (type instanceof ArrayType) {
      return FileRoutine.WRITE_CHARS;
    } else if (type instanceof RealType) {
      return FileRoutine.WRITE_REAL;
    } else if (TypeRules.isInteger(type)) {
      return type == OrdinalType.QWORD ? FileRoutine.WRITE_UNSIGNED : FileRoutine.WRITE_INTEGER;
    }
    return TypeRules.isChar(type) ? FileRoutine.WRITE_CHAR : FileRoutine.WRITE_NAME;
  }
}
