package pvm.machine.dispatch;

/**
 * The instructions of the switch engine. Each operand is one element of the code. In the comments,
 * {@code d}, {@code a}, {@code b}, {@code i}, {@code j} and {@code p} are slots, {@code k} is a
 * constant and {@code t} is the place to jump to.
 */
final class Op {
  private Op() {}

  // Moves.
  static final int MOVE = 0; // d a: d = a
  static final int CONSTANT = 1; // d k: d = k
  static final int GET = 2; // d address: d = the cell at a fixed address
  static final int PUT = 3; // a address: the cell at a fixed address = a
  static final int LOCAL_ADDRESS = 4; // d offset: d = an address in this record

  // Integers. An _INT form also checks that the result fits in 32 bits.
  static final int ADD = 5; // d a b: d = a + b
  static final int ADD_INT = 6; // d a b
  static final int ADD_K = 7; // d a k: d = a + k
  static final int ADD_K_INT = 8; // d a k
  static final int SUBTRACT = 9; // d a b: d = a - b
  static final int SUBTRACT_INT = 10; // d a b
  static final int MULTIPLY = 11; // d a b: d = a * b
  static final int MULTIPLY_INT = 12; // d a b
  static final int MULTIPLY_K = 13; // d a k: d = a * k
  static final int MULTIPLY_K_INT = 14; // d a k
  static final int DIVIDE = 15; // d a b: d = a div b
  static final int DIVIDE_K = 16; // d a k: d = a div k, for k > 0
  static final int HALVE = 17; // d a shift mask: d = a div 2^shift
  static final int REMAINDER = 18; // d a b: d = a mod b
  static final int REMAINDER_K = 19; // d a k: d = a mod k, for k > 0
  static final int LOW_BITS = 20; // d a mask: d = a mod (mask + 1), a power of two
  static final int ABSOLUTE = 21; // d a
  static final int ADD_WRAPPING = 22; // d a b
  static final int SUBTRACT_WRAPPING = 23; // d a b
  static final int MULTIPLY_WRAPPING = 24; // d a b
  static final int AND = 25; // d a b
  static final int OR = 26; // d a b
  static final int XOR = 27; // d a b
  static final int SHIFT_LEFT = 28; // d a b
  static final int SHIFT_RIGHT = 29; // d a b
  static final int AND_K = 30; // d a k
  static final int SIGN_EXTEND = 31; // d a shift: d = a without its highest bits
  static final int IS_EQUAL = 32; // d a b: d = 1 if a == b, else 0
  static final int IS_UNEQUAL = 33; // d a b: d = 1 if a != b, else 0
  static final int IS_LESS = 34; // d a b: d = 1 if a < b, else 0
  static final int IS_AT_MOST = 35; // d a b: d = 1 if a <= b, else 0
  static final int IS_MEMBER = 36; // d a p: d = 1 if a is in the set at p, else 0

  // Checks, which pass the value on.
  static final int CHECK = 37; // d a low high
  static final int CHECK_BOUND = 38; // d i b: i must be in 0..b
  static final int CHECK_NIL = 39; // d p

  // Reals.
  static final int ADD_REAL = 40; // d a b
  static final int SUBTRACT_REAL = 41; // d a b
  static final int MULTIPLY_REAL = 42; // d a b
  static final int DIVIDE_REAL = 43; // d a b
  static final int ADD_PRODUCT = 44; // d a b c: d = a + b * c
  static final int SUBTRACT_PRODUCT = 45; // d a b c: d = a - b * c
  static final int SQUARE_ROOT = 46; // d a
  static final int TO_REAL = 47; // d a

  // Memory. Each way to find a cell can load it, store to it or give its address.
  // d i low count address: an element of a fixed array of scalars
  static final int LOAD_ELEMENT = 48;
  static final int STORE_ELEMENT = 49; // a i low count address
  static final int LOAD_SCALED = 50; // d i low count size address: the same for larger elements
  static final int STORE_SCALED = 51; // a i low count size address
  static final int ADDRESS_SCALED = 52; // d i low count size address
  // d i low count size j low count size address: the same with two indexes
  static final int LOAD_2D = 53;
  static final int STORE_2D = 54; // a i low count size j low count size address
  static final int ADDRESS_2D = 55; // d i low count size j low count size address
  static final int LOAD_FIELD = 56; // d p offset: a field of the record at p
  static final int STORE_FIELD = 57; // a p offset
  static final int ADDRESS_FIELD = 58; // d p offset
  static final int LOAD_VIA = 59; // d p i low count size offset: an element of the array at p
  static final int STORE_VIA = 60; // a p i low count size offset
  static final int ADDRESS_VIA = 61; // d p i low count size offset
  static final int LOAD_INDEXED = 62; // d p i size offset: the same without bounds
  static final int STORE_INDEXED = 63; // a p i size offset
  static final int ADDRESS_INDEXED = 64; // d p i size offset
  // d p i first size offset: an element of the counted block at p
  static final int LOAD_COUNTED = 65;
  static final int STORE_COUNTED = 66; // a p i first size offset
  static final int ADDRESS_COUNTED = 67; // d p i first size offset
  static final int LENGTH = 68; // d p

  // Jumps.
  static final int JUMP = 69; // t
  static final int IF_EQUAL = 70; // a b t
  static final int IF_UNEQUAL = 71; // a b t
  static final int IF_LESS = 72; // a b t
  static final int IF_AT_MOST = 73; // a b t
  static final int IF_EQUAL_K = 74; // a k t
  static final int IF_UNEQUAL_K = 75; // a k t
  static final int IF_LESS_K = 76; // a k t
  static final int IF_GREATER_K = 77; // a k t
  static final int IF_LESS_REAL = 78; // a b t
  static final int UNLESS_LESS_REAL = 79; // a b t
  static final int IF_AT_MOST_REAL = 80; // a b t
  static final int UNLESS_AT_MOST_REAL = 81; // a b t
  static final int COUNT_UP = 82; // i b t: if i < b, add 1 to i and jump
  static final int COUNT_DOWN = 83; // i b t: if i > b, take 1 from i and jump
  static final int STEP_IF_LESS = 84; // i k b t: add k to the 32-bit i, and jump if i < b
  static final int STEP_IF_AT_MOST = 85; // i k b t: add k to the 32-bit i, and jump if i <= b
  // a address count default t...: the cell at that address holds the lowest value
  static final int SWITCH = 86;

  // Calls. Each ends with: count, the slot of each argument, the slot for the result.
  // entry first: call with a new record, whose offset first gets the first argument
  static final int CALL = 87;
  // entry first: the same for a fixed record, where first is an address
  static final int CALL_FIXED = 88;
  static final int RETURN = 89; // no operands
  static final int RETURN_VALUE = 90; // a
  static final int ROUTINE = 91; // routine results
  static final int CALL_CLOSURE = 92; // a results
  static final int FAR_JUMP = 93; // frame statement
  static final int STOP = 94; // slot count: end, leaving these slots as the operand stack

  // LOAD_INDEXED and STORE_INDEXED with a check that p is not nil, as in C's p[i].
  static final int LOAD_POINTED = 101; // d p i size offset
  static final int STORE_POINTED = 102; // a p i size offset

  // Rare instructions.
  static final int CLEAR = 95; // d count
  static final int COPY = 96; // to from count
  static final int CLOSURE = 97; // d link procedure
  static final int UNARY = 98; // d a operation: any other operation on one value
  static final int BINARY = 99; // d a b opcode: any other operation on two values
  static final int INTERRUPT = 100; // see Code.interrupt
}
