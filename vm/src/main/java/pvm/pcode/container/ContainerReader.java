package pvm.pcode.container;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.pcode.Form;
import pvm.pcode.Instruction;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.SourceRange;
import pvm.pcode.Variable;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.Topic;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.SyntaxException;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypeParser;

/**
 * Turns bytes into a module. It trusts no count, so that a small file cannot ask for much memory.
 */
final class ContainerReader {
  /** How many instructions a container may hold in all. */
  static final int MAX_INSTRUCTIONS = 3_000_000;

  private static final int GLOBAL = 0xFF;

  private final byte[] bytes;
  private final ConstantPool pool = new ConstantPool();
  private final TypeParser typeParser = new TypeParser();
  private final Map<Integer, Type> types = new HashMap<>();
  private final Map<Integer, Routine> routines = new HashMap<>();
  private int instructions;

  ContainerReader(byte[] bytes) {
    this.bytes = bytes;
  }

  ConstantPool pool() {
    return pool;
  }

  PcodeModule read() throws InvalidModuleException {
    if (!Container.isContainer(bytes)) {
      throw new InvalidModuleException("this is not a container: its magic number is missing");
    }
    if (bytes.length > Container.MAX_BYTES) {
      throw new InvalidModuleException(
          "the container is larger than " + (Container.MAX_BYTES >> 20) + " MB");
    }
    try {
      checkFormat(new ByteReader(bytes, Integer.BYTES, bytes.length).u2());
      int end = bytes.length - Integer.BYTES;
      if (new ByteReader(bytes, end, bytes.length).u4() != Container.checksum(bytes, end)) {
        throw damaged("its checksum is wrong, so it was cut short or changed");
      }
      ByteReader in = new ByteReader(bytes, Integer.BYTES + Short.BYTES, end);
      PcodeModule module = module(in);
      finish(in);
      return module;
    } catch (SyntaxException e) {
      throw damaged("a type is malformed: " + e.getMessage());
    }
  }

  private static void checkFormat(int format) throws InvalidModuleException {
    if (format > Container.FORMAT) {
      throw new InvalidModuleException(
          "the container has format "
              + format
              + ", and this pvm reads up to format "
              + Container.FORMAT
              + "; it needs a newer pvm");
    }
    if (format == 0) {
      throw damaged("there is no format 0");
    }
  }

  private PcodeModule module(ByteReader in) throws InvalidModuleException, SyntaxException {
    pool.read(in);
    List<LineScanner> records = new ArrayList<>();
    for (int left = in.count(4); left > 0; left--) {
      LineScanner definition = new LineScanner(string(in), 0);
      typeParser.declare(definition.copy());
      records.add(definition);
    }
    for (LineScanner definition : records) {
      typeParser.define(definition);
      definition.expectEnd();
    }
    List<Variable> globals = variables(in);
    List<Procedure> procedures = new ArrayList<>();
    for (int left = in.count(17); left > 0; left--) {
      procedures.add(procedure(in));
    }
    Map<String, ByteReader> attributes = attributes(in);
    ByteReader file = attributes.get(Container.SOURCE_FILE);
    ByteReader language = attributes.get(Container.LANGUAGE);
    return new PcodeModule(
        file == null ? "" : string(file),
        language == null ? "" : string(language),
        globals,
        procedures);
  }

  private Procedure procedure(ByteReader in) throws InvalidModuleException, SyntaxException {
    String name = string(in);
    boolean imported = imported(in);
    int parent = in.u4();
    int parameters = in.u2();
    int result = in.u4();
    Map<String, ByteReader> attributes = attributes(in);
    ByteReader empty = new ByteReader(bytes, 0, 0);
    ByteReader variables = attributes.get(Container.VARIABLES);
    return new Procedure(
        name,
        parent,
        parameters,
        variables == null ? List.of() : variables(variables),
        result == Container.NONE ? null : type(result),
        code(
            attributes.getOrDefault(Container.CODE, empty),
            attributes.getOrDefault(Container.LINES, empty),
            attributes.getOrDefault(Container.RANGES, empty)),
        imported);
  }

  /** Finds each attribute's bytes. Those that nobody asks for are thereby skipped. */
  private Map<String, ByteReader> attributes(ByteReader in) throws InvalidModuleException {
    Map<String, ByteReader> attributes = new HashMap<>();
    for (int left = in.u2(); left > 0; left--) {
      attributes.put(string(in), in.part());
    }
    return attributes;
  }

  private List<Variable> variables(ByteReader in) throws InvalidModuleException, SyntaxException {
    List<Variable> variables = new ArrayList<>();
    for (int left = in.count(9); left > 0; left--) {
      variables.add(new Variable(string(in), type(in.u4()), imported(in)));
    }
    return variables;
  }

  private List<Instruction> code(ByteReader in, ByteReader lines, ByteReader ranges)
      throws InvalidModuleException, SyntaxException {
    List<Instruction> code = new ArrayList<>();
    int line = 0;
    int lineChange = nextIndex(lines);
    int nextRange = nextIndex(ranges);
    while (in.remaining() > 0) {
      if (lineChange == code.size()) {
        line = lines.u4();
        lineChange = nextIndex(lines);
      }
      SourceRange range = null;
      if (nextRange == code.size()) {
        range = new SourceRange(ranges.u4(), ranges.u2(), ranges.u2());
        if (Integer.compareUnsigned(range.line(), SourceRange.LAST_LINE) > 0) {
          throw damaged("a range lies beyond the end of any source");
        }
        nextRange = nextIndex(ranges);
      }
      int number = in.u1();
      Opcode opcode = Opcode.withNumber(number);
      if (opcode == null) {
        throw damaged("there is no opcode " + number);
      }
      if (++instructions > MAX_INSTRUCTIONS) {
        throw new InvalidModuleException(
            "the container has more than " + MAX_INSTRUCTIONS + " instructions");
      }
      code.add(new Instruction(opcode, operand(opcode.form(), in), line, range));
    }
    if (lines.remaining() > 0 || ranges.remaining() > 0) {
      throw damaged("its line numbers do not follow the code");
    }
    return code;
  }

  /** The index of the instruction that the next entry of a table is for, or -1. */
  private static int nextIndex(ByteReader table) throws InvalidModuleException {
    return table.remaining() >= 2 * Integer.BYTES ? table.u4() : -1;
  }

  private Operand operand(Form form, ByteReader in) throws InvalidModuleException, SyntaxException {
    return switch (form) {
      case NONE -> Operand.NONE;
      case CONSTANT -> pool.get(in.u4(), Operand.Constant.class);
      case NUMBER -> new Operand.Amount(in.u4());
      case RANGE -> new Operand.Range(integer(in), integer(in));
      case STRIDE -> new Operand.Stride(in.u4(), in.u4());
      case VARIABLE -> variable(in);
      case DATA -> pool.get(in.u4(), Operand.Data.class);
      case TYPE -> new Operand.TypeRef(type(in.u4()));
      case LABEL -> new Operand.Label(in.u4());
      case TABLE -> table(in);
      case FAR_LABEL -> new Operand.FarLabel(in.u4(), in.u4());
      case PROCEDURE -> new Operand.ProcedureRef(in.u4());
      case SIGNATURE -> new Operand.Signature(in.u2(), (byte) in.u1());
      case ROUTINE -> routine(in.u2());
    };
  }

  private static Operand variable(ByteReader in) throws InvalidModuleException {
    int hops = in.u1();
    return new Operand.VariableRef(hops == GLOBAL ? Operand.VariableRef.GLOBAL : hops, in.u4());
  }

  private Operand table(ByteReader in) throws InvalidModuleException {
    long low = integer(in);
    int otherwise = in.u4();
    List<Integer> labels = new ArrayList<>();
    for (int left = in.count(4); left > 0; left--) {
      labels.add(in.u4());
    }
    return new Operand.Table(low, otherwise, labels);
  }

  private Operand routine(int number) throws InvalidModuleException {
    Routine routine = routines.computeIfAbsent(number, Topic::routineNumbered);
    if (routine == null) {
      throw new InvalidModuleException(
          "the container calls run-time routine " + number + ", which this pvm does not have");
    }
    return new Operand.RoutineRef(routine);
  }

  private Type type(int index) throws InvalidModuleException, SyntaxException {
    Type type = types.get(index);
    if (type == null) {
      LineScanner text = new LineScanner(pool.get(index, String.class), 0);
      type = typeParser.type(text);
      text.expectEnd();
      types.put(index, type);
    }
    return type;
  }

  private String string(ByteReader in) throws InvalidModuleException {
    return pool.get(in.u4(), String.class);
  }

  private long integer(ByteReader in) throws InvalidModuleException {
    return pool.get(in.u4(), Operand.Constant.class).bits();
  }

  private static boolean imported(ByteReader in) throws InvalidModuleException {
    return (in.u1() & Container.IMPORTED) != 0;
  }

  private static void finish(ByteReader in) throws InvalidModuleException {
    if (in.remaining() > 0) {
      throw damaged("it has " + in.remaining() + " bytes too many");
    }
  }

  static InvalidModuleException damaged(String reason) {
    return new InvalidModuleException("the container is damaged: " + reason);
  }
}
