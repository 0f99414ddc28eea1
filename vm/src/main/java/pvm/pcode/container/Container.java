package pvm.pcode.container;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;

/** Reads and writes {@code .pc} containers. The same module always gives the same bytes. */
public final class Container {
  /** The format that this release writes. It reads this one and all earlier ones. */
  public static final int FORMAT = 1;

  /** The size of the largest container that is read. */
  public static final int MAX_BYTES = 32 << 20;

  /** 0x89 and "PVM": the first byte cannot start a text in ASCII or UTF-8. */
  static final int MAGIC = 0x8950564D;

  static final String CODE = "Code";
  static final String LINES = "LineNumbers";
  static final String RANGES = "SourceRanges";
  static final String VARIABLES = "Variables";
  static final String SOURCE_FILE = "SourceFile";
  static final String LANGUAGE = "Language";
  static final int IMPORTED = 1;
  static final int NONE = -1;

  private Container() {}

  /** Returns whether these bytes start with the magic number of a container. */
  public static boolean isContainer(byte[] bytes) {
    return bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == MAGIC;
  }

  /** Returns the container that holds a module. */
  public static byte[] write(PcodeModule module) {
    return new ContainerWriter(module).write();
  }

  /**
   * Returns the module in a container. A machine verifies it before running it.
   *
   * @throws InvalidModuleException if the container is damaged or of a newer format
   */
  public static PcodeModule read(byte[] bytes) throws InvalidModuleException {
    return new ContainerReader(bytes).read();
  }

  static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
