# Has the JVM archive the classes of $lib/pvm.jar that most runs need. A failure only costs speed.

"${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC "-XX:ArchiveClassesAtExit=$lib/$$.jsa" \
  -Dpvm.terminals= -cp "$lib/pvm.jar" pvm.cli.Rehearsal >/dev/null 2>&1 </dev/null &&
  mv -f "$lib/$$.jsa" "$lib/pvm.jsa"
