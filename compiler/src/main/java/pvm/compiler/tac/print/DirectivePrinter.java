package pvm.compiler.tac.print;

import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.notation.OperatorMeaning;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.Type;

/** Writes the declarations of a listing. Those that the reader would assume are left out. */
final class DirectivePrinter {
  private final TacProgram program;
  private final PcodeModule module;
  private final Vocabulary words;
  private final Layout layout;
  private final StringBuilder out;

  DirectivePrinter(TacProgram program, Vocabulary words, Layout layout, StringBuilder out) {
    this.program = program;
    this.module = program.declarations();
    this.words = words;
    this.layout = layout;
    this.out = out;
  }

  void ofProgram(OperatorMeaning arithmetic) {
    if (isComplete()) {
      write(".source " + Quoting.quote(Quoting.toBytes(module.sourceFile()), '"'));
      write(".language " + Quoting.quote(Quoting.toBytes(module.language()), '"'));
    }
    if (arithmetic.wrapping()) {
      write(".unchecked");
    }
    if (arithmetic.ieee()) {
      write(".ieee");
    }
    for (String definition : words.types().definitions()) {
      write(".record " + definition);
    }
    if (!globalsGoWithoutSaying()) {
      for (int index = 0; index < module.globals().size(); index++) {
        variable(
            module.globals().get(index).imported() ? ".extern" : ".global",
            new Address.Name(Address.Name.GLOBAL, index));
      }
    }
  }

  void ofProcedure(int number) {
    Procedure procedure = program.procedure(number);
    boolean isMain = number == PcodeModule.MAIN;
    if (isMain && (isComplete() || mainNeedsName())) {
      write(".program " + procedure.name());
    }
    if (procedure.imported()) {
      write(".imported");
    }
    if (procedure.parent() != Procedure.TOP_LEVEL) {
      write(".in " + program.procedure(procedure.parent()).name());
    }
    for (int index = 0; index < procedure.variables().size(); index++) {
      if (index >= procedure.parameters()) {
        variable(".local", new Address.Name(number, index));
      } else if (!isAssumed(procedure.variables().get(index).type())) {
        variable(".param", new Address.Name(number, index));
      }
    }
    Type result = procedure.result();
    boolean returns =
        program.body(number).stream().anyMatch(quad -> quad.kind() == Quad.Kind.RETURN);
    if (result != null && (isMain ? isComplete() : !returns || !isAssumed(result))) {
      write(".result " + words.types().print(result));
    }
  }

  /** A jump may name it. And where nothing shows that it exists, the reader calls {@code main}. */
  private boolean mainNeedsName() {
    return program.quads().anyMatch(quad -> quad.detail() instanceof Operand.FarLabel)
        || (program.body(PcodeModule.MAIN).isEmpty()
            && module.procedures().stream()
                .skip(1)
                .anyMatch(procedure -> procedure.name().equals("main")));
  }

  /** Undeclared names are integers, unless their use makes arrays or temporaries of them. */
  private boolean globalsGoWithoutSaying() {
    return module.globals().stream()
            .allMatch(
                global -> isAssumed(global.type()) && Address.Temporary.numberIn(global.name()) < 0)
        && program.quads().noneMatch(DirectivePrinter::mayIndexGlobal);
  }

  private static boolean mayIndexGlobal(Quad quad) {
    return (quad.isIndexed() && isGlobal(quad.argument(0)))
        || quad.arguments().stream()
            .anyMatch(
                argument ->
                    argument instanceof Address.Location location && isGlobal(location.name()));
  }

  private static boolean isGlobal(Address address) {
    return address instanceof Address.Name name && name.owner() == Address.Name.GLOBAL;
  }

  private boolean isAssumed(Type type) {
    return !isComplete()
        && (type instanceof Type.Enumeration
            || (type instanceof Type.Scalar scalar && !scalar.isReal() && !scalar.isManaged()));
  }

  private boolean isComplete() {
    return layout.shows(Layout.Detail.COMPLETE);
  }

  private void variable(String directive, Address.Name name) {
    write(
        directive
            + " "
            + words.of(name)
            + " "
            + words.types().print(program.variable(name).type()));
  }

  private void write(String line) {
    if (layout.shows(Layout.Detail.RUNNABLE)) {
      out.append(line).append('\n');
    }
  }
}
