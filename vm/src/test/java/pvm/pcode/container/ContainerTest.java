package pvm.pcode.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pvm.pcode.Instruction;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.text.Disassembler;

/** The format as docs/container.md gives it, and containers that do not keep to it. */
class ContainerTest {
  /** The example in the manual, which was put together by hand from the description there. */
  private static byte[] example() throws IOException {
    String page = Files.readString(Path.of("../docs/container.md"));
    String block = page.substring(page.indexOf("```hex\n") + 7, page.lastIndexOf("```"));
    return HexFormat.of()
        .parseHex(
            block
                .lines()
                .map(line -> line.substring(0, 44).replace(" ", ""))
                .collect(Collectors.joining()));
  }

  private static byte[] repaired(byte[] bytes) {
    ByteBuffer.wrap(bytes).putInt(bytes.length - 4, Container.checksum(bytes, bytes.length - 4));
    return bytes;
  }

  @Test
  void readsTheExampleOfTheManual() throws Exception {
    assertThat(Disassembler.plain(Container.read(example()))).isEqualTo("ldc 42\nwri\n");
  }

  @Test
  void skipsAnUnknownAttribute() throws Exception {
    byte[] example = example();
    // One attribute of the container, with the name "main" and three bytes.
    ByteBuffer longer =
        ByteBuffer.allocate(example.length + 11)
            .put(example, 0, example.length - 6)
            .putShort((short) 1)
            .putInt(0)
            .putInt(3);
    assertThat(Container.read(repaired(longer.array())).main().code()).hasSize(2);
  }

  @Test
  void refusesANewerFormatByItsNumber() throws IOException {
    byte[] bytes = example();
    bytes[5] = 2;
    assertThatThrownBy(() -> Container.read(bytes))
        .hasMessageContaining("has format 2")
        .hasMessageContaining("newer pvm");
  }

  @Test
  void refusesEveryTruncationAndEveryChangedByte() throws IOException {
    byte[] example = example();
    for (int at = 0; at < example.length; at++) {
      byte[] shorter = Arrays.copyOf(example, at);
      byte[] changed = example.clone();
      changed[at] ^= 0x10;
      assertThatThrownBy(() -> Container.read(shorter)).isInstanceOf(InvalidModuleException.class);
      assertThatThrownBy(() -> Container.read(changed)).isInstanceOf(InvalidModuleException.class);
    }
  }

  @Test
  void refusesACountThatTheFileCannotHold() throws IOException {
    byte[] bytes = example();
    bytes[6] = 0x7F;
    assertThatThrownBy(() -> Container.read(repaired(bytes)))
        .hasMessageContaining("more than the file holds");
  }

  @Test
  void refusesTooManyInstructions() {
    List<Instruction> code =
        Collections.nCopies(
            ContainerReader.MAX_INSTRUCTIONS + 1, new Instruction(Opcode.STP, Operand.NONE, 0));
    byte[] bytes =
        Container.write(
            new PcodeModule(
                "",
                "",
                List.of(),
                List.of(
                    new Procedure("main", Procedure.TOP_LEVEL, 0, List.of(), null, code, false))));
    assertThatThrownBy(() -> Container.read(bytes))
        .hasMessageContaining("more than 3000000 instructions");
  }
}
