package pvm.machine.dispatch;

/**
 * The operations of the switch engine, grouped by the format of their {@link Superinstruction}. In
 * the comments, {@code x}, {@code y}, {@code z} and {@code w} are the contents of the cells {@code
 * a}, {@code b}, {@code c} and {@code e}, and {@code d} is the cell for the result.
 */
final class Op {
  private Op() {}

  // Moves, integers and bits, in the format Plain.
  static final int MOVE = 0; // d = x
  static final int DIVIDE = 1; // d = x div y
  static final int REMAINDER = 2; // d = x mod y
  static final int MODULUS = 3; // d = x mod y, which is never negative
  static final int ABSOLUTE = 4; // d = |x|
  static final int AND = 5; // d = x & y
  static final int OR = 6; // d = x | y
  static final int XOR = 7; // d = x ^ y
  static final int SHIFT_SIGNED = 8; // d = x >> y
  static final int IS_EQUAL = 9; // d = 1 if x == y, else 0
  static final int IS_LESS = 10; // d = 1 if x < y, else 0
  static final int LENGTH = 11; // d = the length of the counted block at x

  // Reals. The result must be finite.
  static final int ADD_REAL = 12; // d = x + y
  static final int SUBTRACT_REAL = 13; // d = x - y
  static final int MULTIPLY_REAL = 14; // d = x * y
  static final int DIVIDE_REAL = 15; // d = x / y
  static final int SQUARE_ROOT = 16; // d = the root of x
  static final int TO_SINGLE = 17; // d = x, rounded to 32 bits
  static final int TO_REAL = 18; // d = x as a real
  static final int TRUNCATE = 19; // d = the whole part of x
  static final int ROUND = 20; // d = the integer nearest to x

  // Jumps. For the opposite of a condition, the two successors change places.
  static final int JUMP = 21; // nothing; other instructions are linked past it
  static final int IF_EQUAL = 22; // if x == y
  static final int IF_LESS = 23; // if x < y
  static final int IF_MULTIPLE = 24; // if x mod y == 0
  static final int IF_MEMBER = 25; // if x is in the set at y
  static final int IF_EQUAL_REAL = 26; // if x == y
  static final int IF_LESS_REAL = 27; // if x < y
  static final int IF_AT_MOST_REAL = 28; // if x <= y
  static final int COUNT_UP = 29; // if x < y, add 1 to x and jump
  static final int COUNT_DOWN = 30; // if x > y, take 1 from x and jump

  // The format Immediate, with the constant k in the place of y.
  static final int HALVE = 31; // d = x div 2^k, for k > 0
  static final int LOW_BITS = 32; // d = x mod (k + 1), a power of two
  static final int IF_EQUAL_K = 33; // if x == k
  static final int IF_NO_BITS = 34; // if x & k == 0
  static final int IF_MEMBER_K = 35; // if x is in the set at k
  static final int COUNT_UP_K = 36; // if x < k, add 1 to x and jump

  // The format Wide. An integer result must be within its bounds.
  static final int MOVE_TWO = 37; // e = x, and then d = y
  static final int ADD_K = 38; // d = x + the constant c
  static final int ADD = 39; // d = x + y
  static final int SUBTRACT = 40; // d = x - y
  static final int MULTIPLY = 41; // d = x * y
  static final int SUM_PLUS = 42; // d = x + y + z
  static final int DIFFERENCE_PLUS = 43; // d = x - y + z
  static final int PRODUCT_PLUS = 44; // d = x * y + z
  static final int PRODUCT_PLUS_MODULO = 45; // d = (x * y + z) mod w
  static final int ADD_PRODUCT = 46; // d = x + y * z, on reals like the next three
  static final int SUBTRACT_PRODUCT = 47; // d = x - y * z
  static final int PRODUCT_TIMES = 48; // d = x * y * z
  static final int SUM_OF_PRODUCTS = 49; // d = x * y + z * w
  static final int IF_WITHIN = 50; // if x is within the bounds
  static final int STEP_IF_LESS = 51; // d = x + y, and if that < z
  static final int STEP_IF_GREATER = 52; // d = x + y, and if that > z

  // The format Cutting. The result wraps around, and is then cut to some of its bits.
  static final int ADD_WRAPPING = 53; // d = x + y
  static final int PRODUCT_PLUS_WRAPPING = 54; // d = x * y + z
  static final int PRODUCT_PLUS_CUT = 55; // d = x * y + z, which must not overflow
  static final int SHIFT_LEFT = 56; // d = z ^ the cut of x << y
  static final int SHIFT_RIGHT = 57; // d = z ^ the cut of x >>> y

  // The format Division, by a constant k.
  static final int DIVIDE_K = 58; // d = (x + y) div k
  static final int REMAINDER_K = 59; // d = (x * y + z) mod k

  // The format Access. Each way to find a cell can load it to d, store d in it, compare it with d,
  // or give d its address.
  static final int LOAD_ELEMENT = 60; // element x of an array at a fixed address
  static final int STORE_ELEMENT = 61;
  static final int TEST_ELEMENT = 62;
  static final int ADDRESS_ELEMENT = 63;
  static final int LOAD_2D = 64; // its element x, y
  static final int STORE_2D = 65;
  static final int TEST_2D = 66;
  static final int ADDRESS_2D = 67;
  static final int LOAD_FIELD = 68; // a field of the record at x
  static final int STORE_FIELD = 69;
  static final int TEST_FIELD = 70;
  static final int LOAD_VIA = 71; // element y of the array at x
  static final int STORE_VIA = 72;
  static final int TEST_VIA = 73;
  static final int ADDRESS_VIA = 74;
  static final int LOAD_COUNTED = 75; // element y of the counted block at x
  static final int STORE_COUNTED = 76;
  static final int TEST_COUNTED = 77;
  static final int ADDRESS_COUNTED = 78;

  // Rarer ways, for which a store or a test goes by the address.
  static final int LOAD_VIA_2D = 79; // element y, z of the array at x
  static final int ADDRESS_VIA_2D = 80;
  static final int LOAD_OPEN = 81; // element y of the array at x, whose highest index is z
  static final int ADDRESS_OPEN = 82;

  // Some of the bits of a cell, and changes of a cell where it is.
  static final int LOAD_BITS_ELEMENT = 83;
  static final int STORE_BITS_ELEMENT = 84; // the value is y
  static final int STORE_BITS_FIELD = 85;
  static final int ADD_TO_ELEMENT = 86; // add y; the sum must be within the second bounds
  static final int ADD_TO_FIELD = 87;
  static final int ADD_PRODUCT_TO_FIELD = 88; // add y * z, on reals
  static final int SUBTRACT_PRODUCT_FROM_FIELD = 89;

  // Each of these has a format of its own.
  static final int COPY_SHORT = 90; // copy 2 to 4 cells from y to x
  static final int SWITCH = 91; // go on at case number x
  static final int ENTER = 92; // d = the address of a new record on the stack
  static final int LEAVE = 93; // give back the record at x
  static final int CALL = 94; // call a procedure that cannot recurse
  static final int CALL_SAVING = 95; // call any procedure or closure
  static final int RETURN = 96; // return the result x from a procedure that cannot recurse
  static final int RETURN_RESTORING = 97; // the same from one that can

  // These call the library or the JDK, which is done outside the loop.
  static final int ROUTINE = 98; // d = what a routine of the library gives
  static final int COPY = 99; // copy any number of cells from y to x
  static final int CLEAR = 100; // zero any number of cells from x
  static final int SUPERVISED = 101; // whatever the supervisor runs
}
