package pvm.benchmarks.report;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of one command, and the machine that they were measured on. */
public final class Results {
  private final String machine = describeMachine();
  private final List<Table> tables;

  /** Empty tables are left out. The first of the others is the one that is drawn. */
  public Results(List<Table> tables) {
    this.tables = tables.stream().filter(table -> !table.rows.isEmpty()).toList();
  }

  public boolean isEmpty() {
    return tables.isEmpty();
  }

  public String markdown() {
    return tables.stream().map(table -> table.markdown() + "\n").collect(Collectors.joining())
        + machine
        + "\n";
  }

  /** Writes NAME.md, NAME.json and NAME.svg. */
  public void save(Path folder, String name) throws IOException {
    Files.writeString(folder.resolve(name + ".md"), markdown());
    Files.writeString(
        folder.resolve(name + ".json"),
        new GsonBuilder().setPrettyPrinting().create().toJson(this) + "\n");
    Files.writeString(folder.resolve(name + ".svg"), Chart.of(tables.get(0)));
  }

  private static String describeMachine() {
    return processor()
        + ", "
        + Runtime.getRuntime().availableProcessors()
        + " cores; "
        + System.getProperty("os.name")
        + "; "
        + System.getProperty("java.vm.name")
        + " "
        + System.getProperty("java.version");
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException notLinux) {
      return architecture;
    }
  }
}
