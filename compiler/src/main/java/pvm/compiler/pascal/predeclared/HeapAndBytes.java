package pvm.compiler.pascal.predeclared;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Folding;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.IndexedType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.RecordType;

/** The heap, and variables as runs of bytes or elements. */
final class HeapAndBytes {
  private HeapAndBytes() {}

  static void define(RoutineTable table) {
    table.procedure("new", HeapAndBytes::create);
    table.procedure("dispose freemem", HeapAndBytes::dispose);
    table.function("getmem", HeapAndBytes::getMemory);
    table.function("assigned", HeapAndBytes::assigned);
    table.function("addr", call -> call.address(call.takes(1).updated(0), Access.REFER));
    table.procedure("fillchar fillbyte", HeapAndBytes::fill);
    table.procedure("fillword filldword fillqword", HeapAndBytes::fillWords);
    table.procedure("move", HeapAndBytes::move);
    table.procedure("pack unpack", HeapAndBytes::pack);
  }

  private static void create(CallSite call) {
    Bound pointer = call.takes(1, Integer.MAX_VALUE).variable(0);
    PascalType target = pointer.type() instanceof PointerType type ? type.target() : null;
    if (target == null) {
      throw call.wrong(pointer, "a pointer to some type");
    }
    call.add(new Step.New(pointer, target, variants(call, target), call.span));
  }

  private static void dispose(CallSite call) {
    Bound pointer =
        call.require(
            call.takes(1, Integer.MAX_VALUE).value(0), PointerType.class::isInstance, "a pointer");
    PascalType target =
        call.name().equals("dispose") ? ((PointerType) pointer.type()).target() : null;
    call.add(
        new Step.Dispose(
            pointer, target, target == null ? List.of() : variants(call, target), call.span));
  }

  /** The variants that the constants in {@code new(p, c1, c2)} name, each within the one before. */
  private static List<Step.Tagged> variants(CallSite call, PascalType target) {
    List<Step.Tagged> variants = new ArrayList<>();
    RecordOf.VariantPart part = target instanceof RecordOf record ? record.variantPart() : null;
    for (Expr label : call.arguments().subList(1, call.count())) {
      if (part == null) {
        throw call.context.error(label.span(), PascalMessage.NO_VARIANT_PART_LEFT);
      }
      Bound value = call.constant(label);
      int variant =
          value.type() instanceof OrdinalType type && type.host() == part.tagType.host()
              ? variantFor(part, value.low())
              : -1;
      if (variant < 0) {
        throw call.context.error(label.span(), PascalMessage.NO_SUCH_VARIANT);
      }
      variants.add(new Step.Tagged(new RecordOf.Choice(part, variant), (Bound.Constant) value));
      part = part.nested.get(variant);
    }
    return List.copyOf(variants);
  }

  private static int variantFor(RecordOf.VariantPart part, long value) {
    for (int variant = 0; variant < part.values.size(); variant++) {
      for (RecordType.TagRange range : part.values.get(variant)) {
        if (value >= range.low() && value <= range.high()) {
          return variant;
        }
      }
    }
    return -1;
  }

  /** No value has more cells than bytes, but for a small set, whose four cells take four bytes. */
  private static Bound getMemory(CallSite call) {
    if (call.takes(1, 2).count() == 1) {
      return call.library(SystemRoutine.NEW, PointerType.ANY, call.integer(0));
    }
    Bound pointer =
        call.require(call.variable(0), PointerType.class::isInstance, "a pointer variable");
    call.assign(pointer, call.library(SystemRoutine.NEW, PointerType.ANY, call.integer(1)));
    return call.nothing();
  }

  private static Bound assigned(CallSite call) {
    Bound value =
        call.require(
            call.takes(1).uncalled(0),
            type ->
                type instanceof PointerType
                    || type instanceof RoutineType
                    || TypeRules.isDynamic(type),
            "a pointer");
    return call.compare(Opcode.NEQ, value, call.nil());
  }

  /** What lies at the address of a variable: an open array stands for its elements. */
  private static PascalType contentOf(Bound variable) {
    return variable.type() instanceof SequenceType open && open.isOpen()
        ? open.element()
        : variable.type();
  }

  private static void fill(CallSite call) {
    Bound target = call.takes(3).variable(0);
    call.run(
        DataRoutine.FILL_BYTES,
        call.address(target, Access.WRITE),
        call.integer(1),
        call.ordinal(2),
        new Bound.TypeValue(contentOf(target), call.span));
  }

  private static void fillWords(CallSite call) {
    Bound target = call.takes(3).variable(0);
    int bytes = call.name().equals("fillword") ? 2 : call.name().equals("filldword") ? 4 : 8;
    PascalType element = contentOf(target);
    while (element instanceof ArrayType array) {
      element = array.element();
    }
    if (!(element instanceof OrdinalType type && type.layout().bytes() == bytes)) {
      throw call.wrong(
          call.typedAt(target, contentOf(target)), "an array of " + bytes + "-byte integers");
    }
    call.run(
        SystemRoutine.FILL,
        call.address(target, Access.WRITE),
        call.integer(1),
        Folding.cut(call.integer(2), type, call.span));
  }

  private static void move(CallSite call) {
    Bound from = call.takes(3).value(0);
    if (!Folding.hasAddress(from)) {
      throw call.wrong(from, "a variable");
    }
    Bound to = call.variable(1);
    call.run(
        DataRoutine.MOVE_BYTES,
        call.address(from, Access.READ),
        call.address(to, Access.WRITE),
        call.integer(2),
        new Bound.TypeValue(contentOf(from), call.span),
        new Bound.TypeValue(contentOf(to), call.span));
  }

  /** {@code pack(a, i, z)} and {@code unpack(z, a, i)}. */
  private static void pack(CallSite call) {
    boolean packs = call.takes(3).name().equals("pack");
    Bound loose = packs ? call.value(0) : call.variable(1);
    Bound tight = packs ? call.variable(2) : call.value(0);
    boolean strict = call.context.has(Dialect.Trait.NAME_EQUIVALENCE);
    if (!(loose.type() instanceof IndexedType a) || (strict && a.isPacked())) {
      throw call.wrong(loose, "an array that is not packed");
    }
    if (!(tight.type() instanceof IndexedType z)
        || (strict && !z.isPacked())
        || !call.context.rules.same(a.element(), z.element())) {
      throw call.wrong(tight, "a packed array of " + a.element());
    }
    Bound start = call.as(packs ? 1 : 2, a.index().host());
    call.conversions.requireAssignable(
        new Designator.Placeholder(a.element(), call.span), z.element(), call.span);
    call.add(new Step.Pack(packs, loose, start, tight, call.span));
  }
}
