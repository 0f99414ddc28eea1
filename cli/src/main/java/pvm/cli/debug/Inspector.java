package pvm.cli.debug;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.cli.dialogue.Completion;
import pvm.cli.dialogue.Syntax;
import pvm.cli.io.Refusal;
import pvm.cli.run.ProgramText;
import pvm.machine.engine.MachineState;
import pvm.machine.inspect.Binding;
import pvm.machine.inspect.Frame;
import pvm.machine.inspect.StoppedMachine;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Visibility;
import pvm.pcode.syntax.Quoting;

/** Carries out the commands that leave the program where it is. */
final class Inspector implements Syntax {
  private static final int BACKTRACE_CALLS = 50;
  private static final int DRAWN_FRAMES = 8;
  private static final List<String> TOPICS =
      List.of("breakpoints", "watchpoints", "locals", "args", "globals");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?:var(?:iable)?\\s+)?(.+?)\\s*:?=\\s*(.+)");

  private final PcodeModule module;
  private final LineTable lines;
  private final Stops stops;
  private final Queries queries;
  private final Listings listings;
  private MachineState state;
  private boolean hasRun;
  private @Nullable CallChain calls;

  /** The call and the line that the user was last told about. */
  private @Nullable ActivationRecord announced;

  private int announcedLine;

  /** The state is that of a machine in which the module is linked, but has not run. */
  Inspector(
      PcodeModule module,
      ProgramText source,
      LineTable lines,
      Stops stops,
      Queries queries,
      MachineState state) {
    this.module = module;
    this.lines = lines;
    this.stops = stops;
    this.queries = queries;
    this.listings = new Listings(module, source, lines);
    this.state = state;
  }

  /** Follows a new run. Its globals can still be seen after it has ended. */
  void attach(MachineState running) {
    state = running;
    hasRun = true;
  }

  boolean hasRun() {
    return hasRun;
  }

  void detach() {
    calls = null;
  }

  /** Notes where the program has stopped, and returns what to say about it. */
  String stopAt(ActivationRecord frame, @Nullable String heading, boolean byInstruction) {
    calls = new CallChain(state, frame);
    boolean moved = heading != null || frame != announced;
    String place = moved ? Objects.toString(heading, "") + calls.describe(frame) + "\n" : "";
    String line = listings.lineOf(frame);
    boolean repeated = byInstruction && !moved && frame.line() == announcedLine;
    announced = frame;
    announcedLine = frame.line();
    if (!byInstruction && !line.isEmpty()) {
      return place + line;
    }
    String instruction = listings.instruction(frame.procedure().index(), frame.pc(), true);
    return place
        + (repeated || module.language().equals("pcode") ? "" : line)
        + String.format(Locale.ROOT, "%-34s %s", instruction, calls.machine().operandsOf(frame));
  }

  CallChain calls() {
    if (calls == null) {
      throw new Refusal("the program is not running; 'run' or 'start' starts it");
    }
    return calls;
  }

  /** Returns the answer to a command. */
  String answer(Request request) {
    String argument = request.argument();
    return switch (request.command()) {
      case BREAK -> stops.addBreakpoint(argument, selected());
      case WATCH ->
          stops.addWatchpoint(request.required(), query(request.required()), machine(), selected());
      case DELETE -> stops.delete(argument);
      case PRINT -> print(request.required());
      case SET -> set(request.required());
      case LOCALS -> info("locals");
      case INFO -> info(request.required());
      case BACKTRACE -> calls().backtrace(request.count(BACKTRACE_CALLS));
      case FRAMES -> new FrameDiagram(calls(), request.count(DRAWN_FRAMES)).draw();
      case FRAME -> select(request.count(selectedNumber()));
      case UP -> select(selectedNumber() + request.count(1));
      case DOWN -> select(selectedNumber() - request.count(1));
      case LIST -> listings.list(argument, selected());
      case DISASSEMBLE -> listings.disassemble(argument, selected());
      default ->
          argument.isEmpty()
              ? Stream.of(Command.values()).map(Command::help).collect(Collectors.joining("\n"))
              : Command.named(argument).help();
    };
  }

  private String print(String expression) {
    Query query = query(expression);
    if (!query.variables().isEmpty()) {
      requireValues();
    }
    boolean compares = expression.replace("->", "").matches(".*[=<>].*");
    return Quoting.printable(compares ? "(" + expression + ")" : expression)
        + " = "
        + query.evaluate(state, selected(), machine()::show);
  }

  private String set(String argument) {
    Matcher assignment = ASSIGNMENT.matcher(argument);
    if (!assignment.matches()) {
      throw new Refusal("usage: " + Command.SET.usage());
    }
    ActivationRecord frame = calls().selected();
    String target = assignment.group(1);
    queries.assignment(target, assignment.group(2), visibility()).perform(state, frame);
    return Quoting.printable(target)
        + " = "
        + query(target).evaluate(state, frame, machine()::show);
  }

  private Query query(String expression) {
    Query query = queries.value(expression, visibility());
    if (!query.variables().stream().allMatch(Operand.VariableRef::isGlobal)) {
      calls();
    }
    return query;
  }

  private String info(String word) {
    String topic =
        TOPICS.stream()
            .filter(known -> known.startsWith(word))
            .findFirst()
            .orElseThrow(() -> new Refusal("usage: " + Command.INFO.usage()));
    if (topic.endsWith("points")) {
      return stops.list();
    }
    requireValues();
    ActivationRecord frame = selected();
    List<Binding> variables = new ArrayList<>();
    if (frame != null && !topic.equals("globals")) {
      variables.addAll(
          topic.equals("args") ? new Frame(frame).parameters() : new Frame(frame).locals());
    }
    // The variables of a main program are the globals.
    if (topic.equals("globals")
        || (topic.equals("locals") && (frame == null || frame.procedure().isMain()))) {
      variables.addAll(machine().globals());
    }
    return variables.isEmpty()
        ? "There are none."
        : variables.stream()
            .map(variable -> variable.name() + " = " + machine().show(variable))
            .collect(Collectors.joining("\n"));
  }

  private String select(int number) {
    calls().select(number);
    announced = null;
    return calls().numbered(calls().selected()) + "\n" + listings.lineOf(calls().selected());
  }

  private int selectedNumber() {
    return calls().numberOf(calls().selected());
  }

  private @Nullable ActivationRecord selected() {
    return calls == null ? null : calls.selected();
  }

  private StoppedMachine machine() {
    return calls == null ? new StoppedMachine(state, module.language(), null) : calls.machine();
  }

  private Visibility visibility() {
    return calls == null
        ? new Visibility(module, PcodeModule.MAIN, 0)
        : new Frame(calls.selected()).visibility();
  }

  /** The globals have values from the start of the first run on. */
  private void requireValues() {
    if (!hasRun) {
      calls();
    }
  }

  @Override
  public Completion complete(String before) {
    String[] words = before.stripLeading().split("\\s+", -1);
    String last = words[words.length - 1];
    List<Command> meant = Command.meantBy(words[0]);
    if (words.length == 1 || meant.equals(List.of(Command.HELP))) {
      return Completion.among(last, Command.words(), true);
    }
    if (meant.equals(List.of(Command.INFO))) {
      return Completion.among(last, TOPICS, true);
    }
    if (words.length == 2
        && meant.size() == 1
        && EnumSet.of(Command.BREAK, Command.LIST, Command.DISASSEMBLE).contains(meant.get(0))) {
      return Completion.among(last, lines.procedureNames(), true);
    }
    Visibility here = visibility();
    return Completion.ofName(
        before,
        here::names,
        name -> {
          Operand.VariableRef variable = here.find(name);
          return variable == null ? null : here.variable(variable).type();
        });
  }
}
