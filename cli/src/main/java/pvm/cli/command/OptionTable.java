package pvm.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.cli.command.Option.Arity;

/**
 * What a command takes, in the order of its help. This is the only declaration: {@link QuickParser}
 * and {@link FullParser} both read it, and put what they find into it.
 */
final class OptionTable {
  final List<Option<?>> options = new ArrayList<>();
  final List<Option<?>> parameters = new ArrayList<>();

  Option<Boolean> flag(String name, String description) {
    return option(name, "", Boolean.class, description);
  }

  /** An option with a value. Spaces separate its names. */
  <T> Option<T> option(String names, String label, Class<T> type, String description) {
    return option(names, label, new Converter<>(type), description);
  }

  <T> Option<T> option(String names, String label, Converter<T> converter, String description) {
    Option<T> option =
        new Option<>(List.of(names.split(" ", -1)), label, converter, Arity.ONE, description);
    options.add(option);
    return option;
  }

  <T> Option<T> parameter(String label, Class<T> type, Arity arity, String description) {
    Option<T> parameter = new Option<>(List.of(), label, new Converter<>(type), arity, description);
    parameters.add(parameter);
    return parameter;
  }

  @Nullable Option<?> named(String name) {
    for (Option<?> option : options) {
      if (option.names.contains(name)) {
        return option;
      }
    }
    return null;
  }
}
