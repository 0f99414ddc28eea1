package pvm.compiler.pascal.predeclared;

import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Checker;
import pvm.compiler.pascal.check.Designators;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** The heap, and variables as runs of bytes or elements. */
final class HeapAndBytes {
  private HeapAndBytes() {}

  static void define(Table table) {
    table.special("new", HeapAndBytes::create);
    table.special("dispose freemem", HeapAndBytes::dispose);
    table.special("getmem", HeapAndBytes::getMemory);
    table.special("assigned", HeapAndBytes::assigned);
    table.special(
        "addr",
        call ->
            call.result(
                place(call.takes(1), 0, Designators.Intent.REFER).address(), PointerType.ANY));
    table.special("fillchar fillbyte", HeapAndBytes::fill);
    table.special("fillword filldword fillqword", HeapAndBytes::fillWords);
    table.special("move", HeapAndBytes::move);
    table.special("pack unpack", HeapAndBytes::pack);
  }

  private static PascalType targetOf(CallSite call, Typed pointer) {
    PascalType target = pointer.type instanceof PointerType type ? type.target() : null;
    if (target == null) {
      throw call.wrong(pointer, "a pointer to some type");
    }
    return target;
  }

  private static Typed create(CallSite call) {
    Typed pointer = call.takes(1, Integer.MAX_VALUE).variable(0);
    PascalType target = targetOf(call, pointer);
    Expression block =
        Expressions.call(
            SystemRoutine.NEW, pointer.type.layout(), Expressions.integer(target.layout().cells()));
    if (call.count() > 1) {
      block = call.checker.saved(block, call.effects, call.span);
      call.effects.addAll(
          call.checker.variants.choose(
              Typed.at(block, target, call.span),
              call.arguments().subList(1, call.count()),
              true,
              call.span));
    }
    call.run(new Expression.Assign(pointer.place(), block));
    return call.done();
  }

  private static Typed dispose(CallSite call) {
    Checker checker = call.checker;
    Typed pointer =
        call.require(
            call.takes(1, Integer.MAX_VALUE).value(0), PointerType.class::isInstance, "a pointer");
    PascalType target = ((PointerType) pointer.type).target();
    boolean involved =
        target != null
            && call.name().equals("dispose")
            && (target.layout().isManaged() || checker.auditing() || call.count() > 1);
    Expression address =
        involved ? checker.saved(pointer.code, call.effects, call.span) : pointer.code;
    if (target != null && involved) {
      if (checker.auditing()) {
        call.run(AuditRoutine.CHECK_CHOICES, address, Expressions.integer(call.count() - 1L));
      }
      call.effects.addAll(
          checker.variants.choose(
              Typed.at(address, target, call.span),
              call.arguments().subList(1, call.count()),
              false,
              call.span));
      if (target.layout().isManaged()) {
        call.run(
            DataRoutine.RELEASE,
            Expressions.checkPointer(address),
            new Expression.Layout(target.layout()));
      }
      if (checker.auditing()) {
        call.run(AuditRoutine.FORGET_CHOICES, address);
        call.run(
            AuditRoutine.CHECK_UNPINNED,
            address,
            Expressions.integer(target.layout().cells()),
            Expressions.text(
                "a variable is disposed while a var parameter or a with statement refers to it"));
      }
    }
    if (checker.has(Dialect.Trait.STANDARD_ERRORS)) {
      call.run(SystemRoutine.DISPOSE, address);
    } else {
      // Free Pascal lets a program dispose of nil.
      Expression once = checker.once(address, call.effects, call.span);
      call.effects.add(
          checker.when(
              Expressions.compare(Opcode.NEQ, once, Expressions.NIL),
              checker.evaluate(Expressions.call(SystemRoutine.DISPOSE, once), call.span),
              call.span));
    }
    return call.done();
  }

  /** No value has more cells than bytes, but for a small set, whose four cells take four bytes. */
  private static Typed getMemory(CallSite call) {
    if (call.takes(1, 2).count() == 1) {
      return call.result(
          Expressions.call(SystemRoutine.NEW, Type.Scalar.ADDRESS, call.integer(0)),
          PointerType.ANY);
    }
    Typed pointer =
        call.require(call.variable(0), PointerType.class::isInstance, "a pointer variable");
    call.run(
        new Expression.Assign(
            pointer.place(),
            Expressions.call(SystemRoutine.NEW, Type.Scalar.ADDRESS, call.integer(1))));
    return call.done();
  }

  private static Typed assigned(CallSite call) {
    Typed value =
        call.checker.designators.base(call.takes(1).arguments().get(0), Designators.Intent.READ);
    call.require(
        value,
        type ->
            type instanceof PointerType || type instanceof RoutineType || TypeRules.isDynamic(type),
        "a pointer");
    return call.result(
        Expressions.compare(Opcode.NEQ, value.code, Expressions.NIL), OrdinalType.BOOLEAN);
  }

  /** A variable of any type; an open array stands for its elements. */
  private static Typed place(CallSite call, int index, Designators.Intent intent) {
    Expr argument = call.arguments().get(index);
    Typed given =
        intent == Designators.Intent.READ
            ? call.value(index)
            : call.checker.expressions.variable(argument, intent);
    Typed variable = given.addressable();
    if (variable.type instanceof SequenceType open && open.isOpen()) {
      return Typed.at(variable.code, open.element(), variable.span);
    }
    if (!(variable.code instanceof Expression.Place)) {
      throw call.wrong(variable, "a variable");
    }
    return variable;
  }

  private static Typed fill(CallSite call) {
    Typed target = place(call.takes(3), 0, Designators.Intent.WRITE);
    call.run(
        DataRoutine.FILL_BYTES,
        target.address(),
        call.integer(1),
        call.ordinal(2).code,
        new Expression.Layout(target.type.layout()));
    return call.done();
  }

  private static Typed fillWords(CallSite call) {
    Typed target = place(call.takes(3), 0, Designators.Intent.WRITE);
    int bytes = call.name().equals("fillword") ? 2 : call.name().equals("filldword") ? 4 : 8;
    PascalType element = target.type;
    while (element instanceof ArrayType array) {
      element = array.element();
    }
    if (!(element instanceof OrdinalType type && type.layout().bytes() == bytes)) {
      throw call.wrong(target, "an array of " + bytes + "-byte integers");
    }
    call.run(
        SystemRoutine.FILL,
        target.address(),
        call.integer(1),
        Expressions.wrap(call.integer(2), type.storage()));
    return call.done();
  }

  private static Typed move(CallSite call) {
    Typed from = place(call.takes(3), 0, Designators.Intent.READ);
    Typed to = place(call, 1, Designators.Intent.WRITE);
    call.run(
        DataRoutine.MOVE_BYTES,
        from.address(),
        to.address(),
        call.integer(2),
        new Expression.Layout(from.type.layout()),
        new Expression.Layout(to.type.layout()));
    return call.done();
  }

  /**
   * {@code pack(a, i, z)} and {@code unpack(z, a, i)}. Element by element, so that each counts as
   * read.
   */
  private static Typed pack(CallSite call) {
    Checker checker = call.takes(3).checker;
    boolean packing = call.name().equals("pack");
    Typed loose = checker.located(packing ? call.value(0) : call.variable(1), call.effects);
    Typed tight = checker.located(packing ? call.variable(2) : call.value(0), call.effects);
    boolean strict = checker.has(Dialect.Trait.NAME_EQUIVALENCE);
    if (!(loose.type instanceof ArrayType a) || (strict && a.isPacked())) {
      throw call.wrong(loose, "an array that is not packed");
    }
    if (!(tight.type instanceof ArrayType z)
        || (strict && !z.isPacked())
        || !checker.rules.same(a.element(), z.element())) {
      throw call.wrong(tight, "a packed array of " + a.element());
    }
    Expression start =
        checker.saved(
            Expressions.checkIndex(
                call.as(packing ? 1 : 2, a.index().host()), a.index().low(), a.index().high()),
            call.effects,
            call.span);
    Expression.Place offset = checker.body().temporary(Type.Scalar.INT64);
    Expression last = Expressions.integer(z.length() - 1);
    call.run(
        Expressions.checkIndex(
            Expressions.binary(Opcode.ADI, start, last, Type.Scalar.INT64),
            a.index().low(),
            a.index().high()));
    Typed inLoose =
        Typed.variable(
            new Expression.Index(
                loose.place(),
                Expressions.binary(Opcode.ADI, start, offset, Type.Scalar.INT64),
                a.index().low(),
                a.element().layout()),
            a.element(),
            call.span);
    Typed inTight =
        Typed.variable(
            new Expression.Index(tight.place(), offset, 0, z.element().layout()),
            z.element(),
            call.span);
    call.run(new Expression.Assign(offset, Expressions.integer(0)));
    Statement copy =
        checker.assignments.assign(packing ? inTight : inLoose, packing ? inLoose : inTight);
    call.effects.add(
        new Statement.Count(
            offset,
            last,
            true,
            copy,
            new Statement.Exits(checker.body().exit().owner()),
            checker.line(call.span)));
    return call.done();
  }
}
