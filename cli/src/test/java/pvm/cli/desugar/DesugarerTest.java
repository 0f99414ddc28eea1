package pvm.cli.desugar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pvm.cli.Pvm;
import pvm.compiler.testing.TestProgram;

/** The other tests see classes as javac left them. These see them as the jar has them. */
class DesugarerTest {
  private final ClassLoader rewritten = new RewritingLoader();

  @Test
  void lambdasAndRecordsDoWhatTheyDid() throws Exception {
    Callable<?> samples =
        (Callable<?>) rewritten.loadClass(Samples.class.getName()).getConstructor().newInstance();
    assertThat(samples.call()).isEqualTo(new Samples().call());
  }

  @Test
  void leavesTheJvmNothingToMake() throws IOException {
    Map<String, byte[]> files = Desugarer.rewrite(classFile(Point.class.getName()));
    assertThat(files).hasSize(2);
    assertThat(files.values())
        .noneMatch(bytes -> new String(bytes, ISO_8859_1).contains("LambdaMetafactory"));
  }

  @Test
  void theTestProgramsGiveTheirResults(@TempDir Path scratch) throws Exception {
    rewritten
        .loadClass(Everything.class.getName())
        .getMethod("check", Path.class)
        .invoke(null, scratch);
  }

  /** Runs in the rewritten classes, and those of picocli and ASM. */
  public static final class Everything {
    private Everything() {}

    public static void check(Path scratch) throws IOException {
      assertThat(Pvm.run("run", "--dump", "--help").out()).contains("--engine=NAME");
      int turn = 0;
      for (TestProgram program : TestProgram.all()) {
        String engine = turn++ % 2 == 0 ? "switch" : "jit";
        List<String> command =
            new ArrayList<>(
                List.of(
                    "run",
                    "--engine",
                    engine,
                    "--dir",
                    Files.createTempDirectory(scratch, "run").toString()));
        command.addAll(program.options());
        command.add(program.file().toString());
        program.check(Pvm.run(program.input(), command));
      }
    }
  }

  record Point(boolean on, byte b, char c, short s, int i, long l, float f, double d, String name) {
    Supplier<String> describer() {
      return () -> name + i;
    }
  }

  record Empty() {}

  interface Greeter {
    String name();

    default Supplier<String> greeting(String word) {
      return () -> word + name();
    }
  }

  /** Each kind of target and of conversion. */
  public static final class Samples implements Callable<List<Object>> {
    private final List<Object> results = new ArrayList<>();

    @Override
    public List<Object> call() {
      lambdas(1L << 40, 0.5);
      Point point = point(0.0, "p");
      for (Object other :
          new Object[] {point(0.0, "p"), point(-0.0, "p"), point(0.0, null), "p", null}) {
        results.add(point.equals(other));
      }
      results.addAll(List.of(point.hashCode(), point(1, null).hashCode(), point.toString()));
      results.add(point(Double.NaN, null).equals(point(Double.NaN, null)));
      results.add(new Empty().equals(new Empty()) + " " + new Empty().hashCode());
      results.add(point.describer().get());
      return results;
    }

    private void lambdas(long wide, double real) {
      LongBinaryOperator capturing = (a, b) -> a - b + wide + (long) (real * 8) + results.size();
      BiFunction<Integer, Integer, Integer> boxing = Math::max;
      ToIntFunction<List<?>> unbound = List::size;
      Function<String, StringBuilder> constructor = StringBuilder::new;
      IntFunction<String[]> array = String[]::new;
      Consumer<Object> dropping = results::add;
      AtomicLong total = new AtomicLong();
      Consumer<Long> droppingWide = total::addAndGet;
      IntToLongFunction widening = Long::reverse;
      ToLongFunction<Integer> unboxingAndWidening = Long::reverse;
      ToIntFunction<Integer> unboxingResult = List.of(4, 5)::get;
      Greeter greeter = () -> "Ada";
      dropping.accept(capturing.applyAsLong(7, 2));
      droppingWide.accept(1L);
      results.add(total.get());
      results.addAll(
          List.of(
              boxing.apply(3, 4),
              unbound.applyAsInt(results),
              constructor.apply("ab").reverse().toString(),
              array.apply(3).length,
              widening.applyAsLong(1),
              unboxingAndWidening.applyAsLong(2),
              unboxingResult.applyAsInt(1),
              greeter.greeting("Hello, ").get()));
    }

    private static Point point(double d, String name) {
      return new Point(true, (byte) -1, 'c', (short) -2, 3, -4L << 33, 1.5f, d, name);
    }
  }

  private static byte[] classFile(String name) throws IOException {
    try (InputStream in = DesugarerTest.class.getResourceAsStream("/" + fileOf(name))) {
      return in.readAllBytes();
    }
  }

  private static String fileOf(String name) {
    return name.replace('.', '/') + ".class";
  }

  private static final class RewritingLoader extends ClassLoader {
    private final Map<String, byte[]> files = new HashMap<>();

    RewritingLoader() {
      super(DesugarerTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.matches("(pvm|picocli|org\\.objectweb)\\..*")) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      if (!files.containsKey(fileOf(name))) {
        if (getParent().getResource(fileOf(name)) == null) {
          throw new ClassNotFoundException(name);
        }
        try {
          files.putAll(Desugarer.rewrite(classFile(name)));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      byte[] bytes = files.get(fileOf(name));
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
