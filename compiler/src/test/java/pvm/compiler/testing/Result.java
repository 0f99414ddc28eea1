package pvm.compiler.testing;

import pvm.pcode.syntax.Quoting;

/**
 * What came of a program.
 *
 * @param status as the command line would exit
 * @param bytes its output, with one byte in each char
 * @param err the messages about it, and what it wrote to standard error
 */
public record Result(int status, String bytes, String err) {
  public String out() {
    return Quoting.fromBytes(bytes);
  }
}
