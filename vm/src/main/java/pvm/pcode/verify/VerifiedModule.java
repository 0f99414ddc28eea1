package pvm.pcode.verify;

import java.util.List;
import pvm.pcode.PcodeModule;

/** A module that has passed the verifier, with what the verifier learnt of each procedure. */
public record VerifiedModule(PcodeModule module, List<Flow> flows) {}
