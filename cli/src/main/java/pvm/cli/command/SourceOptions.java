package pvm.cli.command;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pvm.cli.io.SourceSettings;
import pvm.compiler.Language;
import pvm.compiler.frontend.Options;

/** The options of every command that compiles. */
final class SourceOptions {
  @Option(
      names = "--lang",
      paramLabel = "NAME",
      description = "The language: ${COMPLETION-CANDIDATES}. By default the file's ending says.")
  @Nullable Language language;

  @Option(names = "--iso", description = "ISO 7185 Pascal, strictly.")
  boolean iso;

  @Option(names = "--unchecked", description = "Leave out range and overflow checks.")
  boolean unchecked;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The encoding of the source, such as cp1252 or cp437.")
  @Nullable Charset encoding;

  SourceSettings settings(boolean sanitize) {
    return new SourceSettings(language, encoding, new Options(iso, unchecked, sanitize));
  }
}
