package pvm.pcode.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Form;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.message.NotationMessage;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.Topic;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.SyntaxException;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypeParser;
import pvm.pcode.verify.Verifier;

/** Reads what follows a mnemonic, and resolves the names in it. */
final class OperandParser {
  private final TypeParser types;
  private final VariableTable globals;
  private final List<Draft> drafts;
  private final Map<String, Integer> procedures;

  OperandParser(
      TypeParser types,
      VariableTable globals,
      List<Draft> drafts,
      Map<String, Integer> procedures) {
    this.types = types;
    this.globals = globals;
    this.drafts = drafts;
    this.procedures = procedures;
  }

  Operand parse(Form form, LineScanner in, int owner) throws SyntaxException {
    return switch (form) {
      case NONE -> Operand.NONE;
      case CONSTANT -> constant(in, owner);
      case NUMBER -> new Operand.Amount(amount(in, owner));
      case RANGE -> new Operand.Range(in.integer(), in.integer());
      case STRIDE -> new Operand.Stride(amount(in, owner), amount(in, owner));
      case VARIABLE -> variable(in, owner);
      case DATA -> in.accept("[") ? cells(in) : new Operand.Text(in.quoted('"'));
      case TYPE -> new Operand.TypeRef(types.type(in));
      case LABEL -> new Operand.Label(label(in, owner));
      case TABLE -> table(in, owner);
      case FAR_LABEL -> farLabel(in);
      case PROCEDURE -> new Operand.ProcedureRef(procedure(in, procedures));
      case SIGNATURE -> new Operand.Signature(amount(in, owner), amount(in, owner));
      case ROUTINE -> routine(in);
    };
  }

  private Operand constant(LineScanner in, int owner) throws SyntaxException {
    if (in.acceptWord("true")) {
      return new Operand.Constant(Operand.Constant.Kind.BOOLEAN, 1);
    }
    if (in.acceptWord("false")) {
      return new Operand.Constant(Operand.Constant.Kind.BOOLEAN, 0);
    }
    if (in.acceptWord("real")) {
      in.expect("(");
      long bits = in.integer();
      in.expect(")");
      return new Operand.Constant(Operand.Constant.Kind.REAL, bits);
    }
    if (in.sees('\'')) {
      String character = in.quoted('\'');
      if (character.length() != 1) {
        throw in.errorAtLast(NotationMessage.CHARACTER_LENGTH);
      }
      return new Operand.Constant(Operand.Constant.Kind.CHARACTER, character.charAt(0));
    }
    if (in.seesName()) {
      return Operand.Constant.integer(amount(in, owner));
    }
    String number = in.copy().number().toLowerCase(Locale.ROOT);
    if (!number.contains(".") && !number.contains("e")) {
      return Operand.Constant.integer(in.integer());
    }
    double real = Double.parseDouble(in.number());
    if (Double.isInfinite(real)) {
      throw in.errorAtLast(NotationMessage.REAL_TOO_LARGE);
    }
    return Operand.Constant.real(real);
  }

  private int amount(LineScanner in, int owner) throws SyntaxException {
    boolean size = in.acceptWord("elem_size");
    if (!size && !in.acceptWord("field_offset")) {
      return (int) in.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
    in.expect("(");
    long amount = size ? elementSize(typeOf(variable(in, owner), owner)) : fieldOffset(in, owner);
    in.expect(")");
    return (int) Math.min(amount, Type.MAX_CELLS);
  }

  private static long elementSize(Type type) {
    Type target = pointedTo(type);
    return target instanceof Type.Array array
        ? array.element().cells()
        : type instanceof Type.Pointer ? target.cells() : 1;
  }

  private long fieldOffset(LineScanner in, int owner) throws SyntaxException {
    in.accept("*");
    Type type = types.record(in.copy().name("a record"));
    if (type == null) {
      type = pointedTo(typeOf(variable(in, owner), owner));
    } else {
      in.name("a record");
    }
    while (type instanceof Type.Array array) {
      type = array.element();
    }
    if (!(type instanceof RecordType record)) {
      throw in.errorAtLast(NotationMessage.NOT_A_RECORD);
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

  private static Type pointedTo(Type type) {
    return type instanceof Type.Pointer pointer
        ? pointer.target()
        : type instanceof Type.Reference reference ? reference.target() : type;
  }

  private Type typeOf(Operand.VariableRef reference, int owner) {
    int scope = owner;
    for (int hop = 0; hop < reference.hops(); hop++) {
      scope = drafts.get(scope).parent;
    }
    return (reference.isGlobal() ? globals : drafts.get(scope).variables)
        .list
        .get(reference.index())
        .type();
  }

  private Operand.VariableRef variable(LineScanner in, int owner) throws SyntaxException {
    String name = in.name("the name of a variable");
    int hidden = 0;
    while (in.accept("^")) {
      hidden++;
    }
    Operand.VariableRef found = find(name, hidden, owner, true);
    found = found != null ? found : find(name, hidden, owner, false);
    if (found == null && hidden > 0) {
      throw in.errorAtLast(NotationMessage.NO_OUTER_VARIABLE, name);
    }
    return found != null
        ? found
        : new Operand.VariableRef(
            Operand.VariableRef.GLOBAL, globals.add(new Variable(name, Type.Scalar.INT64)));
  }

  private Operand.@Nullable VariableRef find(String name, int hidden, int owner, boolean exactly) {
    int toSkip = hidden;
    int scope = owner;
    for (int hops = 0; scope != Procedure.TOP_LEVEL && hops <= Verifier.MAX_NESTING; hops++) {
      int index = drafts.get(scope).variables.find(name, exactly);
      if (index != VariableTable.ABSENT && toSkip-- == 0) {
        return new Operand.VariableRef(hops, index);
      }
      scope = drafts.get(scope).parent;
    }
    int index = globals.find(name, exactly);
    return index == VariableTable.ABSENT || toSkip > 0
        ? null
        : new Operand.VariableRef(Operand.VariableRef.GLOBAL, index);
  }

  private static Operand cells(LineScanner in) throws SyntaxException {
    List<Long> values = new ArrayList<>();
    while (!in.accept("]")) {
      values.add(in.integer());
      in.accept(",");
    }
    return new Operand.Cells(values);
  }

  private int label(LineScanner in, int owner) throws SyntaxException {
    String name = in.word("a label");
    Integer number = drafts.get(owner).labels.get(name.toLowerCase(Locale.ROOT));
    if (number == null) {
      throw in.errorAtLast(
          NotationMessage.UNKNOWN_LABEL,
          name,
          owner == PcodeModule.MAIN ? "the main program" : "'" + drafts.get(owner).name + "'");
    }
    return number;
  }

  private Operand table(LineScanner in, int owner) throws SyntaxException {
    long low = in.integer();
    int otherwise = label(in, owner);
    List<Integer> labels = new ArrayList<>();
    while (!in.atEnd()) {
      labels.add(label(in, owner));
    }
    return new Operand.Table(low, otherwise, labels);
  }

  private Operand farLabel(LineScanner in) throws SyntaxException {
    int procedure = procedure(in, procedures);
    return new Operand.FarLabel(procedure, label(in, procedure));
  }

  static int procedure(LineScanner in, Map<String, Integer> procedures) throws SyntaxException {
    String name = in.name("the name of a procedure");
    Integer exact = procedures.get(name);
    if (exact != null) {
      return exact;
    }
    for (Map.Entry<String, Integer> entry : procedures.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(name)) {
        return entry.getValue();
      }
    }
    throw in.unknown(NotationMessage.UNKNOWN_PROCEDURE, name, procedures.keySet());
  }

  private static Operand routine(LineScanner in) throws SyntaxException {
    String name = in.name("the name of a routine");
    Routine routine = Topic.routineNamed(name);
    if (routine == null) {
      throw in.unknown(
          NotationMessage.UNKNOWN_ROUTINE,
          name,
          Topic.allRoutines().stream().map(Routine::mnemonic).toList());
    }
    return new Operand.RoutineRef(routine);
  }
}
