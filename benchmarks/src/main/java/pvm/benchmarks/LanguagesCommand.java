package pvm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pvm.benchmarks.process.Job;
import pvm.benchmarks.process.Peer;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Table;
import pvm.benchmarks.report.Table.Ratio;

@Command(
    name = "languages",
    description = "Compare C with Pascal, on the workloads that have a twin in C.")
final class LanguagesCommand extends Race {
  @Parameters(paramLabel = "WORKLOAD", description = "The workloads to run (default: all).")
  List<String> names = new ArrayList<>();

  @Override
  List<Table> measure(Path scratch) throws IOException, InterruptedException {
    List<Job> twins =
        jobsOf(Workload.named(names), scratch).stream().filter(Peer.C_SWITCH::takesPartIn).toList();
    Table times = race(twins, List.of(Peer.SWITCH, Peer.C_SWITCH, Peer.JIT, Peer.C_JIT), scratch);
    return List.of(
        times,
        times.ratios(
            List.of(new Ratio(Peer.C_SWITCH, Peer.SWITCH), new Ratio(Peer.C_JIT, Peer.JIT))));
  }
}
