package pvm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pvm.benchmarks.process.Job;
import pvm.benchmarks.process.Peer;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Table;
import pvm.benchmarks.report.Table.Ratio;

@Command(name = "peers", description = "Compare the engines with Lua, LuaJIT and Free Pascal.")
final class PeersCommand extends Race {
  private static final List<Ratio> RATIOS =
      List.of(
          new Ratio(Peer.SWITCH, Peer.LUAJIT_JOFF),
          new Ratio(Peer.SWITCH, Peer.LUA),
          new Ratio(Peer.SWITCH, Peer.FPC),
          new Ratio(Peer.SWITCH, Peer.NATIVE),
          new Ratio(Peer.REFERENCE, Peer.SWITCH),
          new Ratio(Peer.JIT, Peer.SWITCH),
          new Ratio(Peer.JIT, Peer.LUAJIT),
          new Ratio(Peer.JIT, Peer.FPC),
          new Ratio(Peer.JIT, Peer.NATIVE));

  @Parameters(
      paramLabel = "PROGRAM",
      description = "Workloads, groups of them, or Pascal files (default: all workloads).")
  List<String> names = new ArrayList<>();

  @Mixin OwnPrograms own = new OwnPrograms();

  @Option(
      names = "--runners",
      split = ",",
      paramLabel = "NAME",
      description =
          "Some of ${COMPLETION-CANDIDATES} (default: all but reference and those for C).")
  List<Peer> chosen = new ArrayList<>();

  @Override
  List<Table> measure(Path scratch) throws IOException, InterruptedException {
    List<String> files = names.stream().filter(OwnPrograms::isFile).distinct().toList();
    List<String> workloads = names.stream().filter(name -> !files.contains(name)).toList();
    List<Job> jobs = new ArrayList<>();
    if (files.isEmpty() || !workloads.isEmpty()) {
      jobs.addAll(jobsOf(Workload.named(workloads), scratch));
    }
    jobs.addAll(own.jobs(files));
    Table times = race(jobs, peers(), scratch);
    return List.of(times, times.ratios(RATIOS));
  }

  private List<Peer> peers() {
    if (chosen.isEmpty()) {
      Peer compiled = own.nativeCommand == null ? Peer.FPC : Peer.NATIVE;
      return List.of(Peer.SWITCH, Peer.JIT, Peer.LUA, Peer.LUAJIT_JOFF, Peer.LUAJIT, compiled);
    }
    if (chosen.contains(Peer.NATIVE) != (own.nativeCommand != null)) {
      throw new Problem("--native COMMAND and the runner native need each other");
    }
    return chosen;
  }
}
