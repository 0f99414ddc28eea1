package pvm.cli.debug;

import static java.util.Objects.requireNonNull;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pvm.cli.dialogue.Dialogue;
import pvm.cli.io.ExitStatus;
import pvm.cli.io.Refusal;
import pvm.cli.run.ProgramText;
import pvm.compiler.Probes;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.machine.engine.MachineState;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.Trap;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.verify.Verifier;

/** Reads commands, and starts, resumes and abandons runs of one program. */
public final class Debugger {
  private static final String PROMPT = "(pvm) ";

  /** Unwinds the engine when the user quits, or starts the program again. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Request next;

    Abandoned(Request next) {
      super(null, null, false, false);
      this.next = next;
    }
  }

  private final Dialogue dialogue;
  private final PcodeModule module;
  private final Settings settings;
  private final @Nullable String inputFile;
  private final LineTable lines;
  private final Stops stops;
  private final Inspector inspector;
  private volatile @Nullable DebugRun execution;
  private @Nullable Request repeated;
  private int status = ExitStatus.OK;

  /**
   * Prepares to debug a program.
   *
   * @param inputFile what the program reads; null to let it share the user's input
   */
  public Debugger(
      Dialogue dialogue,
      PcodeModule module,
      Probes probes,
      ProgramText source,
      Settings settings,
      @Nullable String inputFile)
      throws InvalidModuleException {
    this.dialogue = dialogue;
    this.module = module;
    this.settings = settings;
    this.inputFile = inputFile;
    this.lines = new LineTable(module);
    Queries queries = new Queries(probes);
    this.stops = new Stops(module, lines, queries);
    // Linking gives the globals their places, so that they can be watched before the first run.
    MachineState idle = new Machine(settings).state();
    try {
      idle.linker.link(Verifier.verify(module));
    } catch (Trap tooLarge) {
      throw new Refusal(tooLarge.getMessage());
    }
    this.inspector = new Inspector(module, source, lines, stops, queries, idle);
    if (source.isStale()) {
      dialogue
          .messages()
          .say(
              "pvm: warning: '"
                  + Quoting.printable(module.sourceFile())
                  + "' is newer than the program, so its lines may not match\n");
    }
  }

  /** Runs until the user quits. With piped commands, the status is not 0 if one was refused. */
  public int run() {
    if (dialogue.isInteractive()) {
      dialogue.reply(
          "Debugging "
              + Quoting.printable(module.sourceFile())
              + ". Try 'break LINE' and 'run', or 'start'; 'help' lists the commands.");
    }
    dialogue.onInterrupt(() -> Optional.ofNullable(execution).ifPresent(DebugRun::pause));
    Request request = nextMove();
    while (request.command() != Command.QUIT) {
      try {
        execute(request);
        request = nextMove();
      } catch (Abandoned abandoned) {
        request = abandoned.next;
      }
    }
    return dialogue.isInteractive() ? ExitStatus.OK : status;
  }

  /** Answers commands up to one that moves the program or quits. */
  private Request nextMove() {
    for (String line = read(); line != null; line = read()) {
      try {
        Request request = requestIn(line);
        if (request != null && moves(request)) {
          return request;
        }
        dialogue.reply(request == null ? "" : inspector.answer(request));
      } catch (Refusal refusal) {
        if (refusal.isQuiet()) {
          throw refusal;
        }
        status = refusal.report(dialogue.messages());
      } catch (Trap damaged) {
        status = new Refusal(damaged.report(module.language()).text()).report(dialogue.messages());
      }
    }
    return Request.QUIT;
  }

  private @Nullable String read() {
    return dialogue.read(PROMPT, inspector);
  }

  private @Nullable Request requestIn(String line) {
    if (line.isBlank() || line.strip().startsWith("#")) {
      return line.isBlank() && dialogue.isInteractive() ? repeated : null;
    }
    repeated = null;
    Request request = Request.parse(line);
    repeated =
        request.command().repeats()
            ? request
            : request.command() == Command.LIST ? new Request(Command.LIST, "") : null;
    return request;
  }

  /** Whether a command moves the program. One that cannot do so now is refused. */
  private boolean moves(Request request) {
    return switch (request.command()) {
      case RUN, START, QUIT -> true;
      case STEP, NEXT, STEPI, NEXTI, CONTINUE -> {
        if (request.count(1) == 0) {
          throw new Refusal("the number of steps must be at least 1");
        }
        // The first step starts the program, but a step too many does not start it again.
        if (inspector.hasRun()) {
          inspector.calls();
        }
        yield true;
      }
      case FINISH -> {
        if (inspector.calls().selected().caller() == null) {
          throw new Refusal(
              "the main program has no caller to return to; 'continue' runs it to its end");
        }
        yield true;
      }
      default -> false;
    };
  }

  /** One run, from the program's start. */
  private void execute(Request first) {
    dialogue.connect(settings, () -> requireNonNull(execution).pauseInRead());
    try (InputStream input = inputFile == null ? null : new FileInputStream(inputFile);
        Machine machine = new Machine(input == null ? settings : settings.input(input))) {
      DebugRun run =
          new DebugRun(machine.state(), stops, new Motion(first, lines, null), this::stopped);
      execution = run;
      inspector.attach(machine.state());
      Outcome outcome = machine.run(module, List.of(run));
      if (input == null) {
        dialogue.programStopped(machine.state().console.in());
      }
      if (outcome.fault() != null && !run.hasFaulted()) {
        dialogue.messages().say(outcome.fault(), null);
      }
      dialogue.reply(
          run.lastNews() + "The program has ended with status " + outcome.status() + ".");
    } catch (IOException e) {
      status = Refusal.of("read", String.valueOf(inputFile), e).report(dialogue.messages());
    } catch (InvalidModuleException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    } finally {
      execution = null;
      inspector.detach();
      stops.leave(0);
    }
  }

  private Motion stopped(ActivationRecord frame, @Nullable String heading, boolean byInstruction) {
    dialogue.reply(inspector.stopAt(frame, heading, byInstruction));
    Request request = nextMove();
    return switch (request.command()) {
      case RUN, START, QUIT -> throw new Abandoned(request);
      case NEXT, FINISH -> new Motion(request, lines, inspector.calls().selected());
      default -> new Motion(request, lines, frame);
    };
  }
}
