package pvm.benchmarks.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import pvm.compiler.Language;
import pvm.compiler.SourceCompiler;
import pvm.compiler.source.CompileException;
import pvm.machine.Machine;
import pvm.machine.Settings;
import pvm.machine.engine.Crash;
import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.io.Halt;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.Trap;
import pvm.pcode.container.Container;
import pvm.pcode.verify.Verifier;

/** A compiled program with its standard input. */
public final class Subject {
  private static final String CODE = "program.pc";
  private static final String INPUT = "program.in";

  private final String name;
  private final PcodeModule module;
  private final byte[] input;

  public Subject(String name, PcodeModule module, byte[] input) {
    this.name = name;
    this.module = module;
    this.input = input.clone();
  }

  /** Reads a container, or compiles a source in the language that its ending tells. */
  public static PcodeModule compile(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new Problem("there is no file or workload '" + file + "'");
    }
    byte[] bytes = Files.readAllBytes(file);
    Language language = Language.ofFile(file.toString());
    try {
      if (Container.isContainer(bytes)) {
        return Container.read(bytes);
      } else if (language == null) {
        throw new Problem("the ending of '" + file + "' names no language");
      }
      return SourceCompiler.compile(file.toString(), new String(bytes, UTF_8), language);
    } catch (CompileException | InvalidModuleException e) {
      throw new Problem("cannot load '" + file + "':\n" + e.getMessage());
    }
  }

  /** Reads what {@link #save} wrote. */
  public static Subject load(Path folder) throws IOException {
    return new Subject(
        CODE, compile(folder.resolve(CODE)), Files.readAllBytes(folder.resolve(INPUT)));
  }

  /** Writes it into a new folder within another, for a second JVM, and returns that folder. */
  public Path save(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, "subject");
    Files.write(folder.resolve(CODE), Container.write(module));
    Files.write(folder.resolve(INPUT), input);
    return folder;
  }

  public String name() {
    return name;
  }

  public PcodeModule module() {
    return module;
  }

  public byte[] input() {
    return input.clone();
  }

  /** Runs it on a new machine whose files are in {@code folder}, and returns its output. */
  public String run(Function<MachineState, Executor> engine, Path folder) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Machine machine =
        new Machine(
            new Settings()
                .input(new ByteArrayInputStream(input))
                .output(out)
                .filesWithin(folder))) {
      MachineState state = machine.state();
      try {
        engine.apply(state).run(state.linker.link(Verifier.verify(module)));
      } catch (Halt halt) {
        // A program may end like that.
      }
      state.library.flush();
    } catch (Crash crash) {
      throw new Problem(
          name
              + " stops at line "
              + crash.calls().get(0).position().line()
              + ": "
              + crash.getMessage());
    } catch (InvalidModuleException | Trap e) {
      throw new Problem(name + " does not run: " + e.getMessage());
    }
    return out.toString(ISO_8859_1);
  }
}
