package pvm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pvm.benchmarks.process.Launch;
import pvm.benchmarks.process.Peer;
import pvm.benchmarks.program.Size;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Figure;
import pvm.benchmarks.report.Table;

/** Times workloads as whole processes, side by side, and compares their outputs. */
abstract class Race extends Experiment {
  @Parameters(paramLabel = "WORKLOAD", description = "The workloads to run (default: all).")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--size",
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  Size size = Size.STANDARD;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Runs of each (default: ${DEFAULT-VALUE}).")
  int repeats = 5;

  final Table race(List<Workload> workloads, List<Peer> wanted, Path scratch)
      throws IOException, InterruptedException {
    atLeast(1, repeats, "--repeats");
    List<Peer> peers = new ArrayList<>();
    for (Peer peer : new LinkedHashSet<>(wanted)) {
      if (Launch.isInstalled(peer.program())) {
        peers.add(peer);
      } else {
        say("skipping " + peer + ", because " + peer.program() + " is not installed");
      }
    }
    if (peers.stream().anyMatch(peer -> peer.program().equals(Launch.PVM))) {
      // The launcher may have to build, and that must not be timed.
      Launch.of(List.of(Launch.PVM, "--version"), scratch);
    }
    Table table =
        new Table(
            "Seconds for the whole process at the " + size + " size, median of " + repeats,
            "workload");
    for (Workload workload : workloads) {
      StringJoiner progress = new StringJoiner(", ", workload + ": ", "");
      time(workload, peers, scratch)
          .forEach(
              (peer, samples) -> {
                table.put(workload, peer, Figure.medianOf(samples));
                progress.add(peer + " " + Figure.exactly(Figure.medianOf(samples).value()));
              });
      say(progress.toString());
    }
    return table;
  }

  /** The peers take turns, so that a busy moment of the machine falls on all alike. */
  private Map<Peer, List<Double>> time(Workload workload, List<Peer> peers, Path scratch)
      throws IOException, InterruptedException {
    Map<Peer, List<String>> commands = new LinkedHashMap<>();
    for (Peer peer : peers) {
      if (peer.hasTwinOf(workload)) {
        commands.put(peer, peer.prepare(workload, scratch));
      }
    }
    Map<Peer, List<Double>> samples = new LinkedHashMap<>();
    Map<String, String> outputs = new HashMap<>();
    for (int turn = 0; turn < repeats; turn++) {
      for (Map.Entry<Peer, List<String>> command : commands.entrySet()) {
        Launch launch = Launch.of(command.getValue(), workload.input(size), scratch);
        compare(outputs, command.getKey(), launch.output(), workload);
        samples
            .computeIfAbsent(command.getKey(), unused -> new ArrayList<>())
            .add(launch.seconds());
      }
    }
    return samples;
  }
}
