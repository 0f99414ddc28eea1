package pvm.machine.library.screen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pvm.machine.io.ByteInput;
import pvm.machine.io.Terminal;
import pvm.machine.services.Services;

/** Single keys, with a terminal's escape sequences turned into the scan codes of a PC. */
final class Keys {
  private static final int ESCAPE = 27;
  private static final int BACKSPACE = 8;
  private static final int DELETE = 127;
  private static final long WAIT_MILLISECONDS = 30;

  private static final Map<String, Integer> SCAN_CODES =
      Map.ofEntries(
          Map.entry("A", 72),
          Map.entry("B", 80),
          Map.entry("C", 77),
          Map.entry("D", 75),
          Map.entry("H", 71),
          Map.entry("F", 79),
          Map.entry("1~", 71),
          Map.entry("2~", 82),
          Map.entry("3~", 83),
          Map.entry("4~", 79),
          Map.entry("5~", 73),
          Map.entry("6~", 81),
          Map.entry("P", 59),
          Map.entry("Q", 60),
          Map.entry("R", 61),
          Map.entry("S", 62),
          Map.entry("15~", 63),
          Map.entry("17~", 64),
          Map.entry("18~", 65),
          Map.entry("19~", 66),
          Map.entry("20~", 67),
          Map.entry("21~", 68));

  private final Services services;
  private final @Nullable Terminal keyboard;
  private final Deque<Integer> waiting = new ArrayDeque<>();

  private boolean pressedLastTime;

  Keys(Services services) {
    Terminal terminal = services.host().terminal();
    this.services = services;
    this.keyboard = terminal != null && terminal.hasKeyboard() ? terminal : null;
  }

  /** Piped input stands for keys, with each line's end as Enter; after it, Enter is held down. */
  int read() {
    if (keyboard == null) {
      ByteInput in = services.console().in();
      int c = in.read();
      if (c == '\r' && in.peek() == '\n') {
        in.read();
      }
      return c == '\n' || c == ByteInput.END ? '\r' : c;
    }
    while (waiting.isEmpty()) {
      services.interruption().check();
      poll(keyboard, WAIT_MILLISECONDS);
    }
    return waiting.remove();
  }

  boolean isPressed() {
    if (keyboard == null) {
      return services.console().in().peek() != ByteInput.END || everyOtherTime();
    }
    if (waiting.isEmpty()) {
      poll(keyboard, 0);
    }
    return !waiting.isEmpty();
  }

  /** At the end of piped input, both "repeat until keypressed" and "while keypressed" must end. */
  private boolean everyOtherTime() {
    pressedLastTime = !pressedLastTime;
    return pressedLastTime;
  }

  /** Asks the terminal where its cursor is. */
  void locate(Screen screen) {
    if (keyboard != null) {
      poll(keyboard, 0);
      screen.escape("6n");
      services.console().flush();
      Matcher answer =
          Pattern.compile("(\\d{1,4});(\\d{1,4})R")
              .matcher(
                  keyboard.readKey(10 * WAIT_MILLISECONDS) == ESCAPE ? sequence(keyboard) : "");
      if (answer.find()) {
        screen.locate(Integer.parseInt(answer.group(2)), Integer.parseInt(answer.group(1)));
      }
    }
  }

  private void poll(Terminal terminal, long milliseconds) {
    int key = terminal.readKey(milliseconds);
    String sequence = key == ESCAPE ? sequence(terminal) : "";
    Integer scanCode = sequence.isEmpty() ? null : SCAN_CODES.get(sequence.substring(1));
    if (scanCode != null) {
      waiting.add(0);
      waiting.add(scanCode);
    } else if (key != Terminal.NO_KEY && sequence.isEmpty()) {
      waiting.add(key == '\n' || key < 0 ? '\r' : key == DELETE ? BACKSPACE : key);
    }
  }

  /** What follows an escape, up to its final letter or tilde; nothing for the Esc key itself. */
  private static String sequence(Terminal terminal) {
    StringBuilder sequence = new StringBuilder();
    for (int c = terminal.readKey(WAIT_MILLISECONDS);
        c >= 0;
        c = terminal.readKey(WAIT_MILLISECONDS)) {
      sequence.append((char) c);
      if (sequence.length() > 1 && c >= '@') {
        break;
      }
    }
    return sequence.toString();
  }
}
