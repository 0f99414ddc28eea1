# Builds pvm.jar into $lib from the sources in $root. The launcher of a source tree reads this file.

build() {
  echo "pvm: building (once, and again when the sources change)..." >&2
  touch "$lib/started"
  # A class path cannot hold a colon, so such a tree is built in a copy.
  tree=$root
  case $root in *:*)
    tree=$(mktemp -d) && (cd "$root" && tar cf - --exclude=target --exclude=.git .) |
      (cd "$tree" && tar xf -) || exit 1
    ;;
  esac
  if ! (cd "$tree" && mvn -B -q -Dquick -Dmaven.test.skip package -pl cli -am) \
    >"$lib/build.log" 2>&1 </dev/null; then
    cat "$lib/build.log" >&2
    echo "pvm: error: the build failed; it needs JDK 17 or later and Maven" >&2
    exit 1
  fi
  rm -f "$lib"/*.jsa "$lib"/*.jsa.for
  cp "$tree/cli/target/pvm.jar" "$lib/new.jar" && mv -f "$lib/new.jar" "$lib/pvm.jar" || exit 1
  [ "$tree" = "$root" ] || rm -rf "$tree"
  mv -f "$lib/started" "$lib/stamp"
}

if ! mkdir -p "$lib" || [ ! -w "$lib" ]; then
  echo "pvm: error: cannot build, because '$lib' cannot be written" >&2
  exit 1
fi

# Of several runs that start at once, one builds and the others wait. The lock names its holder,
# so that one left by a killed build can be told and removed.
(
  until ln -s "$$" "$lib/lock" 2>/dev/null; do
    holder=$(readlink "$lib/lock")
    sleep 1
    if [ -n "$holder" ] && ! kill -0 "$holder" 2>/dev/null &&
      [ "$holder" = "$(readlink "$lib/lock")" ]; then
      rm -f "$lib/lock"
    fi
  done
  trap 'rm -f "$lib/lock"' EXIT
  trap 'exit 130' INT TERM
  is_current || build
) || exit
