package pvm.benchmarks.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pvm.benchmarks.program.Workload;

/** A way to run a workload as a process. */
public enum Peer {
  REFERENCE(".pas", Launch.PVM, "run", "--engine", "reference"),
  SWITCH(".pas", Launch.PVM, "run"),
  JIT(".pas", Launch.PVM, "run", "--engine", "jit"),
  C_SWITCH(".c", Launch.PVM, "run"),
  C_JIT(".c", Launch.PVM, "run", "--engine", "jit"),
  LUA(".lua", "lua5.4"),
  LUAJIT_JOFF(".lua", "luajit", "-joff"),
  LUAJIT(".lua", "luajit"),
  FPC(".pas", "fpc", "-Mobjfpc", "-O2", "-Cr", "-Co", "-FE.");

  private final String ending;
  private final List<String> command;

  Peer(String ending, String... command) {
    this.ending = ending;
    this.command = List.of(command);
  }

  /** The program that must be installed. */
  public String program() {
    return command.get(0);
  }

  public boolean hasTwinOf(Workload workload) {
    return Files.exists(workload.file(ending));
  }

  /** The command that runs a workload. For Free Pascal, this compiles it into the folder. */
  public List<String> prepare(Workload workload, Path folder)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(command);
    words.add(workload.file(ending).toString());
    if (this != FPC) {
      return words;
    }
    Launch.of(words, folder);
    return List.of(folder.resolve(workload.name()).toString());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
