package pvm.machine.jit;

import java.util.List;
import java.util.Random;

/**
 * P-code text that always ends, and whose output does not depend on where its variables lie. It has
 * nested and recursive procedures, closures, far jumps, and operands that now and then trap.
 */
final class RandomProgram {
  private static final List<String> TRAPPING =
      List.of("adi", "sbi", "mpi", "dvi", "mod", "mdp", "chb");
  private static final List<String> HARMLESS =
      List.of(
          "adw", "sbw", "mpw", "and", "ior", "xor", "shl", "shr", "sar", "equ", "neq", "les", "leq",
          "grt", "geq");
  private static final List<String> REAL = List.of("adr", "sbr", "mpr", "adf", "sbf", "mpf");
  private static final List<String> REAL_TESTS = List.of("eqr", "ner", "ltr", "ler", "gtr", "ger");

  private final StringBuilder text = new StringBuilder();
  private final Random random;
  private final int statements;

  /** Whether most variables hold only 32 bits, as in Pascal and C. */
  private final boolean narrow;

  private List<String> scopes = List.of();
  private List<String> callees = List.of();
  private int labels;

  /** Each procedure has about that many statements. */
  RandomProgram(long seed, int statements) {
    this.random = new Random(seed);
    this.statements = statements;
    this.narrow = seed % 2 == 0;
    declare(".global", "g");
    emit(".global fuel int64");
    procedure("leaf", List.of("g", "leaf"), List.of());
    procedure("outer", List.of("g", "outer"), List.of("leaf", "middle"));
    procedure(
        "middle",
        List.of("g", "outer", "middle"),
        random.nextBoolean() ? List.of("inner") : List.of("inner", "outer"));
    procedure(
        "inner",
        List.of("g", "outer", "middle", "inner"),
        random.nextBoolean() ? List.of("leaf") : List.of("middle"));
    scopes = List.of("g");
    callees = List.of("outer", "leaf");
    emit("lda fuel", "ldc 30", "sto");
    block(statements, 2);
    emit("lab Done", "lod g_i", "lod g_j");
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void declare(String directive, String scope) {
    for (String variable :
        List.of(
            "_i int64",
            "_j int64",
            "_x real",
            "_a array(0..7, int64)",
            "_b array(0..7, int64)",
            "_count1 int64",
            "_count2 int64")) {
      emit(directive + " " + scope + variable);
    }
  }

  private void procedure(String name, List<String> visible, List<String> called) {
    scopes = visible;
    callees = called;
    emit(
        "ent " + name + " " + name + "_n " + name + "_y " + name + "_ref",
        ".param " + name + "_y real",
        ".result int64");
    if (visible.size() > 2) {
      emit(".in " + visible.get(visible.size() - 2));
    }
    declare(".local", name);
    emit("lda fuel", "lod fuel", "ldc 1", "sbi", "stn", "ldc 0", "grt", "fjp Done");
    emit(
        "lda " + name + "_x",
        "lod " + name + "_y",
        "sto",
        "lda " + name + "_i",
        "lod " + name + "_n",
        "sto");
    block(statements, 2);
    emit(
        "lod " + name + "_ref", "lod " + name + "_ref", "ind 0", "ldc 1", "adw", "sto", "lab Done");
    integer(2);
    emit(narrow ? "sxt 32" : "", "ret", ".end");
  }

  private void block(int count, int depth) {
    for (int i = 0; i < count; i++) {
      statement(depth);
    }
  }

  private void statement(int depth) {
    String label = "L" + ++labels;
    switch (random.nextInt(depth == 0 ? 6 : 11)) {
      case 0, 1 -> {
        place(2);
        integer(3);
        emit(narrow ? "sxt 32" : "", "sto");
      }
      case 2 -> {
        emit("lda " + pick(scopes) + "_x");
        real(3);
        emit("sto");
      }
      case 3 -> {
        integer(3);
        emit("wri");
      }
      case 4 ->
          emit(
              "lda " + pick(scopes) + "_a",
              "ldc " + random.nextInt(3),
              "ixa 1",
              "lda " + pick(scopes) + pick(List.of("_a", "_b")),
              "mov " + random.nextInt(7));
      case 5 -> call();
      case 6, 7 -> {
        integer(2);
        emit(pick(List.of("fjp ", "tjp ")) + label);
        block(2, depth - 1);
        emit("lab " + label);
      }
      case 8 -> {
        String counter = scopes.get(scopes.size() - 1) + "_count" + depth;
        emit("lda " + counter, "ldc 3", "sto", "lab " + label);
        block(random.nextInt(8) == 0 ? statements / 4 : 2, depth - 1);
        emit("lda " + counter, "lod " + counter, "ldc 1", "sbi", "stn", "tjp " + label);
      }
      case 9 -> select(label, depth);
      default -> leap(label);
    }
  }

  private void select(String label, int depth) {
    integer(2);
    emit(
        "xjp "
            + (random.nextInt(3) - 1)
            + " "
            + label
            + " "
            + label
            + "a "
            + label
            + " "
            + label
            + "b",
        "lab " + label + "a");
    block(1, depth - 1);
    emit("ujp " + label, "lab " + label + "b");
    block(1, depth - 1);
    emit("lab " + label);
  }

  private void leap(String label) {
    if (scopes.size() > 2 && random.nextInt(3) == 0) {
      integer(1);
      emit(
          "fjp " + label,
          "gto "
              + (random.nextInt(9) == 0
                  ? "main"
                  : scopes.get(1 + random.nextInt(scopes.size() - 2)))
              + " Done",
          "lab " + label);
    }
  }

  private void call() {
    if (callees.isEmpty()) {
      return;
    }
    emit("lda " + pick(scopes) + "_j", "mst");
    integer(2);
    emit(narrow ? "sxt 32" : "");
    real(1);
    place(0);
    if (random.nextInt(8) == 0) {
      emit("ldp " + pick(callees), "cip 3 1");
    } else {
      emit("cup " + pick(callees));
    }
    emit("sto");
  }

  private void place(int depth) {
    if (random.nextBoolean() && (depth > 0 || !narrow)) {
      emit("lda " + pick(scopes) + (isRare() ? "_j" : "_i"));
    } else if (isRare()) {
      emit("ldc " + pick(List.of(0L, 7L, -1L, 1L << 30, (1L << 32) + 2000, Long.MIN_VALUE)));
    } else {
      emit("lda " + pick(scopes) + pick(List.of("_a", "_b")));
      integer(depth - 1);
      emit(isRare() ? "ldc 9" : "ldc 8", "mdp", "ldc 1", "adi", "chx 1 8", "ldc 1", "sbi", "ixa 1");
    }
  }

  private void integer(int depth) {
    switch (random.nextInt(depth <= 0 ? 2 : 10)) {
      case 0 ->
          emit(
              "ldc "
                  + (isRare()
                      ? pick(List.of(Long.MIN_VALUE, Long.MAX_VALUE, 1L << 31))
                      : random.nextInt(12) - 3));
      case 1 -> emit("lod " + pick(scopes) + pick(List.of("_i", "_j")));
      case 2 -> {
        place(depth);
        emit("ind 0");
      }
      case 3, 4 -> {
        integer(depth - 1);
        integer(depth - 1);
        emit(pick(isRare() ? TRAPPING : HARMLESS));
      }
      case 5 -> {
        integer(depth - 1);
        emit("sxt 20");
        integer(depth - 1);
        emit("sxt 40", "ldc 1", "ior", pick(TRAPPING.subList(0, 5)));
      }
      case 6 -> {
        integer(depth - 1);
        emit(
            pick(
                isRare()
                    ? List.of("ngi", "abi", "chn", "chk -2147483648 2147483647", "chk 0 5")
                    : List.of("not", "sxt 32", "sxt 64", "zxt 3", "zxt 64")));
      }
      case 7 -> {
        real(depth - 1);
        real(depth - 1);
        emit(pick(REAL_TESTS));
      }
      case 8 -> counted(depth);
      default -> {
        if (isRare()) {
          real(depth - 1);
        } else {
          emit("ldc " + (random.nextInt(20) - 10) / 4.0);
        }
        emit(pick(List.of("trc", "rnd")));
      }
    }
  }

  private void counted(int depth) {
    String block = isRare() ? "ldc " + pick(List.of(0, 5, 1 << 30)) : "lca [3 10 20 30]";
    switch (random.nextInt(3)) {
      case 0 -> emit(block, "len");
      case 1 -> {
        emit(block);
        integer(depth - 1);
        emit(isRare() ? "sxt 3" : "zxt 1", "ixd 1 -1", "ind 0");
      }
      default -> {
        integer(depth - 1);
        emit(block, "inn");
      }
    }
  }

  private void real(int depth) {
    switch (random.nextInt(depth <= 0 ? 2 : 5)) {
      case 0 -> emit("ldc " + (isRare() ? 1.5e308 : (random.nextInt(9) - 4) / 4.0));
      case 1 -> emit("lod " + pick(scopes) + "_x");
      case 2 -> {
        integer(depth - 1);
        emit("sxt 4", "flt");
      }
      case 3 -> {
        real(depth - 1);
        emit(isRare() ? "sqt" : pick(List.of("ngr", "abr\nsqt", "csp atan")));
      }
      default -> {
        real(depth - 1);
        real(depth - 1);
        emit(pick(isRare() ? List.of("dvr", "dvf") : REAL));
      }
    }
  }

  /** So rare that about half of all programs reach their end. */
  private boolean isRare() {
    return random.nextInt(statements * 12) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void emit(String... lines) {
    for (String line : lines) {
      text.append(line).append('\n');
    }
  }
}
