package pvm.benchmarks.process;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A way to run a program as a process. */
public enum Peer {
  REFERENCE(Launch.PVM, "run", "--engine", "reference"),
  SWITCH(Launch.PVM, "run"),
  JIT(Launch.PVM, "run", "--engine", "jit"),
  C_SWITCH(Launch.PVM, "run"),
  C_JIT(Launch.PVM, "run", "--engine", "jit"),
  LUA("lua5.4"),
  LUAJIT_JOFF("luajit", "-joff"),
  LUAJIT("luajit"),
  FPC("fpc", "-v0", "-l-", "-O2", "-Cr", "-Co"),
  NATIVE("sh", "-c");

  /** Two commands, of which only the second is timed. The first is empty if none is needed. */
  public record Plan(List<String> compile, List<String> run) {}

  private final List<String> command;

  Peer(String... command) {
    this.command = List.of(command);
  }

  /** The program that must be installed. */
  public String program() {
    return command.get(0);
  }

  /** Whether there is something for this peer to run, such as a twin in its language. */
  public boolean takesPartIn(Job job) {
    return this == NATIVE ? job.nativeCommand() != null : Files.exists(source(job));
  }

  private Path source(Job job) {
    return switch (this) {
      case C_SWITCH, C_JIT -> job.twin(".c");
      case LUA, LUAJIT_JOFF, LUAJIT -> job.twin(".lua");
      case REFERENCE, SWITCH, JIT, FPC, NATIVE -> job.source();
    };
  }

  /** How to run a job. What is compiled goes into the folder. */
  public Plan plan(Job job, boolean fromContainer, Path folder) {
    String source = source(job).toString();
    return switch (this) {
      case REFERENCE, SWITCH, JIT -> onPvm(job, job.dialect(), fromContainer, folder);
      case C_SWITCH, C_JIT -> onPvm(job, Dialect.DEFAULT, fromContainer, folder);
      case LUA, LUAJIT_JOFF, LUAJIT ->
          new Plan(List.of(), join(command, List.of(source), job.arguments()));
      case FPC -> {
        String program = folder.resolve("program").toString();
        List<String> options = List.of(job.dialect().fpcMode(), "-FE" + folder, "-o" + program);
        yield new Plan(
            join(command, options, List.of(source)), join(List.of(program), job.arguments()));
      }
      case NATIVE ->
          new Plan(List.of(), join(command, List.of(requireNonNull(job.nativeCommand()))));
    };
  }

  /** It compiles even for a run from source, to learn whether it can. */
  private Plan onPvm(Job job, Dialect dialect, boolean fromContainer, Path folder) {
    String container = folder.resolve(this + ".pc").toString();
    List<String> source = join(dialect.pvmOptions(), List.of(source(job).toString()));
    return new Plan(
        join(List.of(Launch.PVM, "compile"), source, List.of("-o", container)),
        join(command, fromContainer ? List.of(container) : source, job.arguments()));
  }

  @SafeVarargs
  private static List<String> join(List<String>... parts) {
    List<String> words = new ArrayList<>();
    for (List<String> part : parts) {
      words.addAll(part);
    }
    return words;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
