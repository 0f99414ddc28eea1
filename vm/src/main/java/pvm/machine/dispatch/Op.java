package pvm.machine.dispatch;

/**
 * The operations of the switch engine. The letters in the comments are the fields of an {@link
 * Instruction}: {@code d}, {@code a}, {@code b} and {@code c} are slots, and {@code k} is a
 * constant.
 */
final class Op {
  private Op() {}

  // Moves.
  static final int MOVE = 0; // d = a
  static final int MOVE_TWO = 1; // d = a, and then c = b
  static final int CONSTANT = 2; // d = k
  static final int GET = 3; // d = the cell at the address k
  static final int PUT = 4; // the cell at the address k = a
  static final int LOCAL_ADDRESS = 5; // d = the address of slot k

  // Integers. An _INT form also checks that the result fits in 32 bits.
  static final int ADD = 6; // d = a + b
  static final int ADD_INT = 7;
  static final int ADD_K = 8; // d = a + k
  static final int ADD_K_INT = 9;
  static final int SUBTRACT = 10; // d = a - b
  static final int SUBTRACT_INT = 11;
  static final int MULTIPLY = 12; // d = a * b
  static final int MULTIPLY_INT = 13;
  static final int MULTIPLY_K = 14; // d = a * k
  static final int MULTIPLY_K_INT = 15;
  static final int DIVIDE = 16; // d = a div b
  static final int DIVIDE_K = 17; // d = a div k, for k > 0
  static final int HALVE = 18; // d = a div 2^k, for k > 0
  static final int REMAINDER = 19; // d = a mod b
  static final int REMAINDER_K = 20; // d = a mod k, for k > 0
  static final int LOW_BITS = 21; // d = a mod (k + 1), a power of two
  static final int ABSOLUTE = 22; // d = |a|
  static final int ADD_WRAPPING = 23; // d = a + b
  static final int SUBTRACT_WRAPPING = 24; // d = a - b
  static final int MULTIPLY_WRAPPING = 25; // d = a * b
  static final int AND = 26; // d = a & b
  static final int OR = 27; // d = a | b
  static final int XOR = 28; // d = a ^ b
  static final int SHIFT_LEFT = 29; // d = a << b
  static final int SHIFT_RIGHT = 30; // d = a >>> b
  static final int AND_K = 31; // d = a & k
  static final int SIGN_EXTEND = 32; // d = a without its k highest bits
  static final int IS_EQUAL = 33; // d = 1 if a == b, else 0
  static final int IS_UNEQUAL = 34; // d = 1 if a != b, else 0
  static final int IS_LESS = 35; // d = 1 if a < b, else 0
  static final int IS_AT_MOST = 36; // d = 1 if a <= b, else 0
  static final int IS_MEMBER = 37; // d = 1 if a is in the set at b, else 0

  // Checks, which pass the value on.
  static final int CHECK = 38; // d = a, which must be in a range
  static final int CHECK_BOUND = 39; // d = a, which must be in 0..b

  // Reals.
  static final int ADD_REAL = 40; // d = a + b
  static final int SUBTRACT_REAL = 41; // d = a - b
  static final int MULTIPLY_REAL = 42; // d = a * b
  static final int DIVIDE_REAL = 43; // d = a / b
  static final int ADD_PRODUCT = 44; // d = a + b * c
  static final int SUBTRACT_PRODUCT = 45; // d = a - b * c
  static final int SQUARE_ROOT = 46; // d = the root of a
  static final int TO_REAL = 47; // d = a as a real

  // Memory. Each way to find a cell can load it, store to it, give its address, or test it.
  static final int LOAD_ELEMENT = 48; // an element of an array at a fixed address
  static final int STORE_ELEMENT = 49;
  static final int ADDRESS_ELEMENT = 50;
  static final int TEST_ELEMENT = 51;
  static final int LOAD_2D = 52; // the same with two indexes
  static final int STORE_2D = 53;
  static final int ADDRESS_2D = 54;
  static final int TEST_2D = 55;
  static final int LOAD_FIELD = 56; // a field of the record at a pointer
  static final int STORE_FIELD = 57;
  static final int ADDRESS_FIELD = 58;
  static final int TEST_FIELD = 59;
  static final int LOAD_VIA = 60; // an element of the array at a pointer
  static final int STORE_VIA = 61;
  static final int ADDRESS_VIA = 62;
  static final int TEST_VIA = 63;
  static final int LOAD_VIA_2D = 64; // the same with two indexes
  static final int STORE_VIA_2D = 65;
  static final int ADDRESS_VIA_2D = 66;
  static final int TEST_VIA_2D = 67;
  static final int LOAD_INDEXED = 68; // C's p[j], which has no bounds, or p[j][i]
  static final int STORE_INDEXED = 69;
  static final int ADDRESS_INDEXED = 70;
  static final int TEST_INDEXED = 71;
  static final int LOAD_COUNTED = 72; // an element of the counted block at a pointer
  static final int STORE_COUNTED = 73;
  static final int ADDRESS_COUNTED = 74;
  static final int TEST_COUNTED = 75;
  static final int LENGTH = 76; // d = the length of the counted block at a

  // Jumps. There is none for the opposite of a condition: the two successors change places.
  static final int JUMP = 77; // nothing; other instructions are linked past it
  static final int IF_EQUAL = 78; // if a == b
  static final int IF_EQUAL_K = 79; // if a == k
  static final int IF_LESS = 80; // if a < b
  static final int IF_LESS_K = 81; // if a < k
  static final int IF_LESS_REAL = 82; // if a < b
  static final int IF_AT_MOST_REAL = 83; // if a <= b
  static final int IF_NO_BITS = 84; // if a & k == 0
  static final int IF_MULTIPLE = 85; // if a mod b == 0
  static final int IF_MEMBER = 86; // if a is in the set at the address k
  static final int COUNT_UP = 87; // if a < b, add 1 to a and jump
  static final int COUNT_UP_K = 88; // if a < k, add 1 to a and jump
  static final int COUNT_DOWN = 89; // if a > b, take 1 from a and jump
  static final int STEP = 90; // add the slot step to the 32-bit a; if a + k < b
  static final int STEP_K = 91; // the same with a constant step
  static final int SWITCH = 92;

  // Calls.
  static final int CALL = 93;
  static final int RETURN = 94;
  static final int RETURN_VALUE = 95; // with the result a

  // Not in the loop.
  static final int SUPERVISED = 96; // whatever the supervisor runs
}
