# Makes $archive: the classes of the JDK and of $jar, parsed and verified, as $java can map them
# into memory. launch.sh reads this file. A failure only costs speed.

archive=$lib/pvm-$(ls -lL "$java" | cksum | tr -d ' \t').jsa
# shellcheck disable=SC2086 # These variables hold several words.
(
  work=$lib/archiving-$$
  trap 'rm -rf "$work"' EXIT
  trap 'exit 130' INT TERM HUP
  mkdir "$work" && touch -r "$java" "$work/archive" && same_age "$work/archive" "$java" || exit
  printf '%s\n' "$jar" >"$work/for" && touch -r "$jar" "$work/for" || exit

  # Java 17 archives the objects of its own start only under G1.
  "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$work/classes" -cp "$jar" \
    pvm.cli.TrainingRun "$work" &&
    "$java" -Xshare:dump -XX:+UseG1GC $heap $in_place "-XX:SharedClassListFile=$work/classes" \
      "-XX:SharedArchiveFile=$work/whole" -cp "$jar" &&
    mv -f "$work/whole" "$work/archive"

  # After a failure the archive is empty, so that the next run does not try again.
  touch -r "$java" "$work/archive" &&
    mv -f "$work/archive" "$archive" && mv -f "$work/for" "$archive.for"
) >/dev/null 2>&1 </dev/null
