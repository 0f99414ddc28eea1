package pvm.compiler.oracle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs cases as one program that Free Pascal has compiled. */
final class FreePascal {
  static final String TRAP = "(trap)";
  static final String REFUSED = "(refused)";

  private static final String MARK = "\n#case\n";
  private static final Pattern ERROR =
      Pattern.compile("cases\\.pas\\((\\d+),\\d+\\) (?:Error|Fatal)");
  private static final int FIRST_LINE = (int) Case.PRELUDE.lines().count() + 1;

  private final Path folder;

  FreePascal(Path folder) {
    this.folder = folder;
  }

  /** What each case writes, or that it traps, or that it does not compile. */
  List<String> run(List<Case> cases) throws IOException, InterruptedException {
    BitSet refused = new BitSet();
    while (!compiles(
        cases,
        refused)) { // It stops after some errors, so it may take several attempts to find them all.
    }
    String[] outputs = execute(folder.resolve("cases").toAbsolutePath().toString()).split(MARK, -1);
    if (outputs.length != cases.size() + 1) {
      throw new IllegalStateException("this ends the program: " + cases.get(outputs.length - 2));
    }
    return IntStream.range(0, cases.size())
        .mapToObj(
            i -> refused.get(i) ? REFUSED : outputs[i + 1].endsWith(TRAP) ? TRAP : outputs[i + 1])
        .toList();
  }

  private boolean compiles(List<Case> cases, BitSet refused)
      throws IOException, InterruptedException {
    StringBuilder text = new StringBuilder(Case.PRELUDE);
    for (int i = 0; i < cases.size(); i++) {
      text.append(
          "procedure c"
              + i
              + "; "
              + (refused.get(i) ? "begin end;" : cases.get(i).procedure())
              + "\n");
    }
    text.append("procedure run(p: tprocedure); begin write(#10'#case'#10);\n");
    text.append("b := 0; w := 0; i := 0; l := 0; q := 0; d := 0; s := ''; t := ''; a := nil;\n");
    text.append("try p except write('" + TRAP + "') end; inoutres := 0 end;\nbegin\n");
    for (int i = 0; i < cases.size(); i++) {
      text.append("run(@c" + i + ");\n");
    }
    Files.writeString(folder.resolve("cases.pas"), text + "end.\n", ISO_8859_1);
    String messages = execute("fpc", "-Cr", "-Co", "-Se9999", "cases.pas");
    int known = refused.cardinality();
    ERROR
        .matcher(messages)
        .results()
        .mapToInt(error -> Integer.parseInt(error.group(1)) - FIRST_LINE)
        .filter(index -> index >= 0 && index < cases.size())
        .forEach(refused::set);
    if (refused.cardinality() == known && messages.contains("Fatal")) {
      throw new IllegalStateException(messages);
    }
    return refused.cardinality() == known;
  }

  private String execute(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    process.waitFor();
    return output;
  }
}
