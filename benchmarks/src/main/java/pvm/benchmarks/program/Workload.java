package pvm.benchmarks.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A Pascal program in benchmarks/workloads, with its twins in other languages. */
public record Workload(String name, String group, Map<Size, Long> sizes) {
  /** The top of the source tree. Maven runs tests in the folder of this module. */
  public static final Path ROOT =
      Path.of(System.getProperty("pvm.root", "..")).toAbsolutePath().normalize();

  private static final Path FOLDER = ROOT.resolve("benchmarks/workloads");

  public static List<Workload> all() throws IOException {
    List<Workload> workloads = new ArrayList<>();
    for (String line : Files.readAllLines(FOLDER.resolve("sizes.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        workloads.add(parse(line));
      }
    }
    return workloads;
  }

  private static Workload parse(String line) {
    if (!line.matches("\\s*[\\w-]+\\s+\\w+(\\s+\\d{1,18}){" + Size.values().length + "}\\s*")) {
      throw new Problem(
          "sizes.txt: expected a name, a group and four numbers, but found '" + line + "'");
    }
    Iterator<String> words = List.of(line.strip().split("\\s+", -1)).iterator();
    String name = words.next();
    String group = words.next();
    Map<Size, Long> sizes = new EnumMap<>(Size.class);
    for (Size size : Size.values()) {
      sizes.put(size, Long.valueOf(words.next()));
    }
    return new Workload(name, group, sizes);
  }

  /** The workloads with these names or in these groups, or all if there are no names. */
  public static List<Workload> named(List<String> names) throws IOException {
    List<Workload> all = all();
    Set<Workload> chosen = new LinkedHashSet<>();
    for (String name : names) {
      List<Workload> found =
          all.stream().filter(each -> each.name.equals(name) || each.group.equals(name)).toList();
      if (found.isEmpty()) {
        throw new Problem(
            "there is no workload '"
                + name
                + "'; there are "
                + all
                + ", in the groups "
                + all.stream().map(Workload::group).distinct().toList());
      }
      chosen.addAll(found);
    }
    return names.isEmpty() ? all : List.copyOf(chosen);
  }

  /** Its file with an ending such as {@code .pas}. A twin may not exist. */
  public Path file(String ending) {
    return FOLDER.resolve(name + ending);
  }

  public byte[] input(Size size) {
    return (sizes.get(size) + "\n").getBytes(UTF_8);
  }

  public Subject subject(Size size) throws IOException {
    return new Subject(name, Subject.compile(file(".pas")), input(size));
  }

  @Override
  public String toString() {
    return name;
  }
}
