package pvm.cli.command;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pvm.cli.io.Refusal;
import pvm.cli.io.SourceSettings;
import pvm.compiler.Language;
import pvm.compiler.frontend.Options;
import pvm.compiler.tac.Road;
import pvm.compiler.tac.expand.Expansion;
import pvm.compiler.tac.translate.Conditions;

/** The options of every command that compiles. */
final class SourceOptions {
  @Option(
      names = "--lang",
      paramLabel = "NAME",
      description = "The language: ${COMPLETION-CANDIDATES}. By default the file's ending says.")
  @Nullable Language language;

  @Option(names = "--iso", description = "ISO 7185 Pascal, strictly.")
  boolean iso;

  @Option(names = "--web", description = "Pascal as TANGLE writes it, for Knuth's programs.")
  boolean web;

  @Option(names = "--unchecked", description = "Leave out range and overflow checks.")
  boolean unchecked;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The encoding of the source, such as cp1252 or cp437.")
  @Nullable Charset encoding;

  @Option(names = "--optimize", description = "Regenerate each basic block from its DAG.")
  boolean optimize;

  @Option(
      names = "--expand",
      paramLabel = "HOW",
      description =
          "Make the P-code from three-address code: ${COMPLETION-CANDIDATES} (default: tree).")
  @Nullable Expansion expansion;

  @Option(
      names = "--conditions",
      paramLabel = "HOW",
      description = "Conditions in three-address code: ${COMPLETION-CANDIDATES} (default: value).")
  @Nullable Conditions conditions;

  SourceSettings settings(boolean sanitize) {
    if (iso && web) {
      throw Refusal.usage("--iso and --web are two kinds of Pascal; choose one");
    }
    return new SourceSettings(
        language,
        encoding,
        new Options(iso, unchecked, sanitize, web),
        new Road(conditions, optimize, expansion));
  }
}
