package pvm.cli.desugar;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Copies a jar, and rewrites its classes on the way. They must be on the class path too. */
public final class Desugarer {
  private static final String CLASS = ".class";
  private static final int VERSION_OFFSET = 6;

  private Desugarer() {}

  /** The arguments are the jar to read and the jar to write. */
  public static void main(String[] arguments) throws IOException {
    try (ZipFile jar = new ZipFile(arguments[0]);
        ZipOutputStream out =
            new ZipOutputStream(
                new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[1]))))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        for (Map.Entry<String, byte[]> file : filesFor(entry, jar).entrySet()) {
          ZipEntry copy = new ZipEntry(file.getKey());
          copy.setTimeLocal(entry.getTimeLocal());
          out.putNextEntry(copy);
          out.write(file.getValue());
        }
      }
    }
  }

  private static Map<String, byte[]> filesFor(ZipEntry entry, ZipFile jar) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] bytes = in.readAllBytes();
      return entry.getName().endsWith(CLASS) ? rewrite(bytes) : Map.of(entry.getName(), bytes);
    }
  }

  /** The class files that replace one, by their names in a jar. */
  static Map<String, byte[]> rewrite(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    Map<String, byte[]> files = new LinkedHashMap<>();
    if (reader.readUnsignedShort(VERSION_OFFSET) < Opcodes.V1_6) {
      files.put(reader.getClassName() + CLASS, withStackMaps(reader));
    } else {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      Lambdas lambdas = new Lambdas(new RecordMethods(writer));
      reader.accept(lambdas, 0);
      files.put(reader.getClassName() + CLASS, writer.toByteArray());
      lambdas.classes().forEach((name, bytes) -> files.put(name + CLASS, bytes));
    }
    return files;
  }

  /**
   * Picocli and ASM are compiled for Java 5, which had no stack maps. A class without them cannot
   * be verified when it is archived, so the JVM does that at each start, in its old and slow way.
   */
  private static byte[] withStackMaps(ClassReader reader) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version,
              int access,
              String name,
              @Nullable String signature,
              String parent,
              String[] interfaces) {
            super.visit(Opcodes.V1_8, access, name, signature, parent, interfaces);
          }
        },
        0);
    return writer.toByteArray();
  }
}
