package pvm.pcode.container;

import java.util.IdentityHashMap;
import java.util.List;
import pvm.pcode.Instruction;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.SourceRange;
import pvm.pcode.Variable;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypePrinter;

/** Turns a module into bytes. The constant pool comes first in the file, but is finished last. */
final class ContainerWriter {
  private final PcodeModule module;
  private final ConstantPool pool = new ConstantPool();
  private final TypePrinter types;
  private final IdentityHashMap<Type, Integer> typeConstants = new IdentityHashMap<>();

  ContainerWriter(PcodeModule module) {
    this.module = module;
    this.types = new TypePrinter(module.types());
  }

  byte[] write() {
    Bytes body = new Bytes();
    List<String> records = types.definitions();
    body.u4(records.size());
    for (String definition : records) {
      body.u4(pool.add(definition));
    }
    body.append(variables(module.globals()));
    body.u4(module.procedures().size());
    for (Procedure procedure : module.procedures()) {
      procedure(procedure, body);
    }
    body.u2(2);
    attribute(Container.SOURCE_FILE, string(module.sourceFile()), body);
    attribute(Container.LANGUAGE, string(module.language()), body);

    Bytes file = new Bytes();
    file.u4(Container.MAGIC);
    file.u2(Container.FORMAT);
    pool.write(file);
    file.append(body);
    byte[] content = file.toArray();
    file.u4(Container.checksum(content, content.length));
    return file.toArray();
  }

  private void procedure(Procedure procedure, Bytes out) {
    out.u4(pool.add(procedure.name()));
    out.u1(procedure.imported() ? Container.IMPORTED : 0);
    out.u4(procedure.parent());
    out.u2(procedure.parameters());
    out.u4(procedure.result() == null ? Container.NONE : type(procedure.result()));
    out.u2(4);
    attribute(Container.VARIABLES, variables(procedure.variables()), out);
    Bytes code = new Bytes();
    Bytes lines = new Bytes();
    code(procedure.code(), code, lines);
    attribute(Container.CODE, code, out);
    attribute(Container.LINES, lines, out);
    attribute(Container.RANGES, ranges(procedure.code()), out);
  }

  private static Bytes ranges(List<Instruction> code) {
    Bytes out = new Bytes();
    for (int index = 0; index < code.size(); index++) {
      SourceRange range = code.get(index).range();
      if (range != null) {
        out.u4(index);
        out.u4(range.line());
        out.u2(range.column());
        out.u2(range.length());
      }
    }
    return out;
  }

  private void attribute(String name, Bytes content, Bytes out) {
    out.u4(pool.add(name));
    out.counted(content.toArray());
  }

  private Bytes string(String text) {
    Bytes out = new Bytes();
    out.u4(pool.add(text));
    return out;
  }

  private Bytes variables(List<Variable> variables) {
    Bytes out = new Bytes();
    out.u4(variables.size());
    for (Variable variable : variables) {
      out.u4(pool.add(variable.name()));
      out.u4(type(variable.type()));
      out.u1(variable.imported() ? Container.IMPORTED : 0);
    }
    return out;
  }

  private void code(List<Instruction> code, Bytes out, Bytes lines) {
    int line = 0;
    for (int index = 0; index < code.size(); index++) {
      Instruction instruction = code.get(index);
      if (instruction.line() != line) {
        line = instruction.line();
        lines.u4(index);
        lines.u4(line);
      }
      out.u1(instruction.opcode().number());
      if (instruction.operand() != Operand.NONE) {
        operand(instruction.operand(), out);
      }
    }
  }

  private void operand(Operand operand, Bytes out) {
    if (operand instanceof Operand.VariableRef variable) {
      out.u1(variable.hops());
      out.u4(variable.index());
    } else if (operand instanceof Operand.Constant
        || operand instanceof Operand.Text
        || operand instanceof Operand.Cells) {
      out.u4(pool.add(operand));
    } else if (operand instanceof Operand.Amount amount) {
      out.u4(amount.value());
    } else if (operand instanceof Operand.Range range) {
      out.u4(integer(range.low()));
      out.u4(integer(range.high()));
    } else if (operand instanceof Operand.Stride stride) {
      out.u4(stride.size());
      out.u4(stride.first());
    } else if (operand instanceof Operand.TypeRef reference) {
      out.u4(type(reference.type()));
    } else if (operand instanceof Operand.Label label) {
      out.u4(label.number());
    } else if (operand instanceof Operand.Table table) {
      out.u4(integer(table.low()));
      out.u4(table.otherwise());
      out.u4(table.labels().size());
      for (int label : table.labels()) {
        out.u4(label);
      }
    } else if (operand instanceof Operand.FarLabel target) {
      out.u4(target.procedure());
      out.u4(target.label());
    } else if (operand instanceof Operand.ProcedureRef reference) {
      out.u4(reference.index());
    } else if (operand instanceof Operand.Signature signature) {
      out.u2(signature.arguments());
      out.u1(signature.results());
    } else if (operand instanceof Operand.RoutineRef reference) {
      out.u2(reference.routine().spec().number());
    }
  }

  private int type(Type type) {
    return typeConstants.computeIfAbsent(type, unknown -> pool.add(types.print(unknown)));
  }

  private int integer(long value) {
    return pool.add(Operand.Constant.integer(value));
  }
}
