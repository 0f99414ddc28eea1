package pvm.compiler.pascal.predeclared;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Context;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.type.Type;

/**
 * One call of read, readln, write or writeln. An error in one argument leaves the others checked.
 */
final class ReadAndWrite {
  private final CallSite call;
  private final Context context;
  private final List<Bound> targets = new ArrayList<>();
  private final List<Step.Item> items = new ArrayList<>();
  private FileType type = FileType.TEXT;

  private ReadAndWrite(CallSite call) {
    this.call = call;
    this.context = call.context;
  }

  static void define(RoutineTable table) {
    table.procedure("read readln write writeln", call -> new ReadAndWrite(call).check());
  }

  private void check() {
    boolean reading = call.name().startsWith("read");
    boolean line = call.name().endsWith("ln");
    Bound first = mayStartWithFile() ? call.value(0) : null;
    Bound file = null;
    if (first != null && first.type() instanceof FileType given) {
      type = given;
      file = first;
      if (line && type != FileType.TEXT) {
        throw call.wrong(first, "a text file");
      }
    } else {
      call.useStandardFile(reading ? "input" : "output");
    }
    int start = file == null ? 0 : 1;
    if (!line && start == call.count()) {
      context.extension(call.span, "'" + call.name() + "' with nothing to " + call.name());
    }
    for (int i = start; i < call.count(); i++) {
      try {
        if (reading) {
          targets.add(readable(call.variable(i)));
        } else {
          items.add(writable(call.arguments().get(i), i == 0 ? first : null));
        }
      } catch (Mistake e) {
        // The call is given up below.
      }
    }
    if (start + targets.size() + items.size() < call.count()) {
      throw new Mistake();
    }
    call.add(
        reading
            ? new Step.Read(file, List.copyOf(targets), line, call.span)
            : new Step.Write(file, List.copyOf(items), line, call.span));
  }

  /** An undeclared name is reported with the other arguments, so that they are checked too. */
  private boolean mayStartWithFile() {
    return call.count() > 0
        && !(call.arguments().get(0) instanceof Expr.Formatted)
        && !(call.isUndeclared(0) && call.count() > 1 && context.has(Dialect.Trait.EXTENSIONS));
  }

  private Bound readable(Bound target) {
    PascalType wanted = target.type();
    if (type != FileType.TEXT) {
      call.conversions.requireAssignable(
          new Designator.Placeholder(type.element(), target.span()), wanted, target.span());
      return target;
    }
    boolean standard =
        wanted instanceof StringType || TypeRules.isNumber(wanted) || TypeRules.isChar(wanted);
    boolean extended =
        context.rules.isCharArray(wanted) || wanted.layout() instanceof Type.Enumeration;
    if (!standard && !(extended && context.has(Dialect.Trait.EXTENSIONS))) {
      throw context.error(target.span(), PascalMessage.UNREADABLE_TYPE, wanted);
    }
    return target;
  }

  private Step.Item writable(Expr argument, @Nullable Bound checked) {
    if (type != FileType.TEXT) {
      Bound value = call.value(argument);
      call.conversions.requireAssignable(value, type.element(), value.span());
      return item(call, argument, value);
    }
    Step.Item item = item(call, argument, checked);
    PascalType given = item.value().type();
    boolean standard =
        context.rules.isText(given) || TypeRules.isNumber(given) || TypeRules.isBoolean(given);
    if (!standard && !(given instanceof OrdinalType && context.has(Dialect.Trait.EXTENSIONS))) {
      throw context.error(item.value().span(), PascalMessage.UNWRITABLE_TYPE, given);
    }
    return item;
  }

  /**
   * An argument of write or str. {@code checked} is its value, if that has been checked already.
   */
  static Step.Item item(CallSite call, Expr argument, @Nullable Bound checked) {
    Bound absent = call.whole(FileRoutine.NO_WIDTH);
    if (!(argument instanceof Expr.Formatted formatted)) {
      return new Step.Item(
          checked != null ? checked : call.value(argument), absent, absent, argument.span());
    }
    Bound value = call.value(formatted.value());
    Bound width =
        call.require(call.value(formatted.width()), TypeRules::isInteger, "an integer width");
    if (formatted.places() == null) {
      return new Step.Item(value, width, absent, argument.span());
    }
    if (!(value.type() instanceof RealType)) {
      throw call.context.error(
          formatted.places().span(), PascalMessage.PLACES_NEED_REAL, value.type());
    }
    Bound places =
        call.require(call.value(formatted.places()), TypeRules::isInteger, "a number of places");
    return new Step.Item(value, width, places, argument.span());
  }
}
