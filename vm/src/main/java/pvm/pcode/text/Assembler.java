package pvm.pcode.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.SourceRange;
import pvm.pcode.Variable;
import pvm.pcode.message.NotationMessage;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.syntax.SyntaxException;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypeParser;
import pvm.pcode.verify.Verifier;
import pvm.pcode.verify.VerifyException;

/** Reads P-code text into a verified module. docs/pcode.md describes the notation. */
public final class Assembler {
  static final int MAX_FAULTS = 20;

  private final List<SyntaxException> faults = new ArrayList<>();
  private final TypeParser types = new TypeParser();
  private final VariableTable globals = new VariableTable();
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, Integer> procedures = new LinkedHashMap<>();
  private String sourceFile;
  private String language = "pcode";

  private Assembler(String sourceFile) {
    this.sourceFile = sourceFile;
  }

  /** Assembles {@code text}, whose lines messages will attribute to {@code sourceFile}. */
  public static PcodeModule assemble(String sourceFile, String text) throws AssemblyException {
    return assemble(sourceFile, text, Surroundings.NONE);
  }

  static PcodeModule assemble(String sourceFile, String text, Surroundings surroundings)
      throws AssemblyException {
    return new Assembler(sourceFile).run(text, surroundings);
  }

  private PcodeModule run(String text, Surroundings surroundings) throws AssemblyException {
    Outline outline = new Outline(text, faults);
    outline.declarations.addAll(0, surroundings.records());
    declareModule(outline.declarations);
    for (List<Statement> body : outline.bodies) {
      declareProcedure(new Draft(body));
    }
    enter(surroundings);
    nameMainProgram();
    int declaredGlobals = globals.list.size();
    OperandParser operands = new OperandParser(types, globals, drafts, procedures);
    for (int number = 0; number < drafts.size(); number++) {
      instructions(number, operands);
    }
    if (faults.isEmpty()) {
      new Inference(drafts, globals, declaredGlobals).run();
      try {
        return verified();
      } catch (VerifyException e) {
        faults.add(locate(e));
      }
    }
    faults.sort(Comparator.comparingInt(SyntaxException::line));
    throw new AssemblyException(faults.subList(0, Math.min(faults.size(), MAX_FAULTS)));
  }

  private PcodeModule verified() throws VerifyException {
    List<Procedure> finished = new ArrayList<>();
    for (Draft draft : drafts) {
      finished.add(draft.toProcedure());
    }
    return Verifier.verify(new PcodeModule(sourceFile, language, globals.list, finished)).module();
  }

  private SyntaxException locate(VerifyException fault) {
    Draft draft = drafts.get(fault.procedure());
    if (fault.instruction() != VerifyException.NO_INSTRUCTION) {
      return draft
          .origins
          .get(fault.instruction())
          .error(NotationMessage.UNVERIFIABLE, fault.reason());
    }
    return draft.body.isEmpty()
        ? new SyntaxException(NotationMessage.UNVERIFIABLE.with(fault.reason()), 1, 0, 1)
        : draft.body.get(0).error(NotationMessage.UNVERIFIABLE, fault.reason());
  }

  private void declareModule(List<Statement> declarations) {
    try {
      for (Statement statement : declarations) {
        if (statement.is(".record")) {
          types.declare(statement.operands());
        }
      }
    } catch (SyntaxException fault) {
      faults.add(fault);
      return;
    }
    for (Statement statement : declarations) {
      LineScanner in = statement.operands();
      try {
        switch (statement.word()) {
          case ".source" -> sourceFile = Quoting.fromBytes(in.quoted('"'));
          case ".language" -> language = Quoting.fromBytes(in.quoted('"'));
          case ".record" -> types.define(in);
          default -> variable(in, globals, statement.is(".extern"));
        }
        in.expectEnd();
      } catch (SyntaxException fault) {
        faults.add(fault);
      }
    }
  }

  private void declareProcedure(Draft draft) {
    drafts.add(draft);
    draft.defineLabels(faults);
    for (Statement statement : draft.body) {
      try {
        if (statement.isDirective() || statement.is("ent")) {
          directive(statement, draft);
        }
      } catch (SyntaxException fault) {
        faults.add(fault);
      }
    }
  }

  private void directive(Statement statement, Draft draft) throws SyntaxException {
    LineScanner in = statement.operands();
    boolean inMain = drafts.size() == 1;
    if (inMain
        ? statement.is(".end") || statement.is(".in") || statement.is(".param")
        : statement.is(".program")) {
      throw statement.error(
          NotationMessage.MISPLACED_DIRECTIVE,
          statement.word(),
          inMain ? "in a procedure" : "outside the procedures");
    }
    switch (statement.word()) {
      case "ent" -> entry(in, draft);
      case ".program" -> draft.name = in.name("the name of the program");
      case ".in" -> draft.parent = OperandParser.procedure(in, procedures);
      case ".imported" -> draft.imported = true;
      case ".local" -> variable(in, draft.variables, false);
      case ".param" -> parameterType(in, draft);
      case ".result" -> {
        draft.result = type(in);
        draft.resultKnown = true;
      }
      case ".end" -> {}
      default -> throw statement.error(NotationMessage.UNKNOWN_DIRECTIVE, statement.word(), null);
    }
    in.expectEnd();
  }

  private void entry(LineScanner in, Draft draft) throws SyntaxException {
    draft.name = in.name("the name of a procedure");
    if (procedures.putIfAbsent(draft.name, drafts.size() - 1) != null) {
      throw in.errorAtLast(NotationMessage.DUPLICATE_PROCEDURE, draft.name);
    }
    while (!in.atEnd()) {
      draft.variables.add(new Variable(newName(in, draft.variables), Type.Scalar.INT64));
      draft.parameters++;
      in.accept(",");
    }
  }

  /** Imports whatever the text has not declared itself. */
  private void enter(Surroundings surroundings) {
    for (Variable global : surroundings.globals()) {
      if (globals.find(global.name(), false) == VariableTable.ABSENT) {
        globals.add(global);
      }
    }
    for (Procedure procedure : surroundings.procedures()) {
      if (procedures.keySet().stream().noneMatch(procedure.name()::equalsIgnoreCase)) {
        procedures.put(procedure.name(), drafts.size());
        drafts.add(Draft.importing(procedure));
      }
    }
    Draft main = drafts.get(PcodeModule.MAIN);
    for (Instruction push : surroundings.pushes()) {
      main.code.add(push);
      main.origins.add(new Statement("ldc", new LineScanner("", 1), 0));
    }
  }

  /** The main program yields its name to a procedure that is called main. */
  private void nameMainProgram() {
    Draft main = drafts.get(PcodeModule.MAIN);
    Names names = new Names();
    for (String name : procedures.keySet()) {
      names.unique(name);
    }
    main.name = names.unique(main.name);
    procedures.put(main.name, PcodeModule.MAIN);
  }

  private void parameterType(LineScanner in, Draft draft) throws SyntaxException {
    int index = draft.variables.find(in.name("the name of a parameter"), true);
    if (index == VariableTable.ABSENT || index >= draft.parameters) {
      throw in.errorAtLast(NotationMessage.NO_SUCH_PARAMETER, draft.name);
    }
    draft.variables.retype(index, type(in));
  }

  private void variable(LineScanner in, VariableTable scope, boolean imported)
      throws SyntaxException {
    scope.add(new Variable(newName(in, scope), type(in), imported));
  }

  private static String newName(LineScanner in, VariableTable scope) throws SyntaxException {
    String name = in.name("the name of a variable");
    if (scope.find(name, true) != VariableTable.ABSENT) {
      throw in.errorAtLast(NotationMessage.DECLARED_TWICE, name);
    }
    return name;
  }

  /** A type, a number of cells, or nothing for one integer. */
  private Type type(LineScanner in) throws SyntaxException {
    if (in.atEnd()) {
      return Type.Scalar.INT64;
    }
    return in.seesName()
        ? types.type(in)
        : new Type.Array(0, in.integer(1, Type.MAX_CELLS) - 1, Type.Scalar.INT64);
  }

  private void instructions(int number, OperandParser operands) {
    Draft draft = drafts.get(number);
    for (Statement statement : draft.body) {
      if (statement.isDirective() || statement.is("ent") || faults.size() >= MAX_FAULTS) {
        continue;
      }
      try {
        Opcode opcode = opcode(statement);
        LineScanner in = statement.operands();
        Operand operand = operands.parse(opcode.form(), in, number);
        if (opcode != Opcode.LAB || !in.accept(":")) {
          in.expectEnd();
        }
        SourceRange range = in.rest().isEmpty() ? null : RangeComment.parse(in.rest());
        draft.code.add(new Instruction(opcode, operand, statement.sourceLine(), range));
        draft.origins.add(statement);
      } catch (SyntaxException fault) {
        faults.add(fault);
      }
    }
  }

  private static Opcode opcode(Statement statement) throws SyntaxException {
    Opcode opcode = Opcode.withMnemonic(statement.word());
    if (opcode != null) {
      return opcode;
    }
    List<String> mnemonics = Arrays.stream(Opcode.values()).map(Opcode::mnemonic).toList();
    throw statement
        .head()
        .unknown(NotationMessage.UNKNOWN_INSTRUCTION, statement.word(), mnemonics);
  }
}
