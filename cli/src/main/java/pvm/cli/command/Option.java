package pvm.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An option or a positional parameter: its declaration, and the values that it was given. */
final class Option<T> {
  /** How many words a parameter takes. */
  enum Arity {
    ONE,
    OPTIONAL,
    ANY,
    AT_LEAST_ONE;

    boolean isRequired() {
      return this == ONE || this == AT_LEAST_ONE;
    }

    boolean repeats() {
      return this == ANY || this == AT_LEAST_ONE;
    }
  }

  /** Its spellings, such as {@code -o} and {@code --output}. A parameter has none. */
  final List<String> names;

  /** What the help calls its value. */
  final String label;

  final Converter<T> converter;
  final Arity arity;
  final String description;
  private final List<T> values = new ArrayList<>();

  Option(
      List<String> names, String label, Converter<T> converter, Arity arity, String description) {
    this.names = names;
    this.label = label;
    this.converter = converter;
    this.arity = arity;
    this.description = description;
  }

  boolean isFlag() {
    return converter.type == Boolean.class;
  }

  void add(Object value) {
    values.add(converter.type.cast(value));
  }

  List<T> values() {
    return values;
  }

  /** The value that it was given last. */
  @Nullable T value() {
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  T orElse(T fallback) {
    T value = value();
    return value != null ? value : fallback;
  }

  /** The value of a parameter that is required. */
  T get() {
    return values.get(0);
  }

  /** Whether a flag is on. */
  boolean isOn() {
    return Boolean.TRUE.equals(value());
  }
}
