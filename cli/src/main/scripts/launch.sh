# Starts pvm. The launcher that reads this file has set $lib to the folder of pvm.jar.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "pvm: error: cannot find '$java'; install Java 17 or later, or set JAVA_HOME" >&2
  exit 1
fi

terminals=
[ -t 0 ] && terminals=0
[ -t 1 ] && terminals=${terminals}1
[ -t 2 ] && terminals=${terminals}2

# Archived classes start faster. An archive from another JVM is ignored, and -Xlog keeps that quiet.
[ -f "$lib/pvm.jsa" ] && set -- "-XX:SharedArchiveFile=$lib/pvm.jsa" -jar "$lib/pvm.jar" "$@" ||
  set -- -jar "$lib/pvm.jar" "$@"

# Where Linux gives huge pages only on request, they make large arrays several times quicker to get.
pages=
if [ -r /sys/kernel/mm/transparent_hugepage/enabled ]; then
  read -r offer </sys/kernel/mm/transparent_hugepage/enabled
  case $offer in *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;; esac
fi

# shellcheck disable=SC2086 # PVM_JAVA_OPTS holds several words.
exec "$java" -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=75 -Xms16m \
  "-Dpvm.terminals=$terminals" $pages $PVM_JAVA_OPTS "$@"
