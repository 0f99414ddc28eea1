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
  static final int MODULUS = 21; // d = a mod b, which is never negative
  static final int LOW_BITS = 22; // d = a mod (k + 1), a power of two
  static final int ABSOLUTE = 23; // d = |a|
  static final int ADD_WRAPPING = 24; // d = a + b
  static final int SUBTRACT_WRAPPING = 25; // d = a - b
  static final int MULTIPLY_WRAPPING = 26; // d = a * b
  static final int AND = 27; // d = a & b
  static final int OR = 28; // d = a | b
  static final int XOR = 29; // d = a ^ b
  static final int SHIFT_LEFT = 30; // d = a << b
  static final int SHIFT_RIGHT = 31; // d = a >>> b
  static final int SHIFT_SIGNED = 32; // d = a >> b
  static final int AND_K = 33; // d = a & k
  static final int SIGN_EXTEND = 34; // d = a without its k highest bits
  static final int IS_EQUAL = 35; // d = 1 if a == b, else 0
  static final int IS_UNEQUAL = 36; // d = 1 if a != b, else 0
  static final int IS_LESS = 37; // d = 1 if a < b, else 0
  static final int IS_AT_MOST = 38; // d = 1 if a <= b, else 0
  static final int IS_MEMBER = 39; // d = 1 if a is in the set at b, else 0

  // Checks, which pass the value on.
  static final int CHECK = 40; // d = a, which must be in a range
  static final int CHECK_BOUND = 41; // d = a, which must be in 0..b

  // Reals.
  static final int ADD_REAL = 42; // d = a + b
  static final int SUBTRACT_REAL = 43; // d = a - b
  static final int MULTIPLY_REAL = 44; // d = a * b
  static final int DIVIDE_REAL = 45; // d = a / b
  static final int ADD_PRODUCT = 46; // d = a + b * c
  static final int SUBTRACT_PRODUCT = 47; // d = a - b * c
  static final int SQUARE_ROOT = 48; // d = the root of a
  static final int TO_REAL = 49; // d = a as a real
  static final int TRUNCATE = 50; // d = the whole part of a

  // Memory. Each way to find a cell can load it, store to it, give its address, or test it.
  static final int LOAD_ELEMENT = 51; // an element of an array at a fixed address
  static final int STORE_ELEMENT = 52;
  static final int ADDRESS_ELEMENT = 53;
  static final int TEST_ELEMENT = 54;
  static final int LOAD_2D = 55; // the same with two indexes
  static final int STORE_2D = 56;
  static final int ADDRESS_2D = 57;
  static final int TEST_2D = 58;
  static final int LOAD_FIELD = 59; // a field of the record at a pointer
  static final int STORE_FIELD = 60;
  static final int ADDRESS_FIELD = 61;
  static final int TEST_FIELD = 62;
  static final int LOAD_VIA = 63; // an element of the array at a pointer
  static final int STORE_VIA = 64;
  static final int ADDRESS_VIA = 65;
  static final int TEST_VIA = 66;
  static final int LOAD_VIA_2D = 67; // the same with two indexes
  static final int STORE_VIA_2D = 68;
  static final int ADDRESS_VIA_2D = 69;
  static final int TEST_VIA_2D = 70;
  static final int LOAD_INDEXED = 71; // C's p[j], which has no bounds, or p[j][i]
  static final int STORE_INDEXED = 72;
  static final int ADDRESS_INDEXED = 73;
  static final int TEST_INDEXED = 74;
  static final int LOAD_COUNTED = 75; // an element of the counted block at a pointer
  static final int STORE_COUNTED = 76;
  static final int ADDRESS_COUNTED = 77;
  static final int TEST_COUNTED = 78;
  static final int LENGTH = 79; // d = the length of the counted block at a

  // Jumps. There is none for the opposite of a condition: the two successors change places.
  static final int JUMP = 80; // nothing; other instructions are linked past it
  static final int IF_EQUAL = 81; // if a == b
  static final int IF_EQUAL_K = 82; // if a == k
  static final int IF_LESS = 83; // if a < b
  static final int IF_LESS_K = 84; // if a < k
  static final int IF_EQUAL_REAL = 85; // if a == b
  static final int IF_LESS_REAL = 86; // if a < b
  static final int IF_AT_MOST_REAL = 87; // if a <= b
  static final int IF_NO_BITS = 88; // if a & k == 0
  static final int IF_MULTIPLE = 89; // if a mod b == 0
  static final int IF_MEMBER = 90; // if a is in the set at the address k
  static final int COUNT_UP = 91; // if a < b, add 1 to a and jump
  static final int COUNT_UP_K = 92; // if a < k, add 1 to a and jump
  static final int COUNT_DOWN = 93; // if a > b, take 1 from a and jump
  static final int STEP = 94; // add the slot step to the 32-bit a; if a + k < b
  static final int STEP_K = 95; // the same with a constant step
  static final int SWITCH = 96;

  // Calls.
  static final int CALL = 97;
  static final int RETURN = 98;
  static final int RETURN_VALUE = 99; // with the result a

  // Not in the loop.
  static final int SUPERVISED = 100; // whatever the supervisor runs
}
