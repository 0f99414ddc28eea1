package pvm.compiler.tac;

import java.util.List;
import java.util.Random;

/** Makes programs that end, and that are full of aliases, calls, traps and reused names. */
final class RandomPrograms {
  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private int labels;

  RandomPrograms(long seed) {
    this.random = new Random(seed);
  }

  String threeAddressCode() {
    text.append(".global v 4\n.global w 4\n.global u 4\n");
    text.append("entry f x y\na = a + x\n*p = y\nw[1] = x\nt1 = x - y\nreturn t1\nend\n");
    text.append("a = 3\nb = 5\nread c\nd = 7\np = &b\nq = &v\n");
    for (int i = 0; i < 40; i++) {
      instruction();
    }
    for (String name :
        List.of("a", "b", "c", "d", "v[0]", "v[1]", "w[0]", "w[1]", "u[0]", "u[1]")) {
      line("write " + name);
    }
    return text.toString();
  }

  String pcode() {
    text.append(".global v 4\nent f x\nlda a\nlod x\nsto\nlod b\nret\n.end\n");
    for (int i = 0; i < 5; i++) {
      expression(4);
      line("wri");
    }
    return text + "lod a\nwri\nlod b\nwri\n";
  }

  private void instruction() {
    switch (random.nextInt(16)) {
      case 0 -> line(target() + " = " + operand());
      case 1 -> line(target() + " = " + array() + "[" + index() + "]");
      case 2 -> line(array() + "[" + index() + "] = " + operand());
      case 3 -> line(target() + " = *" + pick("p", "q"));
      case 4 -> line("*" + pick("p", "q") + " = " + operand());
      case 5 -> line("p = &" + pick("b", "c", "v"));
      case 6 -> line("write " + operand());
      case 7 -> line("check " + operand() + " in -300..300");
      case 8 -> {
        line("param " + operand());
        line(random.nextBoolean() ? "" : target() + " = " + operand() + " + 1");
        line("param " + operand());
        line(target() + " = call f, 2");
      }
      case 9 -> {
        String label = "L" + ++labels;
        line(pick("if ", "if_false ") + operand() + pick("", " < " + operand()) + " goto " + label);
        instruction();
        line(label + ":");
      }
      case 10 -> {
        String temporary = "t" + (10 + ++labels);
        line(temporary + " = " + operand() + " - " + operand());
        instruction();
        line(target() + " = " + temporary);
        line(target() + " = " + pick(temporary + " + " + operand(), operand() + " - " + temporary));
      }
      default ->
          line(
              target()
                  + " = "
                  + operand()
                  + pick(" + ", " + ", " - ", " - ", " * ", " < ", " && ", " | ")
                  + operand());
    }
  }

  private String index() {
    if (random.nextBoolean()) {
      return pick("0", "1");
    }
    line("t9 = " + operand() + " & 1");
    return "t9";
  }

  private void expression(int depth) {
    switch (depth == 0 ? random.nextInt(2) : random.nextInt(11)) {
      case 0 -> line("ldc " + random.nextInt(4));
      case 1 -> line("lod " + pick("a", "b", "v"));
      case 2, 3 -> {
        address(depth - 1);
        expression(depth - 1);
        line("stn");
      }
      case 4 -> {
        line("mst");
        expression(depth - 1);
        line("cup f");
      }
      case 5 -> choice(depth - 1, () -> expression(depth - 1));
      case 6 -> {
        // The way that jumps keeps the value, and the other replaces it.
        int label = ++labels;
        expression(depth - 1);
        line("dup\n" + pick("fjp L", "tjp L") + label + "\npop");
        expression(depth - 1);
        line("lab L" + label);
      }
      case 7 -> {
        address(depth - 1);
        line("ind 0");
      }
      case 8 -> {
        // A loop whose counter is on the stack.
        int label = ++labels;
        line("ldc 2\nlab L" + label);
        expression(depth - 1);
        line("wri\nldc 1\nsbi\ndup\ntjp L" + label);
      }
      default -> {
        expression(depth - 1);
        expression(depth - 1);
        line(pick("adi", "sbi", "sbi", "les"));
      }
    }
  }

  private void address(int depth) {
    switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 1 -> choice(depth - 1, () -> address(depth - 1));
      case 2 -> {
        line("lda v");
        expression(depth - 1);
        line("ldc 1\nand\nixa 1");
      }
      default -> line("lda " + pick("a", "b"));
    }
  }

  private void choice(int depth, Runnable arm) {
    int second = ++labels;
    int end = ++labels;
    expression(depth);
    line("fjp L" + second);
    arm.run();
    line("ujp L" + end + "\nlab L" + second);
    arm.run();
    line("lab L" + end);
  }

  private String array() {
    return pick("v", "w", "u", "q");
  }

  private String target() {
    return pick("a", "b", "c", "d", "t1", "t2", "t3");
  }

  private String operand() {
    return random.nextInt(4) == 0 ? Integer.toString(random.nextInt(3)) : target();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
