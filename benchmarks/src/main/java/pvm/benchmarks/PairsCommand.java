package pvm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pvm.benchmarks.count.Census;
import pvm.benchmarks.program.Subject;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Figure;
import pvm.benchmarks.report.Table;
import pvm.benchmarks.study.Variant;

@Command(
    name = "pairs",
    description = "Count which instructions, and which pairs of them, the switch engine runs.")
final class PairsCommand extends Experiment {
  @Mixin Subjects subjects = new Subjects();

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "How many to list (default: ${DEFAULT-VALUE}).")
  int top = 25;

  @Override
  List<Table> measure(Path scratch) throws IOException {
    atLeast(1, top, "--top");
    List<Path> folders = new ArrayList<>();
    for (Subject program : subjects.compile(Workload.all().stream().map(Workload::name).toList())) {
      say("counting " + program.name());
      Path folder = program.save(scratch);
      // A program that traps is reported from here, where it still has its name.
      program.run(Variant.SWITCH::executor, folder);
      folders.add(folder);
    }
    return List.of(shares(folders, true), shares(folders, false));
  }

  /** Each program has the same weight, however long it runs. */
  private Table shares(List<Path> folders, boolean inPairs) {
    Map<String, Double> shares = new TreeMap<>();
    for (Path folder : folders) {
      Map<String, Long> counts = Census.instructions(folder, inPairs);
      long total = counts.values().stream().mapToLong(Long::longValue).sum();
      counts.forEach(
          (name, count) -> shares.merge(name, 100.0 * count / total / folders.size(), Double::sum));
    }
    Table table = new Table("Per cent of all dispatches", inPairs ? "pair" : "instruction");
    shares.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(top)
        .forEach(share -> table.put(share.getKey(), "share", Figure.exactly(share.getValue())));
    return table;
  }
}
