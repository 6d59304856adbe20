# shellcheck shell=bash
# Starts the JVM with the options that each command needs. The checkout and the archive both use it.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

require_java() {
  command -v "$java" >/dev/null && return 0
  echo "versor: Java 17 or newer is needed, but '$java' was not found" >&2
  exit 1
}

# Java 17 decodes arguments and file names by the locale, so under plain C it would mangle all but ASCII.
use_utf8_file_names() {
  case "$(locale charmap 2>/dev/null)" in
    ANSI_X3.4-1968 | US-ASCII | "") [ "$(uname -s)" != Linux ] || export LC_ALL=C.UTF-8 ;;
  esac
}

# Usage: launch CLASS_PATH MAIN_CLASS ARGUMENT...
launch() {
  local class_path=$1 main_class=$2 kernel=${VERSOR_KERNEL:-}
  shift 2
  local options=(--enable-native-access=ALL-UNNAMED -XX:-UsePerfData -XX:MaxRAMPercentage=60)
  # The JVM refuses to start with two collectors, so one that the environment names, or may name in a file, wins.
  case "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC* | *-XX:VMOptionsFile=* | *-XX:Flags=* | *@*) ;;
    *) options+=(-XX:+UseSerialGC) ;;
  esac
  # JOML and LWJGL use sun.misc.Unsafe, which Java 24 and later would warn about on every start.
  options+=(-Dsun.misc.unsafe.memory.access=allow)
  case "${1:-view}" in
    view | sample | bench) kernel=${kernel:-vector} ;;
    # These end before the optimising compiler, which vector code needs, would pay for itself.
    inspect | pose) options+=(-XX:TieredStopAtLevel=1) ;;
  esac
  case "${1:-view}" in
    view | render | sample | compare) require opengl || true ;;
  esac
  [ "$(uname -s)" != Darwin ] || options+=(-XstartOnFirstThread)
  [ "${1:-}" != bench ] || options+=("-Dversor.root=${root:?}")
  use_utf8_file_names
  if [ "$kernel" = vector ]; then
    options+=(--add-modules jdk.incubator.vector)
    # The JVM announces an incubator module on every start, and has no option to stop it.
    exec 2> >(grep --line-buffered -av '^WARNING: Using incubator modules' >&2)
  fi
  exec "$java" "${options[@]}" -cp "$class_path" "$main_class" "$@"
}
