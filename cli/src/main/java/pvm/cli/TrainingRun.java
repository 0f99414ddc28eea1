package pvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import pvm.cli.io.Streams;

/**
 * Uses a little of every command, so that the JVM can list the classes to archive for a faster
 * start. Those of the jar could simply be loaded, but lambdas, and the classes of the JDK that they
 * all need, are listed only if they have run.
 */
public final class TrainingRun {
  private static final List<String> PROGRAMS = List.of("a.tny", "a.pcode", "a.c", "a.pas", "b.pas");

  private TrainingRun() {}

  /** Runs in the scratch folder that the argument names. */
  public static void main(String[] arguments) throws IOException {
    perform(Path.of(arguments[0]));
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          load(entry.getName().replace(".class", "").replace('/', '.'));
        }
      }
    }
  }

  /** Runs each line of the resource {@code commands}, and returns its exit status. */
  static Map<String, Integer> perform(Path folder) throws IOException {
    for (String program : PROGRAMS) {
      Files.writeString(folder.resolve(program), resource(program));
    }
    Map<String, Integer> statuses = new LinkedHashMap<>();
    for (String line : resource("commands").lines().filter(l -> !l.startsWith("#")).toList()) {
      String[] parts = line.split(" < ", 2);
      String[] words =
          Stream.of(parts[0].split(" ", -1))
              .map(word -> word.replace("@", folder + File.separator))
              .toArray(String[]::new);
      String input = parts.length == 1 ? "" : parts[1].replace(" < ", "\n") + "\n";
      OutputStream nowhere = OutputStream.nullOutputStream();
      Streams streams =
          new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere, "");
      statuses.put(parts[0], Main.execute(words, streams));
    }
    return statuses;
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = TrainingRun.class.getResourceAsStream("training/" + name)) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    }
  }

  private static void load(String name) {
    try {
      Class.forName(name, false, TrainingRun.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      // A library has classes for other platforms.
    }
  }
}
