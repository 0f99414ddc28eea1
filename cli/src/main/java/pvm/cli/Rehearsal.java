package pvm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import pvm.cli.io.Streams;
import pvm.machine.Engine;

/**
 * Loads the classes that runs need, so that the JVM can archive them for a faster start. Picocli
 * and JLine are left out: a plain run does not use them.
 */
public final class Rehearsal {
  /** Lambdas are archived only if they have run, so these use a little of everything. */
  private static final Map<String, String> PROGRAMS =
      Map.of(
          "a.tny",
          "x := 1; repeat x := x * 2 until x > 9; write x",
          "b.c",
          "int main(void) { int a[2] = {1, 2}; printf(\"%d %f\", a[1], 0.5); return 0; }",
          "c.pas",
"""
uses crt, sysutils, math, strutils;
label 1;
type r = record s: string; case b: boolean of true: (x: real) end;
var v: r; i: integer; p: ^r; a: array of char;
function f(n: integer): integer; begin if n < 2 then f := 1 else f := f(n - 1) end;
begin
  readln(v.s); new(p); setlength(a, 1);
  for i := 1 to 3 do case ord(i) of 1: inc(a[0]); 2: v.s := v.s + copy('ab', i, 1) end;
  writeln(sqrt(abs(f(3))):4:1, trunc(v.x) + random(2), length(v.s) in [1], pos('a', v.s));
1: dispose(p)
end.
""");

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path folder = Files.createTempDirectory("pvm");
    for (Map.Entry<String, String> program : PROGRAMS.entrySet()) {
      Path source = Files.writeString(folder.resolve(program.getKey()), program.getValue());
      for (Engine engine : Engine.values()) {
        Main.execute(
            new String[] {"run", "--engine", engine.toString(), source.toString()},
            Streams.ofProcess());
      }
      Files.delete(source);
    }
    Files.delete(folder);
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class")
            && name.matches("pvm/(pcode|machine|compiler|cli/io|cli/run)/.*")) {
          Class.forName(name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
        }
      }
    }
  }
}
