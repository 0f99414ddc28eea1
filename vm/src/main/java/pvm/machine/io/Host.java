package pvm.machine.io;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything outside a machine that its program can reach.
 *
 * @param arguments the program's name, and then its arguments
 * @param terminal the terminal that {@code out} leads to, if it does
 * @param timed whether a wait for input must end when the time is up
 * @param allowance what {@code out}, {@code err} and files may still take
 */
public record Host(
    InputStream in,
    OutputStream out,
    OutputStream err,
    List<String> arguments,
    FileAccess files,
    @Nullable Terminal terminal,
    boolean timed,
    OutputAllowance allowance) {}
