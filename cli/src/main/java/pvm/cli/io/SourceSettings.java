package pvm.cli.io;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import pvm.compiler.Language;
import pvm.compiler.frontend.Options;
import pvm.compiler.tac.Pipeline;

/**
 * How to read a program.
 *
 * @param language null to go by the file's ending
 * @param encoding null to go by the file's bytes
 * @param pipeline whether and how its P-code comes by way of three-address code
 */
public record SourceSettings(
    @Nullable Language language, @Nullable Charset encoding, Options options, Pipeline pipeline) {
  public static final SourceSettings DEFAULT = new SourceSettings(null, null, Options.DEFAULT);

  public SourceSettings(@Nullable Language language, @Nullable Charset encoding, Options options) {
    this(language, encoding, options, Pipeline.DIRECT);
  }
}
