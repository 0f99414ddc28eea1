package pvm.pcode.routine;

/** The rules of ISO 7185 on variants and references, which only a sanitized program checks. */
public enum AuditRoutine implements Routine {
  PIN(900, "address -> address", "Note that a reference to this place exists."),
  PIN_COUNT(901, "-> n", "How many such notes there are."),
  UNPIN(902, "n ->", "Keep only the first n."),
  CHECK_UNPINNED(903, "address cells message ->", "Trap if there is a reference into these cells."),
  FIX_VARIANT(904, "record selector variant ->", "Note that new chose a variant for good."),
  CHECK_VARIANT(905, "selector variant ->", "Trap if new chose another one."),
  CHECK_CHOICES(906, "record n ->", "Trap unless new chose n variants."),
  FORGET_CHOICES(909, "record ->", "Drop what was noted of a record that is disposed."),
  CHECK_WHOLE(907, "record -> record", "Trap if new chose any variant."),
  IS_SET(908, "address -> boolean", "Whether a cell has a value, as far as the sanitizer knows.");

  private final Spec spec;

  AuditRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
