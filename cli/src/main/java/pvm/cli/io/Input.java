package pvm.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.Compilation;
import pvm.compiler.Language;
import pvm.compiler.Probes;
import pvm.compiler.Session;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.SourceFile;
import pvm.compiler.tac.Pipeline;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;
import pvm.pcode.message.Code;
import pvm.pcode.verify.Verifier;

/** A program as the user gave it: a file, standard input, or the text after {@code -e}. */
public final class Input {
  /** The file name that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  private final String name;
  private final byte[] bytes;
  private final Origin origin;
  private final SourceSettings settings;

  /** What has compiled it last, if anything has. */
  private @Nullable Session session;

  private enum Origin {
    FILE,
    STREAM,
    TEXT
  }

  private Input(String name, byte[] bytes, Origin origin, SourceSettings settings) {
    this.name = name;
    this.bytes = bytes;
    this.origin = origin;
    this.settings = settings;
  }

  public static Input ofText(String text, SourceSettings settings) {
    return new Input("<text>", text.getBytes(UTF_8), Origin.TEXT, settings);
  }

  public static Input read(String file, SourceSettings settings, Streams streams) {
    try {
      if (file.equals(STANDARD_INPUT)) {
        return new Input("<stdin>", readAll(streams.in()), Origin.STREAM, settings);
      }
      try (InputStream in = new FileInputStream(file)) {
        return new Input(file, readAll(in), Origin.FILE, settings);
      }
    } catch (IOException e) {
      throw Refusal.of("read", file, e);
    }
  }

  /** Reads one byte more than any input may have, so that an endless one is refused. */
  private static byte[] readAll(InputStream in) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] chunk = new byte[1 << 14];
    for (int count = in.read(chunk);
        count >= 0 && all.size() <= Container.MAX_BYTES;
        count = in.read(chunk)) {
      all.write(chunk, 0, count);
    }
    return all.toByteArray();
  }

  public String name() {
    return name;
  }

  /** Its length in bytes. */
  public int size() {
    return bytes.length;
  }

  public boolean isContainer() {
    return Container.isContainer(bytes);
  }

  /** Whether it may be declarations, statements and an expression, and need be no whole program. */
  public boolean isFragment() {
    return origin == Origin.TEXT;
  }

  public Options options() {
    return settings.options();
  }

  public Pipeline pipeline() {
    return settings.pipeline();
  }

  public SourceFile source() {
    if (bytes.length > SourceFile.MAX_BYTES) {
      throw new Refusal(
          Code.TOO_LARGE,
          name + ": the source is larger than " + (SourceFile.MAX_BYTES >> 20) + " MB");
    }
    return SourceFile.decode(name, bytes, origin == Origin.TEXT ? null : settings.encoding());
  }

  public Language language() {
    Language language =
        settings.language() != null
            ? settings.language()
            : origin == Origin.FILE ? Language.ofFile(name) : Language.PASCAL;
    if (language == null) {
      throw Refusal.usage(
          "cannot tell the language of '"
              + name
              + "' from its ending; name one of "
              + Arrays.toString(Language.values())
              + " with --lang");
    }
    return language;
  }

  /** Compiles the source, or reads the container. Either way the module has been verified. */
  public Compilation compile() {
    try {
      Compilation compilation = load();
      Verifier.verify(compilation.module());
      return compilation;
    } catch (InvalidModuleException e) {
      throw refusal(e);
    }
  }

  /** The same without verifying, for a machine that does so itself. */
  public Compilation load() {
    try {
      return settings.pipeline().follow(loadDirectly());
    } catch (InvalidModuleException e) {
      throw refusal(e);
    }
  }

  /** The same without any detour through three-address code. */
  public Compilation loadDirectly() {
    try {
      if (isContainer()) {
        return new Compilation(Container.read(bytes), null, List.of());
      }
      if (Language.ofFile(name) == Language.PCODE && isBinary()) {
        throw new InvalidModuleException("this is neither a container nor P-code text");
      }
      session = new Session(settings.options());
      return isFragment()
          ? session.fragment(source(), language())
          : session.program(source(), language());
    } catch (CompileException e) {
      throw new Refusal(e);
    } catch (InvalidModuleException e) {
      throw refusal(e);
    }
  }

  /** The module, after any warnings have been said. */
  public PcodeModule module(Streams streams) {
    Compilation compilation = compile();
    streams.say(compilation.warnings());
    return compilation.module();
  }

  /** What compiles a debugger's expressions for the module that this has just given. */
  public Probes probes(PcodeModule module) {
    return new Probes(module, session == null ? null : session.frontEnd(language()), options());
  }

  /** The bytes of its container. */
  public byte[] container(Streams streams) {
    return isContainer() && settings.pipeline().isDirect()
        ? bytes.clone()
        : Container.write(module(streams));
  }

  public Refusal refusal(InvalidModuleException reason) {
    return new Refusal(Code.INVALID_MODULE, name + ": " + reason.getMessage());
  }

  private boolean isBinary() {
    return bytes.length == 0
        ? name.endsWith(".pc")
        : bytes[0] == (byte) 0x89 || source().text().indexOf(0) >= 0;
  }
}
