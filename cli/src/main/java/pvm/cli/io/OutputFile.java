package pvm.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file so that it is either whole or as it was before. */
public final class OutputFile {
  private OutputFile() {}

  /** Refuses if {@code file} is the same file as {@code input}, by any name. */
  public static void checkDistinct(String file, String input) {
    try {
      if (Files.exists(Path.of(file))
          && Files.exists(Path.of(input))
          && Files.isSameFile(Path.of(file), Path.of(input))) {
        throw new Refusal(
            "the output would overwrite the input '" + input + "'; name another file with -o");
      }
    } catch (IOException e) {
      throw Refusal.of("write", file, e);
    } catch (InvalidPathException e) {
      throw new Refusal("'" + file + "' is no valid file name");
    }
  }

  public static void write(String file, byte[] content) {
    try {
      Path named = Path.of(file);
      Path target = Files.exists(named) ? named.toRealPath() : named.toAbsolutePath();
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        // A device or a pipe must be written to, not replaced.
        Files.write(target, content);
        return;
      }
      Path temporary =
          target.resolveSibling(".pvm-" + System.currentTimeMillis() + "-" + System.nanoTime());
      try {
        Files.write(temporary, content, StandardOpenOption.CREATE_NEW);
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw Refusal.of("write", file, e);
    } catch (InvalidPathException e) {
      throw new Refusal("'" + file + "' is no valid file name");
    }
  }
}
