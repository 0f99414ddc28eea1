package pvm.benchmarks;

/** The least that a JVM can do, as the measure for pvm's start-up. */
public final class Hello {
  private Hello() {}

  public static void main(String[] arguments) {
    System.out.println("hello");
  }
}
