package pvm.compiler.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pvm.compiler.Compilation;
import pvm.compiler.Language;
import pvm.compiler.Session;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostic;
import pvm.compiler.source.SourceFile;
import pvm.compiler.tac.Pipeline;
import pvm.machine.Engine;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.machine.inspect.StoppedMachine;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;
import pvm.pcode.text.Disassembler;
import pvm.pcode.type.Type;
import pvm.pcode.verify.Verifier;

/** Compiles and runs one program for a test, with nothing but the compiler and the machine. */
public final class Trial {
  private static final int REFUSED = 1;

  private final String name;
  private final byte[] source;
  private final Language language;
  private final boolean isFragment;
  private final List<String> options = new ArrayList<>();

  // Most test programs would end before the jit engine had taken over from the interpreter.
  private final Settings settings = new Settings().statementsBeforeJit(0);

  private Trial(String name, byte[] source, Language language, boolean isFragment) {
    this.name = name;
    this.source = source;
    this.language = language;
    this.isFragment = isFragment;
    settings.arguments(List.of(name));
  }

  public static Trial program(Language language, String text) {
    return new Trial("<stdin>", text.getBytes(UTF_8), language, false);
  }

  public static Trial fragment(Language language, String text) {
    return new Trial("<text>", text.getBytes(UTF_8), language, true);
  }

  /** A source or a container. */
  public static Trial file(Path file) throws IOException {
    return new Trial(
        file.toString(), Files.readAllBytes(file), Language.ofFile(file.toString()), false);
  }

  /** Takes options as {@code pvm run} spells them, so that a test program can be run by hand. */
  public Trial with(String... words) {
    options.addAll(List.of(words));
    return this;
  }

  public Trial input(byte[] bytes) {
    settings.input(new ByteArrayInputStream(bytes));
    return this;
  }

  /** Lets it have files in a folder, and gives it arguments. */
  public Trial in(Path folder, String... arguments) {
    settings
        .filesWithin(folder)
        .arguments(Stream.concat(Stream.of(name), Stream.of(arguments)).toList());
    return this;
  }

  public Compilation compile() throws CompileException, InvalidModuleException {
    if (Container.isContainer(source)) {
      return new Compilation(Container.read(source), null, List.of());
    }
    Session session =
        new Session(new Options(has("--iso"), has("--unchecked"), has("--sanitize"), has("--web")));
    SourceFile text =
        SourceFile.decode(
            name, source, has("--encoding") ? Charset.forName(valueOf("--encoding")) : null);
    Compilation compilation =
        isFragment ? session.fragment(text, language) : session.program(text, language);
    Verifier.verify(compilation.module());
    return compilation;
  }

  /** The messages of the compiler. */
  public Result check() {
    try {
      return new Result(0, "", warnings(compile()));
    } catch (CompileException | InvalidModuleException e) {
      return new Result(REFUSED, "", e.getMessage());
    }
  }

  /** Its P-code, in full or as a textbook has it. */
  public String listing(boolean plain) {
    try {
      PcodeModule module = compile().module();
      return plain ? Disassembler.plain(module) : Disassembler.full(module);
    } catch (CompileException | InvalidModuleException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  /** Runs it. The value of a fragment ends its output. */
  public Result run() {
    try {
      Compilation compilation = new Pipeline(null, has("--optimize"), null).follow(compile());
      return run(compilation.module(), warnings(compilation));
    } catch (CompileException | InvalidModuleException e) {
      return new Result(REFUSED, "", e.getMessage());
    }
  }

  private Result run(PcodeModule module, String warnings) throws InvalidModuleException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (Machine machine = new Machine(limited().output(out).errors(err))) {
      Outcome outcome = machine.run(module);
      Type result = module.main().result();
      if (result != null && !outcome.stack().isEmpty()) {
        StoppedMachine stopped = new StoppedMachine(machine.state(), module.language(), null);
        out.writeBytes((stopped.show(result, outcome.stack().get(0)) + "\n").getBytes(UTF_8));
      }
      // The innermost call brings its column, so that engines must agree on that too.
      String fault =
          outcome.fault() == null
              ? ""
              : outcome.fault().describe() + outcome.fault().calls().get(0) + "\n";
      return new Result(
          outcome.status(), out.toString(ISO_8859_1), warnings + err.toString(UTF_8) + fault);
    }
  }

  private Settings limited() {
    if (has("--engine")) {
      settings.engine(Engine.valueOf(valueOf("--engine").toUpperCase(Locale.ROOT)));
    }
    if (has("--memory")) {
      settings.memory(Long.parseLong(valueOf("--memory").replace("M", "")) << 20);
    }
    if (has("--timeout")) {
      settings.timeout(Duration.parse("PT" + valueOf("--timeout") + "S"));
    }
    return settings.sanitize(has("--sanitize"));
  }

  private static String warnings(Compilation compilation) {
    return compilation.warnings().stream().map(Diagnostic::describe).collect(Collectors.joining());
  }

  private boolean has(String option) {
    return options.contains(option);
  }

  private String valueOf(String option) {
    return options.get(options.indexOf(option) + 1);
  }
}
