package pvm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import pvm.benchmarks.process.Peer;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Table;
import pvm.benchmarks.report.Table.Ratio;

@Command(
    name = "languages",
    description = "Compare C with Pascal, on the workloads that have a twin in C.")
final class LanguagesCommand extends Race {
  @Override
  List<Table> measure(Path scratch) throws IOException, InterruptedException {
    List<Workload> twins = Workload.named(names).stream().filter(Peer.C_SWITCH::hasTwinOf).toList();
    Table times = race(twins, List.of(Peer.SWITCH, Peer.C_SWITCH, Peer.JIT, Peer.C_JIT), scratch);
    return List.of(
        times,
        times.ratios(
            List.of(new Ratio(Peer.C_SWITCH, Peer.SWITCH), new Ratio(Peer.C_JIT, Peer.JIT))));
  }
}
