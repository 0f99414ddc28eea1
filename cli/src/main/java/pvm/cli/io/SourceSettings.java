package pvm.cli.io;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import pvm.compiler.Language;
import pvm.compiler.frontend.Options;

/**
 * How to read a program.
 *
 * @param language null to go by the file's ending
 * @param encoding null to go by the file's bytes
 */
public record SourceSettings(
    @Nullable Language language, @Nullable Charset encoding, Options options) {
  public static final SourceSettings DEFAULT = new SourceSettings(null, null, Options.DEFAULT);
}
