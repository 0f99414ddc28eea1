package pvm.compiler.tac.translate;

import java.util.List;
import pvm.compiler.tac.code.Remark;
import pvm.compiler.tac.code.TacProgram;

/** Three-address code, and what there is to say of how its jumps were made. */
public record Translation(TacProgram program, List<Remark> remarks) {}
