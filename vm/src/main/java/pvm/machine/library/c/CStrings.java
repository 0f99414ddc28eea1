package pvm.machine.library.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import pvm.machine.io.ByteInput;
import pvm.machine.memory.Heap;
import pvm.machine.memory.Memory;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.CRoutine;

/**
 * Strings that end with a zero, and the functions of string.h on them. A cell holds a char with its
 * sign.
 */
final class CStrings {
  private final Memory memory;
  private final Heap heap;

  /** Where {@code strtok} goes on. */
  private long rest;

  CStrings(Memory memory, Heap heap) {
    this.memory = memory;
    this.heap = heap;
  }

  long call(CRoutine routine, long[] a) {
    return switch (routine) {
      case STRLEN -> length(a[0], Long.MAX_VALUE);
      case STRCMP -> compare(a[0], a[1], Long.MAX_VALUE, false);
      case STRNCMP -> compare(a[0], a[1], atMost(a[2]), false);
      case STRCASECMP -> compare(a[0], a[1], Long.MAX_VALUE, true);
      case STRCPY -> append(a[0], a[1], 0, a[2], Long.MAX_VALUE);
      case STRNCPY -> pad(a[0], a[1], a[2], atMost(a[3]));
      case STRCAT -> append(a[0], a[1], length(a[0], Long.MAX_VALUE), a[2], Long.MAX_VALUE);
      case STRNCAT -> append(a[0], a[1], length(a[0], Long.MAX_VALUE), a[2], atMost(a[3]));
      case STRCHR -> find(a[0], (int) a[1] & 0xFF);
      case STRRCHR -> found(a[0], (text(a[0]) + '\0').lastIndexOf((int) a[1] & 0xFF));
      case STRSTR -> found(a[0], text(a[0]).indexOf(text(a[1])));
      case STRSPN -> skip(a[0], text(a[1]), true) - a[0];
      case STRCSPN -> skip(a[0], text(a[1]), false) - a[0];
      case STRPBRK -> {
        long end = skip(a[0], text(a[1]), false);
        yield at(end) == 0 ? 0 : end;
      }
      case STRTOK -> word(a[0] == 0 ? rest : a[0], text(a[1]));
      default -> allocate(text(a[0]));
    };
  }

  /** A size_t as a limit: one too large for a long is as good as none. */
  static long atMost(long size) {
    return size < 0 ? Long.MAX_VALUE : size;
  }

  /** Traps if an array has no room for what is to be stored in it. */
  static void requireRoom(long room, long needed) {
    if (room != CRoutine.UNKNOWN_ROOM && needed > room) {
      throw new Trap(TrapMessage.BUFFER_OVERFLOW, needed, room);
    }
  }

  String text(long string) {
    return text(string, Long.MAX_VALUE);
  }

  /** A string's first characters, one in each char. */
  String text(long string, long limit) {
    byte[] bytes = new byte[(int) length(string, limit)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) at(string + i);
    }
    return new String(bytes, ISO_8859_1);
  }

  /** Whether a string consists of these characters. */
  boolean holds(long string, String characters) {
    for (int i = 0; i < characters.length(); i++) {
      if (at(string + i) != characters.charAt(i)) {
        return false;
      }
    }
    return at(string + characters.length()) == 0;
  }

  /** Stores characters, and a zero after them if asked. */
  void store(long to, long room, CharSequence characters, boolean terminated) {
    int length = characters.length();
    requireRoom(room, length + (terminated ? 1L : 0));
    for (int i = 0; i < length; i++) {
      memory.store(to + i, (byte) characters.charAt(i));
    }
    if (terminated) {
      memory.store(to + length, 0);
    }
  }

  long allocate(String characters) {
    int block = heap.allocate(characters.length() + 1L);
    store(block, CRoutine.UNKNOWN_ROOM, characters, true);
    return block;
  }

  CharacterSource reader(long string) {
    return new CharacterSource() {
      private long next = string;

      @Override
      public int peek() {
        return at(next) == 0 ? ByteInput.END : at(next);
      }

      @Override
      public int read() {
        return at(next) == 0 ? ByteInput.END : at(next++);
      }
    };
  }

  private int at(long address) {
    return (int) memory.load(address) & 0xFF;
  }

  private long length(long string, long limit) {
    long length = 0;
    while (length < limit && at(string + length) != 0) {
      length++;
    }
    return length;
  }

  private int compare(long one, long other, long limit, boolean anyCase) {
    for (long i = 0; i < limit; i++) {
      int left = at(one + i);
      int right = at(other + i);
      int order = anyCase ? Characters.lower(left) - Characters.lower(right) : left - right;
      if (order != 0 || left == 0) {
        return order;
      }
    }
    return 0;
  }

  private long append(long to, long room, long kept, long from, long limit) {
    long length = length(from, limit);
    requireRoom(room, kept + length + 1);
    memory.copy(to + kept, from, length);
    memory.store(to + kept + length, 0);
    return to;
  }

  private long pad(long to, long room, long from, long count) {
    long length = length(from, count);
    requireRoom(room, count);
    memory.copy(to, from, length);
    memory.fill(to + length, count - length, 0);
    return to;
  }

  private long find(long string, int character) {
    long address = string;
    while (at(address) != character && at(address) != 0) {
      address++;
    }
    return at(address) == character ? address : 0;
  }

  private static long found(long string, int index) {
    return index < 0 ? 0 : string + index;
  }

  /** The address after the first characters that are in a set, or that are not. */
  private long skip(long string, String set, boolean members) {
    long address = string;
    while (at(address) != 0 && (set.indexOf(at(address)) >= 0) == members) {
      address++;
    }
    return address;
  }

  private long word(long from, String separators) {
    long start = skip(from, separators, true);
    rest = skip(start, separators, false);
    if (at(rest) != 0) {
      memory.store(rest++, 0);
    }
    return at(start) == 0 ? 0 : start;
  }
}
