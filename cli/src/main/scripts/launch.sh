# Starts pvm. The launcher that reads this file has set $lib to the folder of pvm.jar, and $scripts
# to the folder of this file.

jar=$lib/pvm.jar
wanted=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java=$(command -v "$wanted"); then
  echo "pvm: error: cannot find '$wanted'; install Java 17 or later, or set JAVA_HOME" >&2
  exit 1
fi

# Java decodes arguments and file names by the locale, which in a container is ASCII, or is named but
# not installed.
case ${LC_ALL:-${LC_CTYPE:-$LANG}} in
  '' | C | POSIX) export LC_ALL=C.UTF-8 ;;
  *.[Uu][Tt][Ff]*8) [ -d /usr/lib/locale/C.utf8 ] && export LC_ALL=C.UTF-8 ;;
esac

terminals=
[ -t 0 ] && terminals=0
[ -t 1 ] && terminals=${terminals}1
[ -t 2 ] && terminals=${terminals}2

# Nearly all that the compiler allocates stays alive, so a collection while it runs frees nothing.
heap='-XX:MaxRAMPercentage=75 -XX:NewSize=96m'

# Moving an archive to a random address would take a third of the start.
in_place='-XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0'

same_age() {
  [ -e "$1" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

# An archive of classes fits one JVM, and one jar in one place. A JVM ignores any other, and -Xlog
# keeps that quiet, but then it starts without even its own. So an archive has the date of its java,
# and a file beside it has the name and the date of its jar.
find_archive() {
  for archive in "$lib"/pvm-*.jsa; do
    same_age "$archive" "$java" && same_age "$archive.for" "$jar" &&
      read -r made_for <"$archive.for" && [ "$made_for" -ef "$jar" ] && return
  done
  archive=
  return 1
}

# Java splits the paths of jars and archives at a colon, so such a jar goes by a file descriptor.
case $lib in
  *:*)
    exec 9<"$jar"
    jar=/dev/fd/9
    archive=
    ;;
  *)
    if ! find_archive && [ -w "$lib" ]; then
      . "$scripts/archive-classes.sh"
    fi
    ;;
esac
[ -s "$archive" ] || archive=

# Where Linux gives huge pages only on request, they make large arrays several times quicker to get.
pages=
if [ -r /sys/kernel/mm/transparent_hugepage/enabled ]; then
  read -r offer </sys/kernel/mm/transparent_hugepage/enabled
  case $offer in *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;; esac
fi

# HotSpot's second compiler has one thread, and the program waits for it to compile the engine. So it
# is kept from the code that only translates the program, by a limit that no method meets, and it
# leaves out a pass that takes a third of its time on the dispatch loop. It also inlines less, or it
# would compile the library anew within each caller. A command that runs no program ends before that
# compiler has paid for itself.
case $1 in
  run | repl | debug | '')
    compilers='-XX:-SplitIfBlocks -XX:InlineSmallCode=1000 -XX:FreqInlineSize=150'
    compilers="$compilers -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,Routine*::call"
    for classes in pvm.compiler pvm.pcode.verify pvm.pcode.container pvm.machine.slot org.objectweb; do
      compilers="$compilers -XX:CompileCommand=MaxNodeLimit,$classes.*::*,1"
    done
    ;;
  *) compilers=-XX:TieredStopAtLevel=1 ;;
esac

# With -cp, a run need not even open the jar. But only its manifest lets JLine, which a terminal
# needs, load native code without a warning.
if [ -t 1 ]; then
  set -- -jar "$jar" "$@"
else
  set -- -cp "$jar" pvm.cli.Main "$@"
fi

# The collector is left to the JVM, because Java 17 maps archived objects only under its default,
# G1. That one would put a poll into every counted loop, for the sake of short pauses.
set -f
# shellcheck disable=SC2086 # These variables hold several words.
exec "$java" -Xlog:disable -XX:-UsePerfData -XX:-UseCountedLoopSafepoints $heap $pages $compilers \
  "-Dpvm.terminals=$terminals" ${archive:+$in_place "-XX:SharedArchiveFile=$archive"} $PVM_JAVA_OPTS "$@"
