package pvm.cli.run;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.observe.Statistics;
import pvm.machine.observe.StepLimit;
import pvm.machine.observe.Tracer;
import pvm.machine.reference.Observer;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;

/** The observers that {@code --trace}, {@code --stats} and {@code --max-steps} ask for. */
final class Instruments {
  private final List<Observer> observers = new ArrayList<>();
  private final ProgramText text;
  private final @Nullable Tracer tracer;
  private final @Nullable Statistics statistics;

  Instruments(RunRequest request, Machine machine, ProgramText text, OutputStream trace) {
    this.text = text;
    this.tracer = request.trace ? new Tracer(machine.state(), text, trace) : null;
    this.statistics = request.stats ? new Statistics() : null;
    // The limit comes first, so that the others never see the step that it refuses.
    if (request.maxSteps != RunRequest.NO_LIMIT) {
      observers.add(new StepLimit(request.maxSteps));
    }
    if (tracer != null) {
      observers.add(tracer);
    }
    if (statistics != null) {
      observers.add(statistics);
    }
  }

  Outcome run(Machine machine, PcodeModule module) throws InvalidModuleException {
    Outcome outcome = machine.run(module, observers);
    if (tracer != null) {
      tracer.finish();
    }
    return outcome;
  }

  String report() {
    return statistics == null ? "" : statistics.report(text);
  }
}
