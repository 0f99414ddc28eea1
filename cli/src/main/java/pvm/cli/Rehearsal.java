package pvm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import pvm.cli.io.Streams;
import pvm.machine.Engine;

/**
 * Loads the classes that runs need, so that the JVM can archive them for a faster start. Picocli
 * and JLine are left out: a plain run does not use them.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path folder = Files.createTempDirectory("pvm");
    Path source =
        Files.writeString(
            folder.resolve("rehearsal.tny"), "x := 1; repeat x := x * 2 until x > 9; write x");
    for (Engine engine : Engine.values()) {
      Main.execute(
          new String[] {"run", "--engine", engine.toString(), source.toString()},
          Streams.ofProcess());
    }
    Files.delete(source);
    Files.delete(folder);
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class")
            && name.matches("pvm/(pcode|machine|compiler|cli/io|cli/run)/.*")) {
          Class.forName(name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
        }
      }
    }
  }
}
