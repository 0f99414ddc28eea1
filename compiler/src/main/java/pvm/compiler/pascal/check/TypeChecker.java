package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.ArrayType;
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
import pvm.compiler.source.Span;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;
import pvm.pcode.verify.Verifier;

/**
 * Turns types as they are written into types. One with an error becomes {@link PascalType#UNKNOWN}.
 */
final class TypeChecker {
  private record Pending(PointerType pointer, Expr.Name target) {}

  private final Checker checker;
  private final List<Pending> pending = new ArrayList<>();

  /** The names that the current type section has yet to define; for a record, with its layout. */
  private final Map<String, @Nullable RecordType> upcoming = new HashMap<>();

  TypeChecker(Checker checker) {
    this.checker = checker;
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
        checker.declare(name, new Symbol.TypeName(record));
        upcoming.remove(name.key());
        new RecordChecker(checker, record).define(spec);
        checkSize(record, spec.span());
      } else {
        PascalType type = type(definition.type());
        if (type != PascalType.UNKNOWN) {
          type.christen(name.text());
        }
        checker.declare(name, new Symbol.TypeName(type));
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
      PascalType type = construct(spec);
      return checkSize(type, spec.span()) ? type : PascalType.UNKNOWN;
    } catch (Mistake e) {
      return PascalType.UNKNOWN;
    }
  }

  private boolean checkSize(PascalType type, Span span) {
    boolean deep = type.depth() > TypeRules.MAX_DEPTH;
    if (deep || type.layout().cells() > Type.MAX_CELLS) {
      checker.error(
          span,
          deep
              ? "types are nested more than " + TypeRules.MAX_DEPTH + " deep"
              : "this type is too large: it needs more than " + Type.MAX_CELLS + " cells");
      return false;
    }
    return true;
  }

  private PascalType construct(TypeSpec spec) {
    if (spec instanceof TypeSpec.Named named) {
      return named(named.name());
    } else if (spec instanceof TypeSpec.Subrange range) {
      return subrange(range);
    } else if (spec instanceof TypeSpec.Array array) {
      OrdinalType index = array.index() == null ? null : ordinal(array.index(), "an index");
      return index == null
          ? new SequenceType(known(array.element()), false)
          : new ArrayType(index, component(array.element()), array.packed());
    } else if (spec instanceof TypeSpec.RecordOf fields) {
      RecordOf record = new RecordOf(new RecordType("record"), fields.packed());
      new RecordChecker(checker, record).define(fields);
      return record;
    } else if (spec instanceof TypeSpec.Pointer pointer) {
      return pointer(pointer.target());
    } else if (spec instanceof TypeSpec.Enumeration enumeration) {
      return enumeration(enumeration);
    } else if (spec instanceof TypeSpec.Sized string) {
      return sized(string);
    } else if (spec instanceof TypeSpec.SetOf set) {
      return set(set);
    } else if (spec instanceof TypeSpec.FileOf file) {
      return file(file);
    }
    return signature((TypeSpec.Signature) spec);
  }

  private PascalType known(TypeSpec spec) {
    PascalType type = type(spec);
    if (type == PascalType.UNKNOWN) {
      throw new Mistake();
    }
    return type;
  }

  /** A type whose size is needed now. */
  PascalType component(TypeSpec spec) {
    PascalType type = known(spec);
    if (type instanceof RecordOf record && !record.layout().isDefined()) {
      throw checker.error(spec.span(), "a record cannot contain itself", "use a pointer to it");
    }
    return type;
  }

  OrdinalType ordinal(TypeSpec spec, String role) {
    if (known(spec) instanceof OrdinalType ordinal) {
      return ordinal;
    }
    throw checker.error(
        spec.span(), role + " needs an ordinal type, such as 1..10, char or an enumeration");
  }

  PascalType named(Expr.Name name) {
    if (!(checker.lookUp(name) instanceof Symbol.TypeName named)) {
      throw checker.error(name.span(), "'" + name.text() + "' is not a type");
    }
    return meant(name, named.type());
  }

  /** What "string" means depends on the place. */
  PascalType meant(Expr.Name name, PascalType type) {
    return type == StringType.SHORT
            && name.key().equals("string")
            && checker.isOn(Directives.Switch.LONG_STRINGS, name.span())
        ? StringType.LONG
        : type;
  }

  private PascalType pointer(Expr.Name target) {
    if (!upcoming.containsKey(target.key())) {
      return new PointerType(named(target));
    }
    PointerType pointer = new PointerType();
    RecordType record = upcoming.get(target.key());
    if (record != null) {
      pointer.announce(record);
    }
    pending.add(new Pending(pointer, target));
    return pointer;
  }

  private PascalType subrange(TypeSpec.Subrange range) {
    Typed low = checker.expressions.constant(range.low());
    Typed high = checker.expressions.constant(range.high());
    if (!(low.type instanceof OrdinalType first
        && high.type instanceof OrdinalType second
        && first.host() == second.host())) {
      throw checker.error(
          range.span(),
          "the bounds of a subrange must be ordinal constants of one type, not "
              + low.type
              + " and "
              + high.type);
    }
    if (low.bits() > high.bits()) {
      throw checker.error(
          range.span(),
          "the lower bound "
              + first.show(low.bits())
              + " is above the upper bound "
              + first.show(high.bits()));
    }
    return first.subrange(low.bits(), high.bits());
  }

  private PascalType enumeration(TypeSpec.Enumeration spec) {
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
      checker.declare(
          name, new Symbol.Constant(Typed.ordinal(members.get(i).value(), type, name.span())));
    }
    return type;
  }

  private PascalType sized(TypeSpec.Sized spec) {
    return new StringType((int) integer(spec.capacity(), 1, StringType.MAX_CAPACITY));
  }

  private long integer(Expr expr, long low, long high) {
    Typed value = checker.expressions.constant(expr);
    if (!TypeRules.isInteger(value.type) || value.bits() < low || value.bits() > high) {
      throw checker.error(expr.span(), "this must be an integer from " + low + " to " + high);
    }
    return value.bits();
  }

  private PascalType set(TypeSpec.SetOf spec) {
    OrdinalType element = ordinal(spec.element(), "a set");
    if (element.low() < 0 || element.high() > Type.SetOf.MAX_ELEMENT) {
      throw checker.error(spec.element().span(), "the elements of a set must lie within 0..255");
    }
    return new SetType(element, spec.packed() ? SetType.Packing.PACKED : SetType.Packing.UNPACKED);
  }

  private PascalType file(TypeSpec.FileOf spec) {
    PascalType element = component(spec.element());
    if (element.containsFile()) {
      throw checker.error(
          spec.element().span(), "the elements of a file cannot be or contain files");
    }
    if (element.layout().isManaged()) {
      throw checker.error(
          spec.element().span(),
          "the elements of a file cannot hold long strings or dynamic arrays",
          "use string[n]");
    }
    return element == OrdinalType.CHAR && checker.has(Dialect.Trait.WEB_FILES)
        ? FileType.TEXT
        : new FileType(element);
  }

  RoutineType signature(TypeSpec.Signature spec) {
    List<RoutineType.Parameter> parameters = new ArrayList<>();
    Set<String> names = new HashSet<>();
    int section = 0;
    for (TypeSpec.Parameters group : spec.parameters()) {
      PascalType type = parameterType(group);
      for (Expr.Name name : group.names()) {
        if (!names.add(name.key())) {
          checker.error(name.span(), "there is already a parameter '" + name.text() + "'");
        }
        parameters.add(
            new RoutineType.Parameter(name, group.mode(), type, section, group.byDefault()));
      }
      section++;
    }
    if (parameters.size() >= Verifier.MAX_PARAMETERS / 2) {
      throw checker.diagnostics.fatal(
          spec.span(),
          "a routine must have fewer than " + Verifier.MAX_PARAMETERS / 2 + " parameters",
          "");
    }
    return new RoutineType(parameters, spec.isFunction() ? result(spec) : PascalType.NOTHING);
  }

  private PascalType parameterType(TypeSpec.Parameters group) {
    if (group.type() instanceof TypeSpec.Array array && array.index() == null) {
      PascalType element = type(array.element());
      return element == PascalType.UNKNOWN ? element : new SequenceType(element, true);
    }
    PascalType type = type(group.type());
    if (type.containsFile() && group.mode() == TypeSpec.Mode.VALUE) {
      checker.error(group.type().span(), "a file can only be passed as a var parameter");
    }
    return type;
  }

  private PascalType result(TypeSpec.Signature spec) {
    if (spec.result() == null) {
      checker.error(
          spec.span(),
          "a function needs the type of its result",
          "add it after a colon, as in ': integer'");
      return PascalType.UNKNOWN;
    }
    PascalType type = type(spec.result());
    if (type.containsFile()) {
      checker.error(spec.result().span(), "the result of a function cannot be a file");
    }
    if (type.layout().isAggregate()) {
      checker.extension(spec.result().span(), "a structured result");
    }
    return type;
  }
}
