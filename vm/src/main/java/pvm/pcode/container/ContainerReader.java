package pvm.pcode.container;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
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
      ByteBuffer in = ByteBuffer.wrap(bytes).position(Integer.BYTES);
      checkFormat(in.getChar());
      int end = bytes.length - Integer.BYTES;
      if (in.getInt(end) != Container.checksum(bytes, end)) {
        throw damaged("its checksum is wrong, so it was cut short or changed");
      }
      PcodeModule module = module(in.limit(end));
      finish(in);
      return module;
    } catch (BufferUnderflowException e) {
      throw damaged("it ends too early");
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

  private PcodeModule module(ByteBuffer in) throws InvalidModuleException, SyntaxException {
    pool.read(in);
    List<LineScanner> records = new ArrayList<>();
    for (int left = count(in, 4); left > 0; left--) {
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
    for (int left = count(in, 17); left > 0; left--) {
      procedures.add(procedure(in));
    }
    Map<String, ByteBuffer> attributes = attributes(in);
    ByteBuffer file = attributes.get(Container.SOURCE_FILE);
    ByteBuffer language = attributes.get(Container.LANGUAGE);
    return new PcodeModule(
        file == null ? "" : string(file),
        language == null ? "" : string(language),
        globals,
        procedures);
  }

  private Procedure procedure(ByteBuffer in) throws InvalidModuleException, SyntaxException {
    String name = string(in);
    boolean imported = imported(in);
    int parent = in.getInt();
    int parameters = in.getChar();
    int result = in.getInt();
    Map<String, ByteBuffer> attributes = attributes(in);
    ByteBuffer empty = ByteBuffer.allocate(0);
    ByteBuffer variables = attributes.get(Container.VARIABLES);
    return new Procedure(
        name,
        parent,
        parameters,
        variables == null ? List.of() : variables(variables),
        result == Container.NONE ? null : type(result),
        code(
            attributes.getOrDefault(Container.CODE, empty),
            attributes.getOrDefault(Container.LINES, empty)),
        imported);
  }

  /** Finds each attribute's bytes. Those that nobody asks for are thereby skipped. */
  private Map<String, ByteBuffer> attributes(ByteBuffer in) throws InvalidModuleException {
    Map<String, ByteBuffer> attributes = new HashMap<>();
    for (int left = in.getChar(); left > 0; left--) {
      String name = string(in);
      int length = count(in, 1);
      attributes.put(name, in.slice(in.position(), length));
      in.position(in.position() + length);
    }
    return attributes;
  }

  private List<Variable> variables(ByteBuffer in) throws InvalidModuleException, SyntaxException {
    List<Variable> variables = new ArrayList<>();
    for (int left = count(in, 9); left > 0; left--) {
      variables.add(new Variable(string(in), type(in.getInt()), imported(in)));
    }
    return variables;
  }

  private List<Instruction> code(ByteBuffer in, ByteBuffer lines)
      throws InvalidModuleException, SyntaxException {
    List<Instruction> code = new ArrayList<>();
    int line = 0;
    while (in.hasRemaining()) {
      if (lines.remaining() >= Long.BYTES && lines.getInt(lines.position()) == code.size()) {
        line = (int) lines.getLong();
      }
      int number = in.get() & 0xFF;
      Opcode opcode = Opcode.withNumber(number);
      if (opcode == null) {
        throw damaged("there is no opcode " + number);
      }
      if (++instructions > MAX_INSTRUCTIONS) {
        throw new InvalidModuleException(
            "the container has more than " + MAX_INSTRUCTIONS + " instructions");
      }
      code.add(new Instruction(opcode, operand(opcode.form(), in), line));
    }
    if (lines.hasRemaining()) {
      throw damaged("its line numbers do not follow the code");
    }
    return code;
  }

  private Operand operand(Form form, ByteBuffer in) throws InvalidModuleException, SyntaxException {
    return switch (form) {
      case NONE -> Operand.NONE;
      case CONSTANT -> pool.get(in.getInt(), Operand.Constant.class);
      case NUMBER -> new Operand.Amount(in.getInt());
      case RANGE -> new Operand.Range(integer(in), integer(in));
      case STRIDE -> new Operand.Stride(in.getInt(), in.getInt());
      case VARIABLE -> variable(in);
      case DATA -> pool.get(in.getInt(), Operand.Data.class);
      case TYPE -> new Operand.TypeRef(type(in.getInt()));
      case LABEL -> new Operand.Label(in.getInt());
      case TABLE -> table(in);
      case FAR_LABEL -> new Operand.FarLabel(in.getInt(), in.getInt());
      case PROCEDURE -> new Operand.ProcedureRef(in.getInt());
      case SIGNATURE -> new Operand.Signature(in.getChar(), in.get());
      case ROUTINE -> routine(in.getChar());
    };
  }

  private static Operand variable(ByteBuffer in) {
    int hops = in.get() & 0xFF;
    return new Operand.VariableRef(hops == GLOBAL ? Operand.VariableRef.GLOBAL : hops, in.getInt());
  }

  private Operand table(ByteBuffer in) throws InvalidModuleException {
    long low = integer(in);
    int otherwise = in.getInt();
    List<Integer> labels = new ArrayList<>();
    for (int left = count(in, 4); left > 0; left--) {
      labels.add(in.getInt());
    }
    return new Operand.Table(low, otherwise, labels);
  }

  private static Operand routine(int number) throws InvalidModuleException {
    Routine routine = Topic.routineNumbered(number);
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

  private String string(ByteBuffer in) throws InvalidModuleException {
    return pool.get(in.getInt(), String.class);
  }

  private long integer(ByteBuffer in) throws InvalidModuleException {
    return pool.get(in.getInt(), Operand.Constant.class).bits();
  }

  private static boolean imported(ByteBuffer in) {
    return (in.get() & Container.IMPORTED) != 0;
  }

  private static void finish(ByteBuffer in) throws InvalidModuleException {
    if (in.hasRemaining()) {
      throw damaged("it has " + in.remaining() + " bytes too many");
    }
  }

  /** Reads the count of a list whose items take at least {@code itemSize} bytes each. */
  static int count(ByteBuffer in, int itemSize) throws InvalidModuleException {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / itemSize) {
      throw damaged(
          "a count of " + Integer.toUnsignedString(count) + " is more than the file holds");
    }
    return count;
  }

  static InvalidModuleException damaged(String reason) {
    return new InvalidModuleException("the container is damaged: " + reason);
  }
}
