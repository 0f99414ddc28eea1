package pvm.compiler.pascal.predeclared;

import static pvm.compiler.pascal.predeclared.Parameter.BYTE;
import static pvm.compiler.pascal.predeclared.Parameter.WORD;
import static pvm.compiler.pascal.predeclared.Parameter.fixed;

import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.routine.ProcessRoutine;
import pvm.pcode.routine.ScreenRoutine;

/** The unit crt. */
final class CrtUnit {
  private static final int BLINK = 128;
  private static final int BRIGHT = 8;
  private static final int NORMAL = 7;

  private CrtUnit() {}

  static void define(RoutineTable table) {
    int colour = 0;
    for (String name :
        "black blue green cyan red magenta brown lightgray darkgray lightblue lightgreen lightcyan lightred lightmagenta yellow white"
            .split(" ", -1)) {
      table.constant(name, colour++);
    }
    table.constant("blink", BLINK);
    table.constant("bw40", 0);
    table.constant("co40 c40", 1);
    table.constant("bw80", 2);
    table.constant("co80 c80 lastmode", 3);
    table.constant("mono", 7);
    table.constant("font8x8", 256);
    table.constant("screenwidth", 80);
    table.constant("screenheight", 25);
    table.variable("textattr", OrdinalType.BYTE, ScreenRoutine.ATTRIBUTE);

    int number = 0;
    for (String name :
        "windmin windmax windminx windminy windmaxx windmaxy checkbreak checkeof checksnow directvideo"
            .split(" ", -1)) {
      OrdinalType type =
          !name.startsWith("wind")
              ? OrdinalType.BOOLEAN
              : number < 2 ? OrdinalType.WORD : OrdinalType.CARDINAL;
      table.variable(
          name, type, ScreenRoutine.SCREEN_VARIABLE, Bound.integer(number++, Span.NOWHERE));
    }
    table.procedure("clrscr", ScreenRoutine.CLEAR_SCREEN);
    table.procedure("clreol", ScreenRoutine.CLEAR_LINE);
    table.procedure("insline", ScreenRoutine.INSERT_LINE);
    table.procedure("delline", ScreenRoutine.DELETE_LINE);
    Parameter coordinate = Parameter.integer(OrdinalType.INT64.subrange(1, 0xFF));
    table.procedure("gotoxy", ScreenRoutine.GO_TO, coordinate, coordinate);
    table.procedure("window", ScreenRoutine.WINDOW, BYTE, BYTE, BYTE, BYTE);
    table.function("wherex", OrdinalType.BYTE, ScreenRoutine.WHERE_X);
    table.function("wherey", OrdinalType.BYTE, ScreenRoutine.WHERE_Y);
    table.procedure("cursoron cursorbig", ScreenRoutine.SHOW_CURSOR, fixed(1));
    table.procedure("cursoroff", ScreenRoutine.SHOW_CURSOR, fixed(0));
    table.procedure("textcolor", ScreenRoutine.SET_COLOUR, BYTE, fixed(BLINK | 0x0F));
    table.procedure("textbackground", CrtUnit::background);
    table.procedure("highvideo", ScreenRoutine.SET_COLOUR, fixed(BRIGHT), fixed(BRIGHT));
    table.procedure("lowvideo", ScreenRoutine.SET_COLOUR, fixed(0), fixed(BRIGHT));
    table.procedure("normvideo", ScreenRoutine.SET_COLOUR, fixed(NORMAL), fixed(0xFF));
    table.function("readkey", OrdinalType.CHAR, ScreenRoutine.READ_KEY);
    table.function("keypressed", OrdinalType.BOOLEAN, ScreenRoutine.KEY_PRESSED);
    table.procedure("delay", ProcessRoutine.SLEEP, WORD);
    table.procedure("nosound", call -> call.takes(0));
    // A terminal has no speaker to tune and no mode to set, but the argument is still evaluated.
    table.procedure(
        "sound textmode",
        call -> call.add(new Step.Evaluate(call.takes(1).integer(0, OrdinalType.WORD), call.span)));
  }

  private static void background(CallSite call) {
    Bound colour =
        call.apply(
            Opcode.SHL,
            call.takes(1).integer(0, OrdinalType.BYTE),
            call.whole(4),
            OrdinalType.INT64);
    call.run(ScreenRoutine.SET_COLOUR, colour, call.whole(0x70));
  }
}
