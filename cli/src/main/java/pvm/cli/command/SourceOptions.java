package pvm.cli.command;

import java.nio.charset.Charset;
import pvm.cli.io.Refusal;
import pvm.cli.io.SourceSettings;
import pvm.compiler.Language;
import pvm.compiler.frontend.Options;
import pvm.compiler.tac.Pipeline;
import pvm.compiler.tac.expand.Expansion;
import pvm.compiler.tac.translate.Conditions;

/** The options of every command that compiles. */
final class SourceOptions {
  private final Option<Language> language;
  private final Option<Boolean> iso;
  private final Option<Boolean> web;
  private final Option<Boolean> unchecked;
  private final Option<Charset> encoding;
  private final Option<Boolean> optimize;
  private final Option<Expansion> expansion;
  private final Option<Conditions> conditions;

  SourceOptions(OptionTable table) {
    language =
        table.option(
            "--lang",
            "NAME",
            Language.class,
            "The language: ${COMPLETION-CANDIDATES}. By default the file's ending says.");
    iso = table.flag("--iso", "ISO 7185 Pascal, strictly.");
    web = table.flag("--web", "Pascal as TANGLE writes it, for Knuth's programs.");
    unchecked = table.flag("--unchecked", "Leave out range and overflow checks.");
    encoding =
        table.option(
            "--encoding",
            "NAME",
            new Converter.Encoding(),
            "The encoding of the source, such as cp1252 or cp437.");
    optimize = table.flag("--optimize", "Regenerate each basic block from its DAG.");
    expansion =
        table.option(
            "--expand",
            "HOW",
            Expansion.class,
            "Make the P-code from three-address code: ${COMPLETION-CANDIDATES} (default: tree).");
    conditions =
        table.option(
            "--conditions",
            "HOW",
            Conditions.class,
            "Conditions in three-address code: ${COMPLETION-CANDIDATES} (default: value).");
  }

  SourceSettings settings(boolean sanitize) {
    if (iso.isOn() && web.isOn()) {
      throw Refusal.usage("--iso and --web are two kinds of Pascal; choose one");
    }
    return new SourceSettings(
        language.value(),
        encoding.value(),
        new Options(iso.isOn(), unchecked.isOn(), sanitize, web.isOn()),
        new Pipeline(conditions.value(), optimize.isOn(), expansion.value()));
  }
}
