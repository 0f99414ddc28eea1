package pvm.machine.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Blocks never overlap, start as zeros, and are used again. */
class HeapTest {
  private final Memory memory = new Memory(8 << 20);
  private final Heap heap = new Heap(memory);

  @Test
  void liveBlocksKeepTheirContent() {
    Random random = new Random(1);
    List<int[]> live = new ArrayList<>();
    for (int round = 1; round <= 20_000; round++) {
      int size = 1 + random.nextInt(random.nextInt(10) == 0 ? 5000 : 40);
      int address = heap.allocate(size);
      assertThat(memory.cells[address] | memory.cells[address + size - 1]).isZero();
      memory.fill(address, size, round);
      live.add(new int[] {address, size, round});
      if (live.size() > 200) {
        int[] block = live.remove(random.nextInt(live.size()));
        assertThat(
                Arrays.stream(memory.cells, block[0], block[0] + block[1])
                    .allMatch(cell -> cell == block[2]))
            .isTrue();
        heap.dispose(block[0]);
      }
    }
  }

  @Test
  void neighbouringFreePagesMerge() {
    int first = heap.allocate(400_000);
    int second = heap.allocate(400_000);
    heap.dispose(first);
    heap.dispose(second);
    assertThat(heap.allocate(800_000)).isEqualTo(first);
  }

  @Test
  void onlyTheStartOfALiveBlockCanBeDisposed() {
    int block = heap.allocate(4);
    assertThatThrownBy(() -> heap.dispose(block + 1L)).hasMessageContaining("start of a block");
    assertThatThrownBy(() -> heap.dispose(-5)).hasMessageContaining("start of a block");
    heap.dispose(block);
    assertThatThrownBy(() -> heap.dispose(block)).hasMessageContaining("already been disposed");
  }
}
