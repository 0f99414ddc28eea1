package pvm.cli.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Describes the commands to picocli, from their tables of options. */
final class PicocliModel {
  private static final Map<String, String> EXIT_STATUSES =
      new TreeMap<>(
          Map.of(
              "0", "done (halt(n) and exit(n) give n)",
              "1", "the input was refused: compile error, bad container, unreadable file",
              "2", "wrong usage",
              "3", "run-time error",
              "4", "a limit was reached: time, steps, memory, call depth"));

  private PicocliModel() {}

  /** The whole command line. The user object of a subcommand is its {@link Subcommand}. */
  static CommandLine commandLine() {
    CommandSpec top = CommandSpec.create().name("pvm");
    top.usageMessage()
        .description("A P-code virtual machine with a compiler for Pascal, C and TINY.");
    CommandLine line = new CommandLine(withStandardHelp(top));
    for (String name : Commands.NAMES) {
      line.addSubcommand(name, subcommand(requireNonNull(Commands.named(name))));
    }
    return line.addSubcommand(HelpPages.COMMAND, helpCommand(line))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true);
  }

  /** The help of a subcommand, or for null that of pvm itself. */
  static String help(@Nullable String name, boolean colour) {
    return subject(commandLine(), name).getUsageMessage(colours(colour));
  }

  static Help.ColorScheme colours(boolean on) {
    return Help.defaultColorScheme(on ? Help.Ansi.ON : Help.Ansi.OFF);
  }

  private static CommandSpec subcommand(Subcommand command) {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(command);
    spec.parser().stopAtPositional(command.optionsComeFirst());
    spec.parser().unmatchedOptionsArePositionalParams(command.passesOnUnknownOptions());
    spec.usageMessage()
        .description(command.description)
        .sortOptions(false)
        .customSynopsis(command.synopsis().toArray(new String[0]))
        .footer(command.footer().toArray(new String[0]));
    for (Option<?> parameter : command.table.parameters) {
      spec.addPositional(parameter(parameter, spec.positionalParameters().size()));
    }
    for (Option<?> option : command.table.options) {
      spec.addOption(option(option));
    }
    return withStandardHelp(spec);
  }

  private static PositionalParamSpec parameter(Option<?> parameter, int index) {
    PositionalParamSpec.Builder spec =
        PositionalParamSpec.builder()
            .paramLabel(parameter.label)
            .hideParamSyntax(parameter.label.contains("["))
            .description(parameter.description)
            .index(index + (parameter.arity.repeats() ? "..*" : ""))
            .required(parameter.arity.isRequired())
            .arity(
                switch (parameter.arity) {
                  case ONE -> "1";
                  case OPTIONAL, ANY -> "0..1";
                  case AT_LEAST_ONE -> "1..*";
                });
    return parameter.arity.repeats()
        ? spec.type(List.class).auxiliaryTypes(parameter.converter.type).build()
        : spec.type(parameter.converter.type).build();
  }

  private static OptionSpec option(Option<?> option) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.names.toArray(new String[0])).description(option.description);
    if (option.isFlag()) {
      return spec.type(boolean.class).build();
    }
    if (!option.converter.isStandard()) {
      spec.converters(adapted(option.converter));
    }
    return spec.type(option.converter.type).paramLabel(option.label).build();
  }

  private static <T> ITypeConverter<T> adapted(Converter<T> converter) {
    return text -> {
      try {
        return converter.convert(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }

  // Picocli's own help options and help command are annotated classes. Reading any annotation at
  // all makes the JVM generate proxies, which is slow.

  private static CommandSpec withStandardHelp(CommandSpec spec) {
    return withExitStatuses(spec)
        .addOption(helpOption("Show this help message and exit."))
        .addOption(
            OptionSpec.builder(Commands.VERSION_OPTION.toArray(new String[0]))
                .versionHelp(true)
                .description("Print version information and exit.")
                .build())
        .version(Commands.version());
  }

  private static CommandSpec helpCommand(CommandLine top) {
    PositionalParamSpec subject =
        PositionalParamSpec.builder()
            .paramLabel("COMMAND")
            .index("0")
            .arity("0..1")
            .type(String.class)
            .completionCandidates(Commands.NAMES)
            .description("The COMMAND to display the usage help message for.")
            .build();
    Runnable help =
        () -> subject(top, subject.getValue()).usage(top.getOut(), top.getColorScheme());
    CommandSpec spec = CommandSpec.wrapWithoutInspection(help).helpCommand(true);
    spec.usageMessage()
        .header("Display help information about the specified command.")
        .synopsisHeading("%nUsage: ")
        .description(
            "%nWhen no COMMAND is given, the usage help for the main command is displayed.",
            "If a COMMAND is specified, the help for that command is shown.%n");
    return withExitStatuses(spec)
        .addOption(helpOption("Show usage help for the help command and exit."))
        .addPositional(subject);
  }

  private static CommandLine subject(CommandLine top, @Nullable String name) {
    CommandLine subject = name == null ? top : top.getSubcommands().get(name);
    if (subject == null) {
      throw new ParameterException(top, "Unknown subcommand '" + name + "'.");
    }
    return subject;
  }

  private static OptionSpec helpOption(String description) {
    return OptionSpec.builder(HelpPages.OPTION.toArray(new String[0]))
        .usageHelp(true)
        .description(description)
        .build();
  }

  private static CommandSpec withExitStatuses(CommandSpec spec) {
    spec.usageMessage().exitCodeListHeading("%nExit status:%n").exitCodeList(EXIT_STATUSES);
    return spec;
  }
}
