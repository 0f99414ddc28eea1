package pvm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pvm.benchmarks.process.Peer;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Table;
import pvm.benchmarks.report.Table.Ratio;

@Command(name = "peers", description = "Compare the engines with Lua, LuaJIT and Free Pascal.")
final class PeersCommand extends Race {
  private static final List<Ratio> RATIOS =
      List.of(
          new Ratio(Peer.SWITCH, Peer.LUAJIT_JOFF),
          new Ratio(Peer.SWITCH, Peer.LUA),
          new Ratio(Peer.REFERENCE, Peer.SWITCH),
          new Ratio(Peer.SWITCH, Peer.JIT),
          new Ratio(Peer.JIT, Peer.LUAJIT),
          new Ratio(Peer.JIT, Peer.FPC));

  @Option(
      names = "--runners",
      split = ",",
      paramLabel = "NAME",
      description =
          "Some of ${COMPLETION-CANDIDATES} (default: all but reference and those for C).")
  List<Peer> peers =
      List.of(Peer.SWITCH, Peer.JIT, Peer.LUA, Peer.LUAJIT_JOFF, Peer.LUAJIT, Peer.FPC);

  @Override
  List<Table> measure(Path scratch) throws IOException, InterruptedException {
    Table times = race(Workload.named(names), peers, scratch);
    return List.of(times, times.ratios(RATIOS));
  }
}
