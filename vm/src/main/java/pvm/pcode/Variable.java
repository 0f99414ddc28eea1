package pvm.pcode;

import pvm.pcode.type.Type;

/**
 * A global, a parameter or a local variable.
 *
 * @param imported whether it is a global of an earlier module in the same machine
 */
public record Variable(String name, Type type, boolean imported) {
  public Variable(String name, Type type) {
    this(name, type, false);
  }
}
