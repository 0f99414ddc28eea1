package pvm.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pages of help. Picocli is slow to lay them out, so the build does that and saves them. */
public final class HelpPages {
  static final List<String> OPTION = List.of("-h", "--help");
  static final String COMMAND = "help";

  private static final String TOP = "pvm";
  private static final String FOLDER = "pvm/cli/command/help/";

  private HelpPages() {}

  /** Writes the pages into the folder of classes that the argument names. */
  public static void main(String[] arguments) throws IOException {
    Path classes = Path.of(arguments[0]);
    Files.createDirectories(classes.resolve(FOLDER));
    for (boolean colour : List.of(false, true)) {
      save(classes.resolve(resource(TOP, colour)), PicocliModel.help(null, colour));
      for (String name : Commands.NAMES) {
        save(classes.resolve(resource(name, colour)), PicocliModel.help(name, colour));
      }
    }
  }

  /** The page that a command line asks for, if it asks for nothing else and the page was saved. */
  static @Nullable String askedFor(String[] words, boolean colour) {
    String subject = subject(words);
    if (subject == null) {
      return null;
    }
    // Asking the module, and not the class loader, spares a search of the whole JDK.
    try (InputStream page =
        HelpPages.class.getModule().getResourceAsStream(resource(subject, colour))) {
      return page == null
          ? null
          : new String(page.readAllBytes(), UTF_8).replace("\n", System.lineSeparator());
    } catch (IOException e) {
      return null;
    }
  }

  private static @Nullable String subject(String[] words) {
    if (words.length == 1) {
      return (words[0].equals(COMMAND) || OPTION.contains(words[0])) ? TOP : null;
    }
    if (words.length != 2 || !(words[0].equals(COMMAND) || OPTION.contains(words[1]))) {
      return null;
    }
    String name = words[words[0].equals(COMMAND) ? 1 : 0];
    return Commands.NAMES.contains(name) ? name : null;
  }

  private static void save(Path file, String page) throws IOException {
    Files.writeString(file, page.replace(System.lineSeparator(), "\n"));
  }

  private static String resource(String subject, boolean colour) {
    return FOLDER + subject + (colour ? ".ansi" : ".txt");
  }
}
