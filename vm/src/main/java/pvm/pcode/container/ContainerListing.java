package pvm.pcode.container;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import pvm.pcode.Instruction;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.text.InstructionPrinter;
import pvm.pcode.type.TypePrinter;
import pvm.pcode.verify.Flow;
import pvm.pcode.verify.VerifiedModule;
import pvm.pcode.verify.Verifier;

/** Describes a container part by part, as {@code javap -v} describes a class file. */
public final class ContainerListing {
  private final StringBuilder out = new StringBuilder();
  private final PcodeModule module;
  private final TypePrinter types;

  private ContainerListing(PcodeModule module) {
    this.module = module;
    this.types = new TypePrinter(module.types());
  }

  public static String of(byte[] bytes) throws InvalidModuleException {
    ContainerReader reader = new ContainerReader(bytes);
    VerifiedModule verified = Verifier.verify(reader.read());
    ContainerListing listing = new ContainerListing(verified.module());
    listing.header(bytes);
    listing.pool(reader.pool());
    listing.declarations();
    for (int i = 0; i < verified.flows().size(); i++) {
      listing.procedure(i, verified.flows().get(i));
    }
    return listing.out.toString();
  }

  private void header(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    line(
        String.format(
            Locale.ROOT,
            "magic %08X, format %d, %d bytes, checksum %08X",
            in.getInt(),
            in.getShort(),
            bytes.length,
            in.getInt(bytes.length - Integer.BYTES)));
    line("SourceFile: " + Quoting.printable(module.sourceFile()));
    line("Language: " + Quoting.printable(module.language()));
  }

  private void pool(ConstantPool pool) {
    line("\nconstant pool");
    int index = 0;
    for (Object entry : pool.entries()) {
      String kind = "utf8";
      String value =
          entry instanceof Operand operand
              ? InstructionPrinter.literal(operand)
              : Quoting.printable(entry.toString());
      if (entry instanceof Operand.Constant constant) {
        kind = constant.kind().name().toLowerCase(Locale.ROOT);
      } else if (entry instanceof Operand.Data) {
        kind = entry instanceof Operand.Text ? "text" : "cells";
      }
      line(String.format(Locale.ROOT, "%6s  %-9s %s", "#" + index++, kind, value));
    }
  }

  private void declarations() {
    if (!types.definitions().isEmpty()) {
      line("\nrecords");
    }
    for (String definition : types.definitions()) {
      line("  " + definition);
    }
    line("\nglobals");
    variables(module.globals(), 0);
  }

  private void variables(List<Variable> variables, int parameters) {
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      String note = variable.imported() ? " (imported)" : i < parameters ? " (parameter)" : "";
      line(
          String.format(
              Locale.ROOT,
              "%6d  %s: %s%s",
              i,
              variable.name(),
              types.print(variable.type()),
              note));
    }
  }

  private void procedure(int number, Flow flow) {
    Procedure procedure = module.procedures().get(number);
    line(
        "\nprocedure "
            + number
            + ": "
            + procedure.name()
            + (number == PcodeModule.MAIN ? " (main program)" : "")
            + (procedure.imported() ? " (imported)" : "")
            + (procedure.parent() == Procedure.TOP_LEVEL
                ? ""
                : ", nested in " + module.procedures().get(procedure.parent()).name())
            + (procedure.result() == null ? "" : ", result " + types.print(procedure.result())));
    if (!procedure.variables().isEmpty()) {
      line("  Variables");
    }
    variables(procedure.variables(), procedure.parameters());
    line("  Code (operand stack up to " + flow.maxDepth() + ")");
    line(" index  line  opcode");
    InstructionPrinter printer = new InstructionPrinter(module);
    for (int i = 0; i < procedure.code().size(); i++) {
      Instruction instruction = procedure.code().get(i);
      line(
          String.format(
              Locale.ROOT,
              "%6d %5d  %6d  %s",
              i,
              instruction.line(),
              instruction.opcode().number(),
              printer.print(number, instruction)));
    }
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
