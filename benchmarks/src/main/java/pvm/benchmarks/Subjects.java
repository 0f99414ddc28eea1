package pvm.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Size;
import pvm.benchmarks.program.Subject;
import pvm.benchmarks.program.Workload;

/** The arguments that choose programs: workloads, or files of the user's own. */
final class Subjects {
  @Parameters(
      paramLabel = "FILE",
      description = "Programs in any language of pvm, or names of workloads.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "The standard input of the files (default: none).")
  @Nullable Path input;

  @Option(
      names = "--size",
      description = "For workloads, one of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  Size size = Size.SMALL;

  /** Compiles what was named, or if nothing was, the given workloads. */
  List<Subject> compile(List<String> otherwise) throws IOException {
    if (input != null && (Files.isDirectory(input) || !Files.isReadable(input))) {
      throw new Problem("cannot read the input '" + input + "'");
    }
    byte[] bytes = input == null ? new byte[0] : Files.readAllBytes(input);
    List<Subject> subjects = new ArrayList<>();
    for (String name : new LinkedHashSet<>(names.isEmpty() ? otherwise : names)) {
      Optional<Workload> workload =
          Workload.all().stream().filter(each -> each.name().equals(name)).findFirst();
      subjects.add(
          workload.isPresent()
              ? workload.get().subject(size)
              : new Subject(name, Subject.compile(Path.of(name)), bytes));
    }
    return subjects;
  }
}
