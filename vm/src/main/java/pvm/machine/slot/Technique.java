package pvm.machine.slot;

/** What the benchmarks can have the switch engine do without, to see what it is worth. */
public enum Technique {
  /** The {@link Inliner}. */
  INLINING,
  /** {@link Splitting} of small records into their cells. */
  SPLITTING,
  /** {@link JumpCopying}. */
  THREADING,
  /** {@link Propagation} of values to their uses, and the removal of {@link DeadStores}. */
  PROPAGATION,
  /** The {@link CallGraph}, without which every call must reckon with recursion. */
  GRAPH,
  /** One instruction for what several statements do, or for the change of a cell where it is. */
  FUSION,
  /** Using a value again that an earlier instruction has left in a cell. */
  REUSE,
  /** Laying the instructions of a procedure side by side. */
  COMPACTION
}
