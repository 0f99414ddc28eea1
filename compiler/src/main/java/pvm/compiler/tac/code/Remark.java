package pvm.compiler.tac.code;

/**
 * A step of backpatching, for a listing that explains itself.
 *
 * @param position how many instructions of the procedure came before it, labels not counted
 * @param text what happened; {@code @3} stands for the number of the instruction at position 3
 */
public record Remark(int procedure, int position, String text) {}
