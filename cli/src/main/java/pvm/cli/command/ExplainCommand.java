package pvm.cli.command;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import pvm.cli.explain.Explanation;
import pvm.cli.io.ExitStatus;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.pcode.syntax.Spelling;

/** {@code pvm explain}. */
final class ExplainCommand extends Subcommand {
  private final Option<String> code =
      table.parameter(
          "CODE",
          String.class,
          Option.Arity.OPTIONAL,
          "A code such as unknown-name. Without one, list them all.");

  ExplainCommand() {
    super("Say what a message means, with a wrong program and its repair.");
  }

  @Override
  int execute(Streams streams) {
    Map<String, Explanation> pages = Explanation.all();
    String wanted = code.value();
    streams.print(wanted == null ? list(pages.values()) : find(wanted, pages).describe());
    return ExitStatus.OK;
  }

  private static Explanation find(String wanted, Map<String, Explanation> pages) {
    Explanation page = pages.get(wanted.toLowerCase(Locale.ROOT).replace('_', '-'));
    if (page != null) {
      return page;
    }
    String nearest = Spelling.nearest(wanted, pages.keySet());
    throw Refusal.usage(
        "unknown code '"
            + wanted
            + "'; "
            + (nearest == null
                ? "'pvm explain' lists them all"
                : "did you mean '" + nearest + "'?"));
  }

  private static String list(Collection<Explanation> pages) {
    StringBuilder text = new StringBuilder();
    for (Explanation page : pages) {
      text.append(String.format(Locale.ROOT, "%-24s %s\n", page.code(), page.summary()));
    }
    return text.toString();
  }
}
