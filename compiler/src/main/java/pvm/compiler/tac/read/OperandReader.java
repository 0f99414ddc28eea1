package pvm.compiler.tac.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.TacMessage;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Place;
import pvm.compiler.tac.notation.Overloading;
import pvm.pcode.Operand;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.message.NotationMessage;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.SyntaxException;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Reads the operands of one procedure, and resolves the names in them. */
final class OperandReader {
  private static final int DEEPEST = 50;

  private final Declarations declarations;
  private final Scope scope;
  private final Function<Place, Address> loader;
  private int depth;

  /** An operand as it is written: a value, or {@code *p} or {@code a[i]}. */
  record Term(Place place, boolean inMemory) {
    Address value() {
      return place.base();
    }
  }

  /** {@code loader} emits the load for an {@code a[i]} that stands where the books have a name. */
  OperandReader(Declarations declarations, Scope scope, Function<Place, Address> loader) {
    this.declarations = declarations;
    this.scope = scope;
    this.loader = loader;
  }

  Address operand(LineScanner in) throws SyntaxException {
    return valueOf(term(in));
  }

  Address valueOf(Term term) {
    return term.inMemory() ? loader.apply(term.place()) : term.value();
  }

  Term term(LineScanner in) throws SyntaxException {
    try {
      if (++depth > DEEPEST) {
        throw in.expected("a name or a constant");
      }
      if (in.accept("*") || in.accept("∗")) {
        return new Term(new Place(operand(in)), true);
      }
      Address address = atom(in);
      if (!in.accept("[")) {
        return new Term(new Place(address), false);
      }
      Address index = operand(in);
      in.expect("]");
      if (in.accept("[")) {
        throw in.errorAtLast(TacMessage.SECOND_INDEX);
      }
      return new Term(new Place(address, index), true);
    } finally {
      depth--;
    }
  }

  /** A procedure that this one can call. */
  Operand.ProcedureRef callee(LineScanner in) throws SyntaxException {
    Scope callee = declarations.procedure(in);
    if (!declarations.isWithin(scope, callee.parent)) {
      throw in.errorAtLast(
          TacMessage.UNREACHABLE_PROCEDURE,
          callee.title(),
          declarations.scopes.get(callee.parent).title());
    }
    return new Operand.ProcedureRef(callee.number);
  }

  private Address atom(LineScanner in) throws SyntaxException {
    if (in.accept("(")) {
      Address inner = operand(in);
      in.expect(")");
      return inner;
    } else if (in.accept("&")) {
      String text = in.name("the name of a variable");
      if (!(variable(text) instanceof Address.Name name)) {
        throw in.errorAtLast(TacMessage.ADDRESS_OF_TEMPORARY, text);
      } else if (in.accept("[")) {
        throw in.errorAtLast(TacMessage.ADDRESS_OF_ELEMENT, text);
      }
      return new Address.Location(name);
    }
    return in.seesName() ? named(in) : new Address.Literal(literal(in));
  }

  private Address named(LineScanner in) throws SyntaxException {
    String name = in.name("a name");
    String word = name.toLowerCase(Locale.ROOT);
    if (word.equals("true") || word.equals("false")) {
      return new Address.Literal(
          new Operand.Constant(Operand.Constant.Kind.BOOLEAN, word.equals("true") ? 1 : 0));
    } else if (word.equals("nil")) {
      return Address.integer(0);
    } else if (Overloading.RESERVED.contains(word)) {
      throw in.errorAtLast(TacMessage.NO_OPERAND, name);
    } else if (!in.sees('(')) {
      return variable(name);
    }
    SyntaxException noFunction = in.errorAtLast(TacMessage.CALL_WITH_BRACKETS, name);
    in.expect("(");
    Operand value =
        switch (word) {
          case "type" -> layout(in);
          case "closure" -> callee(in);
          case "real" -> new Operand.Constant(Operand.Constant.Kind.REAL, in.integer());
          case "elem_size" -> Operand.Constant.integer(contentOf(in, false).cells());
          case "field_offset" -> Operand.Constant.integer(fieldOffset(in));
          default -> throw noFunction;
        };
    in.expect(")");
    return new Address.Literal(value);
  }

  private Operand layout(LineScanner in) throws SyntaxException {
    Type type = declarations.types.type(in);
    if (type.cells() > Type.MAX_CELLS) {
      throw in.errorAtLast(TacMessage.TYPE_TOO_LARGE, Type.MAX_CELLS);
    }
    return new Operand.TypeRef(type);
  }

  private long fieldOffset(LineScanner in) throws SyntaxException {
    in.accept("*");
    if (!(contentOf(in, true) instanceof RecordType record)) {
      throw in.errorAtLast(TacMessage.NOT_A_RECORD);
    }
    in.expect(",");
    String name = in.name("the name of a field");
    RecordType.Field field = record.field(name);
    if (field == null) {
      throw in.unknown(
          NotationMessage.UNKNOWN_FIELD,
          name,
          record.fields().stream().map(RecordType.Field::name).toList());
    }
    return field.cellOffset();
  }

  /** The type of what the next name holds or points to, or of the elements of that. */
  private Type contentOf(LineScanner in, boolean innermost) throws SyntaxException {
    String text = in.name("the name of a variable");
    Address.Name name = declared(text);
    Type type =
        name == null
            ? declarations.types.record(text)
            : scopeOf(name).variables.get(name.index()).type();
    type = type instanceof Type.Pointer pointer ? pointer.target() : type;
    while (type instanceof Type.Array array) {
      type = array.element();
      if (!innermost) {
        break;
      }
    }
    return type == null ? Type.Scalar.INT64 : type;
  }

  private static Operand literal(LineScanner in) throws SyntaxException {
    if (in.sees('"')) {
      return new Operand.Text(in.quoted('"'));
    } else if (in.sees('\'')) {
      String character = in.quoted('\'');
      if (character.length() != 1) {
        throw in.errorAtLast(TacMessage.CHARACTER_LENGTH);
      }
      return new Operand.Constant(Operand.Constant.Kind.CHARACTER, character.charAt(0));
    } else if (in.accept("{")) {
      List<Long> cells = new ArrayList<>();
      while (!in.accept("}")) {
        cells.add(in.integer());
        in.accept(",");
      }
      return new Operand.Cells(cells);
    } else if (!Spellings.seesNumber(in)) {
      throw in.expected("a name or a constant");
    } else if (in.copy().number().chars().noneMatch(c -> c == '.' || c == 'e' || c == 'E')) {
      return Operand.Constant.integer(in.integer());
    }
    double real = Double.parseDouble(in.number());
    if (Double.isInfinite(real)) {
      throw in.errorAtLast(NotationMessage.REAL_TOO_LARGE);
    }
    return Operand.Constant.real(real);
  }

  /** A declared variable; failing that, a temporary if it is named like one; or a new global. */
  private Address variable(String text) {
    Address.Name name = declared(text);
    if (name != null) {
      return name;
    }
    int number = Address.Temporary.numberIn(text);
    return number >= 0
        ? new Address.Temporary(number)
        : declarations.globals.add(new Variable(text, Type.Scalar.INT64));
  }

  private Address.@Nullable Name declared(String text) {
    for (int at = scope.number;
        at != Procedure.TOP_LEVEL;
        at = declarations.scopes.get(at).parent) {
      Address.Name name = declarations.scopes.get(at).find(text);
      if (name != null) {
        return name;
      }
    }
    return declarations.globals.find(text);
  }

  private Scope scopeOf(Address.Name name) {
    return name.owner() == Address.Name.GLOBAL
        ? declarations.globals
        : declarations.scopes.get(name.owner());
  }
}
