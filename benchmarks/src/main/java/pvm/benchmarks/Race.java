package pvm.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import pvm.benchmarks.process.Job;
import pvm.benchmarks.process.Launch;
import pvm.benchmarks.process.Peer;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Size;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Figure;
import pvm.benchmarks.report.Table;

/** Times programs as whole processes, side by side, and compares their outputs. */
abstract class Race extends Experiment {
  /** A compiler may have much to say about a program that is not for it. */
  private static final int LINES_OF_REFUSAL = 5;

  @Option(
      names = "--size",
      description = "For workloads, one of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  Size size = Size.STANDARD;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Runs of each (default: ${DEFAULT-VALUE}).")
  int repeats = 5;

  @Option(names = "--container", description = "Time pvm from a container, without compiling.")
  boolean fromContainer;

  final List<Job> jobsOf(List<Workload> workloads, Path scratch) throws IOException {
    List<Job> jobs = new ArrayList<>();
    for (Workload workload : workloads) {
      jobs.add(Job.of(workload, size, scratch));
    }
    return jobs;
  }

  final Table race(List<Job> jobs, List<Peer> wanted, Path scratch)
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
      // A launcher that cannot build must not pass for a program that does not compile.
      Launch.of(List.of(Launch.PVM, "--version"), scratch);
    }
    Table table = new Table(title(jobs, peers), "program");
    for (Job job : jobs) {
      table.group(job, job.group());
      StringJoiner progress = new StringJoiner(", ", job + ": ", "");
      progress.setEmptyValue(job + ": nothing can run it");
      time(job, prepare(job, peers, Files.createTempDirectory(scratch, "build")))
          .forEach(
              (peer, samples) -> {
                table.put(job, peer, Figure.medianOf(samples));
                progress.add(peer + " " + Figure.exactly(Figure.medianOf(samples).value()));
              });
      say(progress.toString());
    }
    return table;
  }

  private String title(List<Job> jobs, List<Peer> peers) {
    boolean sized = jobs.stream().anyMatch(job -> !job.group().equals(OwnPrograms.GROUP));
    return "Seconds for the whole process"
        + (sized ? " at the " + size + " size" : "")
        + (fromContainer ? ", pvm from a container" : "")
        + ", median of "
        + repeats
        + (peers.contains(Peer.NATIVE) ? "; the output of native was not compared" : "");
  }

  /** Compiles a job for each peer that can, and returns the commands that run it. */
  private Map<Peer, List<String>> prepare(Job job, List<Peer> peers, Path folder)
      throws IOException, InterruptedException {
    Map<Peer, List<String>> commands = new LinkedHashMap<>();
    for (Peer peer : peers.stream().filter(each -> each.takesPartIn(job)).toList()) {
      try {
        Peer.Plan plan = peer.plan(job, fromContainer, folder);
        if (!plan.compile().isEmpty()) {
          Launch.of(plan.compile(), folder);
        }
        commands.put(peer, plan.run());
      } catch (Problem refusal) {
        say(
            String.valueOf(refusal.getMessage())
                .lines()
                .limit(LINES_OF_REFUSAL)
                .collect(
                    Collectors.joining(
                        "\n  ",
                        "skipping " + peer + ", which cannot compile " + job + ":\n  ",
                        "")));
      }
    }
    return commands;
  }

  /** The peers take turns, so that a busy moment of the machine falls on all alike. */
  private Map<Peer, List<Double>> time(Job job, Map<Peer, List<String>> commands)
      throws IOException, InterruptedException {
    Map<Peer, List<Double>> samples = new LinkedHashMap<>();
    Map<String, String> outputs = new HashMap<>();
    for (int turn = 0; turn < repeats; turn++) {
      for (Map.Entry<Peer, List<String>> command : commands.entrySet()) {
        Peer peer = command.getKey();
        Launch launch = job.run(command.getValue());
        if (peer != Peer.NATIVE) {
          compare(outputs, peer, launch.output(), job);
        }
        samples.computeIfAbsent(peer, unused -> new ArrayList<>()).add(launch.seconds());
      }
    }
    if (outputs.size() == 1) {
      say("the output of " + job + " was not compared with that of another runner");
    }
    return samples;
  }
}
