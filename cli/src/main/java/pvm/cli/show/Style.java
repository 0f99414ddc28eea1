package pvm.cli.show;

import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.compiler.tac.print.Layout;
import pvm.compiler.tac.translate.Conditions;

/**
 * The options that say how a view looks.
 *
 * @param start the number of the first instruction, or null for the usual one
 */
public record Style(
    boolean plain,
    boolean bytes,
    boolean numbered,
    @Nullable Integer start,
    boolean explain,
    boolean lines) {
  /** Refuses the options that mean nothing for a view. */
  public void check(View view) {
    boolean table = view == View.QUADS || view == View.TRIPLES || view == View.INDIRECT;
    require(
        !plain || view == View.AST || view == View.PCODE || view.isThreeAddress(),
        "--plain is for ast, pcode and the views of three-address code");
    require(
        !bytes || view == View.SYMBOLS || view.isThreeAddress(),
        "--bytes is for symbols and the views of three-address code");
    require(
        !(numbered || start != null) || view == View.TAC || table,
        "--numbered and --start are for tac, quads, triples and indirect");
    require(
        !(explain || lines) || view == View.TAC,
        (explain ? "--explain" : "--lines") + " is for the view tac");
    require(
        !lines || !(plain || bytes),
        "--lines adds directives, which --plain and --bytes leave out");
    require(
        start == null || (start >= 0 && start <= 1_000_000_000),
        "--start takes a number from 0 to 1000000000");
  }

  Layout layout(View view, @Nullable Conditions conditions) {
    Layout.Detail detail =
        plain
            ? Layout.Detail.PLAIN
            : bytes
                ? Layout.Detail.INSTRUCTIONS
                : lines ? Layout.Detail.COMPLETE : Layout.Detail.RUNNABLE;
    Integer first =
        start == null && view == View.TAC && (numbered || explain) ? Integer.valueOf(1) : start;
    return new Layout(detail, conditions != null && conditions != Conditions.VALUE, first);
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw Refusal.usage(otherwise);
    }
  }
}
