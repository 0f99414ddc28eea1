package pvm.cli.show;

import java.util.Arrays;
import java.util.Locale;

/** The forms in which a view can be written. All but text are for graphs alone. */
public enum Format {
  TEXT,
  DOT,
  SVG,
  PNG,
  PDF;

  /** The format that the ending of a file's name stands for; text for any unknown one. */
  public static Format ofFile(String name) {
    String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format.toString().equals(ending))
        .findFirst()
        .orElse(ending.equals("gv") ? DOT : TEXT);
  }

  public boolean isBinary() {
    return this == PNG || this == PDF;
  }

  /** Returns its name on the command line, which is also Graphviz's. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
