# shellcheck shell=bash disable=SC2154
# How ./jobshop starts Java. It sets $root, $java and the array $jvm first.

# Records the classes that two reports load, and stores them ready to be mapped into memory.
make_archive() (
  local jar=$1 archive=$2
  if command -v flock >/dev/null; then
    exec 9<"$jar"
    flock --nonblock 9 || exit 0
  fi
  [ ! -e "$archive" ] || exit 0
  work=$(mktemp -d "$archive.XXXXXX") || exit 0
  trap 'rm -rf "$work"' EXIT
  trap 'exit 130' INT TERM
  [ ! -t 3 ] || echo "jobshop: Preparing a faster start. This takes a few seconds, once after each build." >&3
  find "${jar%/*}" -maxdepth 1 -name 'classes-*' ! -newer "$jar" -exec rm -rf {} +
  cd "$work" || exit 0
  "$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes.txt -jar "$jar" \
    report "$root/examples/product-mix.shop" "$root/examples/gear-week.shop" --out reports
  # An empty archive records that this Java cannot make one, so that no later run tries again.
  "$java" -Xshare:dump -XX:SharedClassListFile=classes.txt -XX:SharedArchiveFile=classes.jsa -cp "$jar" ||
    { rm -f classes.jsa && touch classes.jsa; }
  mv -f classes.jsa "$archive"
)

# Adds a class-data archive to $jvm, after making it if need be. Java ignores one that does not fit.
use_archive() {
  local jar=$1 key archive
  # An archive fits one JDK, and one build in one place.
  key=$({ date -r "$(command -v "$java")" +%s && date -r "$jar" +%s && echo "$jar"; } 2>/dev/null | cksum) || return 0
  archive=${jar%/*}/classes-${key%% *}.jsa
  if [ ! -e "$archive" ] && [ -w "${jar%/*}" ]; then
    make_archive "$jar" "$archive" 3>&2 >/dev/null 2>&1 </dev/null || [ $? -ne 130 ] || exit 130
  fi
  if [ -s "$archive" ]; then
    jvm+=(-Xshare:auto "-XX:SharedArchiveFile=$archive")
  fi
}

# Adds the options for speed and memory to $jvm.
tune_jvm() {
  # Java's own warnings would go to standard output, among the results.
  jvm+=(-Xlog:disable '-Xlog:all=warning,cds*=off:stderr')
  # Start-up code is not worth compiling, and the search's loops pass these counts within milliseconds.
  jvm+=(-XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500 -XX:Tier3CompileThreshold=5000)
  jvm+=(-XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=40000)
  # On two cores the compiler competes with the search. Less inlining and loop work gets it out of the way sooner.
  jvm+=(-XX:InlineSmallCode=600 -XX:FreqInlineSize=100)
  jvm+=(-XX:LoopOptsCount=5 -XX:LoopUnrollLimit=0 -XX:-PartialPeelLoop -XX:-LoopUnswitching)
  case "${JOBSHOP_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    # The user's choice of a collector or a heap could clash with ours.
    *Use*GC* | *-Xm[nsx]* | *HeapSize* | *NewSize* | *RAM* | *@* | *OptionsFile*) ;;
    # This heap grows only with the data that is in use, up to Java's usual quarter of the memory.
    *) jvm+=(-XX:+UseSerialGC -Xms384m -Xmn128m) ;;
  esac
}
