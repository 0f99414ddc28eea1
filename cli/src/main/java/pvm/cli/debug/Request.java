package pvm.cli.debug;

import pvm.cli.io.Refusal;

/** A command as it was typed, with the rest of its line. */
record Request(Command command, String argument) {
  static final Request QUIT = new Request(Command.QUIT, "");

  static Request parse(String line) {
    String[] parts = line.strip().split("\\s+", 2);
    Request request = new Request(Command.named(parts[0]), parts.length > 1 ? parts[1] : "");
    if (!request.argument.isEmpty() && !request.command.takesArguments()) {
      throw new Refusal(
          "'"
              + request.command
              + "' takes no argument"
              + (request.command == Command.RUN
                  ? "; give the program's arguments and its --input to 'pvm debug'"
                  : ""));
    }
    return request;
  }

  static int number(String text) {
    if (!text.matches("\\d{1,9}")) {
      throw new Refusal("expected a whole number of at most nine digits, but found '" + text + "'");
    }
    return Integer.parseInt(text);
  }

  /** The argument as a number. */
  int count(int otherwise) {
    return argument.isEmpty() ? otherwise : number(argument);
  }

  /** The argument, which must be there. */
  String required() {
    if (argument.isEmpty()) {
      throw new Refusal("usage: " + command.usage());
    }
    return argument;
  }
}
