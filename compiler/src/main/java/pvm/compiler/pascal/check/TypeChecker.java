package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.message.SourceMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;
import pvm.pcode.verify.Verifier;

/**
 * Turns types as they are written into types. One with an error becomes {@link PascalType#UNKNOWN}.
 */
final class TypeChecker implements TypeSpec.Visitor<PascalType> {
  private record Pending(PointerType pointer, Expr.Name target) {}

  private final Context context;
  private final Resolver names;
  private final ExpressionChecker expressions;
  private final Predicate<Integer> mayShareCell;
  private final List<Pending> pending = new ArrayList<>();

  /** The names that the current type section has yet to define; for a record, with its layout. */
  private final Map<String, @Nullable RecordType> upcoming = new HashMap<>();

  TypeChecker(
      Context context,
      Resolver names,
      ExpressionChecker expressions,
      Predicate<Integer> mayShareCell) {
    this.context = context;
    this.names = names;
    this.expressions = expressions;
    this.mayShareCell = mayShareCell;
  }

  void define(List<Decl.TypeDefinition> definitions) {
    for (Decl.TypeDefinition definition : definitions) {
      upcoming.put(
          definition.name().key(),
          definition.type() instanceof TypeSpec.RecordOf
              ? new RecordType(definition.name().text())
              : null);
    }
    for (Decl.TypeDefinition definition : definitions) {
      Expr.Name name = definition.name();
      RecordType layout = upcoming.get(name.key());
      if (layout != null && definition.type() instanceof TypeSpec.RecordOf spec) {
        RecordOf record = new RecordOf(layout, spec.packed());
        record.christen(name.text());
        names.declare(name, new Symbol.TypeName(record));
        upcoming.remove(name.key());
        defineFields(record, spec);
        checkSize(record, spec.span());
      } else {
        PascalType type = type(definition.type());
        if (type != PascalType.UNKNOWN) {
          type.christen(name.text());
        }
        names.declare(name, new Symbol.TypeName(type));
        upcoming.remove(name.key());
      }
    }
    resolvePointers();
  }

  /** A type outside a type section, where a pointer's target must be known already. */
  PascalType complete(TypeSpec spec) {
    PascalType type = type(spec);
    resolvePointers();
    return type;
  }

  private void resolvePointers() {
    for (Pending waiting : pending) {
      waiting
          .pointer()
          .resolve(type(new TypeSpec.Named(waiting.target(), waiting.target().span())));
    }
    pending.clear();
  }

  PascalType type(TypeSpec spec) {
    try {
      PascalType type = spec.accept(this);
      return checkSize(type, spec.span()) ? type : PascalType.UNKNOWN;
    } catch (Mistake e) {
      return PascalType.UNKNOWN;
    }
  }

  private boolean checkSize(PascalType type, Span span) {
    boolean deep = type.depth() > TypeRules.MAX_DEPTH;
    if (deep || type.layout().cells() > Type.MAX_CELLS) {
      context.error(
          span,
          deep ? SourceMessage.TYPES_TOO_DEEP : SourceMessage.TYPE_TOO_LARGE,
          deep ? TypeRules.MAX_DEPTH : Type.MAX_CELLS);
      return false;
    }
    return true;
  }

  @Override
  public PascalType visit(TypeSpec.Named named) {
    return names.type(named.name());
  }

  @Override
  public PascalType visit(TypeSpec.Array array) {
    if (array.index() == null) {
      return new SequenceType(known(array.element()), false);
    }
    return new ArrayType(
        ordinal(array.index(), "an index"), component(array.element()), array.packed());
  }

  @Override
  public PascalType visit(TypeSpec.Schema schema) {
    return new ConformantType(
        schema.low(),
        schema.high(),
        ordinal(schema.index(), "an index"),
        component(schema.element()),
        schema.packed());
  }

  @Override
  public PascalType visit(TypeSpec.RecordOf spec) {
    RecordOf record = new RecordOf(new RecordType("record"), spec.packed());
    defineFields(record, spec);
    return record;
  }

  private void defineFields(RecordOf record, TypeSpec.RecordOf spec) {
    names.hide(fieldNames(spec.fields()), "field", "record");
    try {
      new RecordChecker(context, expressions, this, mayShareCell, record).define(spec);
    } finally {
      names.reveal();
    }
  }

  private static List<Expr.Name> fieldNames(TypeSpec.FieldList fields) {
    List<Expr.Name> all = new ArrayList<>();
    for (TypeSpec.Section section : fields.sections()) {
      all.addAll(section.names());
    }
    TypeSpec.VariantPart part = fields.variantPart();
    if (part != null) {
      all.addAll(part.tag() == null ? List.of() : List.of(part.tag()));
      for (TypeSpec.Variant variant : part.variants()) {
        all.addAll(fieldNames(variant.fields()));
      }
    }
    return all;
  }

  private PascalType known(TypeSpec spec) {
    return Context.known(type(spec));
  }

  /** A type whose size is needed now. */
  PascalType component(TypeSpec spec) {
    PascalType type = known(spec);
    if (type instanceof RecordOf record && !record.layout().isDefined()) {
      throw context.error(spec.span(), PascalMessage.RECURSIVE_RECORD);
    }
    return type;
  }

  OrdinalType ordinal(TypeSpec spec, String role) {
    if (known(spec) instanceof OrdinalType ordinal) {
      return ordinal;
    }
    throw context.error(spec.span(), PascalMessage.ORDINAL_TYPE_NEEDED, role);
  }

  @Override
  public PascalType visit(TypeSpec.Pointer spec) {
    Expr.Name target = spec.target();
    names.requireVisible(target);
    if (!upcoming.containsKey(target.key())) {
      return new PointerType(names.type(target));
    }
    PointerType pointer = new PointerType();
    RecordType record = upcoming.get(target.key());
    if (record != null) {
      pointer.announce(record);
    }
    pending.add(new Pending(pointer, target));
    return pointer;
  }

  @Override
  public PascalType visit(TypeSpec.Subrange range) {
    Bound from = expressions.constant(range.low());
    Bound to = expressions.constant(range.high());
    if (!(from.type() instanceof OrdinalType first
        && to.type() instanceof OrdinalType second
        && first.host() == second.host())) {
      throw context.error(range.span(), PascalMessage.BOUND_TYPES, from.type(), to.type());
    }
    if (to.type() == OrdinalType.QWORD
        && to.high() < 0
        && (from.low() >= 0 || from.type() == OrdinalType.QWORD)) {
      return OrdinalType.QWORD;
    }
    if (from.low() > to.high()) {
      throw context.error(
          range.span(),
          PascalMessage.BOUNDS_REVERSED,
          first.show(from.low()),
          first.show(to.high()));
    }
    return first.subrange(from.low(), to.high());
  }

  @Override
  public PascalType visit(TypeSpec.Enumeration spec) {
    List<Type.Enumeration.Member> members = new ArrayList<>();
    long next = 0;
    for (TypeSpec.Member member : spec.members()) {
      long value =
          member.value() == null
              ? next
              : integer(member.value(), Integer.MIN_VALUE, Integer.MAX_VALUE);
      members.add(new Type.Enumeration.Member(member.name().text(), value));
      next = value + 1;
    }
    OrdinalType type = OrdinalType.enumeration(new Type.Enumeration(members));
    for (int i = 0; i < members.size(); i++) {
      Expr.Name name = spec.members().get(i).name();
      names.declare(
          name, new Symbol.Constant(new Bound.Constant(members.get(i).value(), type, name.span())));
    }
    return type;
  }

  @Override
  public PascalType visit(TypeSpec.Sized spec) {
    return new StringType((int) integer(spec.capacity(), 1, StringType.MAX_CAPACITY));
  }

  private long integer(Expr expr, long low, long high) {
    Bound value = expressions.constant(expr);
    if (!TypeRules.isInteger(value.type()) || value.low() < low || value.low() > high) {
      throw context.error(expr.span(), PascalMessage.SIZE_OUT_OF_RANGE, low, high);
    }
    return value.low();
  }

  @Override
  public PascalType visit(TypeSpec.SetOf spec) {
    OrdinalType element = ordinal(spec.element(), "a set");
    if (element.low() < 0 || element.high() > Type.SetOf.MAX_ELEMENT) {
      throw context.error(spec.element().span(), PascalMessage.SET_TOO_LARGE);
    }
    return new SetType(element, spec.packed() ? SetType.Packing.PACKED : SetType.Packing.UNPACKED);
  }

  @Override
  public PascalType visit(TypeSpec.FileOf spec) {
    PascalType element = component(spec.element());
    if (element.containsFile()) {
      throw context.error(spec.element().span(), PascalMessage.FILE_OF_FILES);
    }
    if (element.layout().isManaged()) {
      throw context.error(spec.element().span(), PascalMessage.FILE_OF_COUNTED);
    }
    return element == OrdinalType.CHAR && context.has(Dialect.Trait.WEB_FILES)
        ? FileType.TEXT
        : new FileType(element);
  }

  @Override
  public RoutineType visit(TypeSpec.Signature spec) {
    List<Expr.Name> declared = new ArrayList<>();
    for (TypeSpec.Parameters group : spec.parameters()) {
      declared.addAll(group.names());
      for (TypeSpec type = group.type();
          type instanceof TypeSpec.Schema schema;
          type = schema.element()) {
        declared.add(schema.low());
        declared.add(schema.high());
      }
    }
    Set<String> seen = new HashSet<>();
    for (Expr.Name name : declared) {
      if (!seen.add(name.key())) {
        context.error(name.span(), PascalMessage.DUPLICATE_PARAMETER, name.text());
      }
    }
    names.hide(declared, "parameter", "parameter list");
    List<RoutineType.Parameter> parameters = parameters(spec);
    names.reveal();
    if (parameters.size() + declared.size() >= Verifier.MAX_PARAMETERS) {
      throw context.diagnostics.fatal(
          spec.span(), PascalMessage.TOO_MANY_PARAMETERS, Verifier.MAX_PARAMETERS / 2);
    }
    return new RoutineType(parameters, spec.isFunction() ? result(spec) : PascalType.NOTHING);
  }

  private List<RoutineType.Parameter> parameters(TypeSpec.Signature spec) {
    List<RoutineType.Parameter> parameters = new ArrayList<>();
    int section = 0;
    for (TypeSpec.Parameters group : spec.parameters()) {
      PascalType type = parameterType(group);
      for (Expr.Name name : group.names()) {
        parameters.add(
            new RoutineType.Parameter(name, group.mode(), type, section, group.byDefault()));
      }
      section++;
    }
    return parameters;
  }

  private PascalType parameterType(TypeSpec.Parameters group) {
    if (group.type() instanceof TypeSpec.Array array && array.index() == null) {
      PascalType element = type(array.element());
      return element == PascalType.UNKNOWN ? element : new SequenceType(element, true);
    }
    PascalType type = type(group.type());
    if (type.containsFile() && group.mode() == TypeSpec.Mode.VALUE) {
      context.error(group.type().span(), PascalMessage.FILE_BY_VALUE);
    }
    return type;
  }

  private PascalType result(TypeSpec.Signature spec) {
    if (spec.result() == null) {
      context.error(spec.span(), PascalMessage.RESULT_TYPE_MISSING);
      return PascalType.UNKNOWN;
    }
    PascalType type = type(spec.result());
    if (type.containsFile()) {
      context.error(spec.result().span(), PascalMessage.FILE_AS_RESULT);
    }
    if (type.layout().isAggregate()) {
      context.extension(spec.result().span(), "a structured result");
    }
    return type;
  }
}
