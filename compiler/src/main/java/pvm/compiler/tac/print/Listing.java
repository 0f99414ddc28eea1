package pvm.compiler.tac.print;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.Remark;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.notation.OperatorMeaning;
import pvm.compiler.tac.notation.Overloading;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;

/** Writes a program as three-address text. */
public final class Listing {
  private static final Pattern POSITION = Pattern.compile("@(\\d+)");

  private final TacProgram program;
  private final Layout layout;
  private final Vocabulary words;
  private final OperatorMeaning arithmetic;
  private final Numbering numbering;
  private final StringBuilder out = new StringBuilder();
  private int line = -1;

  private Listing(TacProgram program, Layout layout) {
    this.program = program;
    this.layout = layout;
    this.words = new Vocabulary(program);
    this.arithmetic = OperatorMeaning.of(program);
    this.numbering =
        new Numbering(
            program,
            Objects.requireNonNullElse(layout.first(), 0),
            (procedure, index) -> isShown(program, layout, procedure, index) ? 1 : 0);
  }

  /** The listing, with any remarks as comments between its lines. */
  public static String of(TacProgram program, Layout layout, List<Remark> remarks) {
    return new Listing(program, layout)
        .write(remarks.stream().collect(Collectors.groupingBy(Remark::procedure)));
  }

  /** The value of a bare expression is the last temporary, and a book says no more of it. */
  static boolean isShown(TacProgram program, Layout layout, int procedure, int index) {
    List<Quad> body = program.body(procedure);
    Quad quad = body.get(index);
    if (quad.kind() == Quad.Kind.RETURN
        && procedure == PcodeModule.MAIN
        && index == body.size() - 1
        && !layout.shows(Layout.Detail.COMPLETE)) {
      Address value = TacProgram.lastValueOf(body.subList(0, index));
      return value == null || !quad.arguments().equals(List.of(value));
    }
    return layout.shows(quad);
  }

  private String write(Map<Integer, List<Remark>> remarks) {
    DirectivePrinter directives = new DirectivePrinter(program, words, layout, out);
    directives.ofProgram(arithmetic);
    for (int number : program.listingOrder()) {
      Procedure procedure = program.procedure(number);
      if (procedure.imported() && !layout.shows(Layout.Detail.RUNNABLE)) {
        continue;
      }
      out.append(out.isEmpty() ? "" : "\n");
      if (number != PcodeModule.MAIN) {
        out.append("entry ").append(procedure.name());
        for (int index = 0; index < procedure.parameters(); index++) {
          out.append(' ').append(words.of(new Address.Name(number, index)));
        }
        out.append('\n');
      }
      directives.ofProcedure(number);
      body(number, new ArrayDeque<>(remarks.getOrDefault(number, List.of())));
      out.append(number == PcodeModule.MAIN ? "" : "end\n");
    }
    return out.toString().stripTrailing() + (out.isEmpty() ? "" : "\n");
  }

  private void body(int procedure, Deque<Remark> remarks) {
    List<Quad> body = program.body(procedure);
    boolean numbered = layout.first() != null;
    QuadPrinter printer =
        new QuadPrinter(
            program,
            procedure,
            words,
            layout.dragon(),
            numbered ? numbering::target : (owner, label) -> "L" + label,
            layout.shows(Layout.Detail.RUNNABLE) ? new Overloading(program, arithmetic) : null);
    int[] indexes =
        IntStream.rangeClosed(0, body.size())
            .filter(index -> index == body.size() || body.get(index).kind() != Quad.Kind.LABEL)
            .toArray();
    String label = "";
    for (int index = 0; index <= body.size(); index++) {
      while (!remarks.isEmpty() && indexes[remarks.element().position()] <= index) {
        remark(remarks.remove(), indexes);
      }
      if (index == body.size() || !isShown(program, layout, procedure, index)) {
        continue;
      }
      Quad quad = body.get(index);
      String text = printer.print(quad);
      if (quad.kind() != Quad.Kind.LABEL) {
        sourceLine(quad.line());
        out.append(numbered ? number(procedure, index) + " " : label.isEmpty() ? "" : label + " ")
            .append(text)
            .append('\n');
        label = "";
      } else if (!numbered) {
        out.append(!layout.dragon() ? text + "\n" : label.isEmpty() ? "" : label + "\n");
        label = layout.dragon() ? text : "";
      }
    }
    if (numbered ? numbering.needsEndRow(procedure) : !label.isEmpty()) {
      out.append(numbered ? number(procedure, body.size()) : label).append('\n');
    }
  }

  private void remark(Remark remark, int[] indexes) {
    String text =
        POSITION
            .matcher(remark.text())
            .replaceAll(
                at ->
                    Integer.toString(
                        numbering.at(remark.procedure(), indexes[Integer.parseInt(at.group(1))])));
    out.append("    ; ").append(text).append('\n');
  }

  private void sourceLine(int number) {
    if (layout.shows(Layout.Detail.COMPLETE) && number != line) {
      line = number;
      out.append(".line ").append(line).append('\n');
    }
  }

  private String number(int procedure, int index) {
    return "(" + numbering.at(procedure, index) + ")";
  }
}
