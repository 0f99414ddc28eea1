package pvm.machine.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Which files a program may use: none, those in one folder, or all that the process may. */
public final class FileAccess {
  public static final FileAccess NONE = new FileAccess(false, null);
  public static final FileAccess ALL = new FileAccess(true, null);

  private final boolean allowed;
  private final @Nullable Path folder;

  private FileAccess(boolean allowed, @Nullable Path folder) {
    this.allowed = allowed;
    this.folder = folder;
  }

  /** Access to one folder and what lies below it. Names are relative to that folder. */
  public static FileAccess within(Path folder) {
    return new FileAccess(true, folder);
  }

  /**
   * The file that a program means by a name.
   *
   * @throws AccessDeniedException if the program may not use it
   */
  public Path resolve(String name) throws IOException {
    if (!allowed) {
      throw new AccessDeniedException(name, null, "this run may not use files");
    }
    try {
      return folder == null ? Path.of(name) : confine(folder.toRealPath(), name);
    } catch (InvalidPathException e) {
      throw new NoSuchFileException(name, null, "this is no valid file name");
    }
  }

  /** Follows every symbolic link before it decides, and returns a path with none left in it. */
  private static Path confine(Path root, String name) throws IOException {
    Path wanted = root.resolve(name);
    Path existing = wanted;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = requireNonNull(existing.getParent());
    }
    // A link that leads nowhere could make its target, wherever that is.
    if (!Files.exists(existing) || !existing.toRealPath().startsWith(root)) {
      throw new AccessDeniedException(name, null, "it is outside the folder that this run may use");
    }
    if (existing.equals(wanted)) {
      return existing.toRealPath();
    }
    if (!existing.equals(wanted.getParent())) {
      throw new NoSuchFileException(name);
    }
    return existing.toRealPath().resolve(wanted.getFileName());
  }
}
