# The launcher's occasional work: building, trying a JVM, and filling the cache. bin/kleene reads
# this file when it needs one of these functions, which use its variables.

# Refuses a runtime whose release file shows that it is too old.
check_java() {
  _release=$(readlink -f -- "$_java" 2>/dev/null)
  _release=${_release%/bin/java}
  _release=${_release%/jre}/release
  [ -r "$_release" ] || return 0
  while IFS='="' read -r _key _ _version _; do
    case $_key=$_version. in
      JAVA_VERSION=[0-9][!0-9]* | JAVA_VERSION=1[0-6][!0-9]*)
        fail "$_java is Java $_version; install Java 17 or newer, or set JAVA_HOME" ;;
    esac
  done <"$_release"
}

# Builds unless another launcher has just done so. The lock is a link to its holder's process id.
build() (
  check_java
  mkdir -p "$_target" 2>/dev/null && [ -w "$_target" ] || fail "cannot build: $_target is not writable"
  until ln -s $$ "$_lock" 2>/dev/null; do
    if _holder=$(readlink "$_lock") && ! kill -0 "$_holder" 2>/dev/null; then
      [ "$(readlink "$_lock")" != "$_holder" ] || rm -f "$_lock"
    else
      sleep 1
    fi
  done
  trap 'rm -f "$_lock"' EXIT
  trap 'exit 2' HUP INT TERM
  if is_built; then exit 0; fi
  command -v mvn >/dev/null || fail "building from source needs Maven, and mvn is not on the PATH"
  echo "kleene: building, since this is the first run or the sources have changed" >&2
  rm -f "$_jar"
  touch "$_target/build.started"
  cd "$_home" || exit 2
  if ! mvn -B -q -Dquick -Dmaven.test.skip -pl cli -am package </dev/null >"$_target/build.log" 2>&1; then
    cat "$_target/build.log" >&2
    fail "the build failed"
  fi
  # An edit made during the build must still count as newer.
  touch -r "$_target/build.started" "$_jar"
  # These classes skipped the static checks: make the next mvn verify compile them again.
  rm -rf engine/target/maven-status cli/target/maven-status
)

open_cache() {
  mkdir -p "$_cache" 2>/dev/null && [ -O "$_cache" ] && [ -w "$_cache" ]
}

# Gives the file $1 the date of $2, and moves it to $3 in one step.
publish() {
  touch -r "$2" "$1" && mv -f "$1" "$3"
}

# A limit on address space goes straight to a bare start: a full one reserves so much that it might
# succeed here and then fail in mid-search.
try_starting() {
  check_java
  for _start in full bare; do
    if [ $_start = full ] && [ "$_memory_limit" != unlimited ]; then continue; fi
    if _complaint=$(
      if [ $_start = bare ]; then export MALLOC_ARENA_MAX=1; fi
      with_java exec -XX:+SuppressFatalErrorMessage --dry-run dev.kleene.cli.Main </dev/null 2>&1
    ); then
      open_cache && printf '%s %s\n' $_start "$_circumstances" >"$_cache/start.$$" &&
        publish "$_cache/start.$$" "$_java" "$_cache/$_small$_mode.start"
      return
    fi 2>/dev/null
  done
  [ -z "$_complaint" ] || printf '%s\n' "$_complaint" >&2
  set -- $_options
  _cause=${1+" with $*"}
  [ "$_memory_limit" = unlimited ] || _cause="$_cause under ulimit -v $_memory_limit"
  fail "$_java cannot start$_cause"
}

# Makes the file $1 in the cache from the C that its name stands for; the rest are options. A failure
# leaves a file that cannot be run, so that it is not tried again for each search.
compile() {
  [ -d /proc/self/ns ] && command -v cc >/dev/null && open_cache || return
  _product=$1
  shift
  if ! same_age "$_cache/$_product" "$_jar" || ! same_age "$_cache/$_product.log" "$_jar"; then
    _draft=$_cache/$_product.$$
    cc -O1 "$@" -o "$_draft" "$_support/${_product%.so}.c" </dev/null >"$_draft.log" 2>&1 ||
      { rm -f "$_draft" && : >"$_draft"; }
    publish "$_draft.log" "$_jar" "$_cache/$_product.log"
    publish "$_draft" "$_jar" "$_cache/$_product"
  fi 2>/dev/null
  has_compiled "$_product"
}

make_library() {
  _headers=$(readlink -f -- "$_java" 2>/dev/null)
  _headers=${_headers%/bin/java}/include
  compile system-calls.so -shared -fPIC -Werror=implicit-function-declaration \
    -I"$_headers" -I"$_headers/linux"
}

explain_client() {
  if compile client; then
    return
  elif ! [ -d /proc/self/ns ]; then
    _cause="it needs Linux"
  elif ! command -v cc >/dev/null; then
    _cause="its client needs a C compiler, and cc is not on the PATH"
  elif [ -s "$_cache/client.log" ]; then
    _cause="its client did not compile; see $_cache/client.log, and delete that to try again"
  else
    _cause="its client cannot be kept in $_cache"
  fi
  printf 'kleene: searches cannot use a resident JVM: %s\n' "$_cause" >&2
}

# The classes are saved in the background, beyond the reach of whatever ends this run. An attempt is
# a link to its process id, or to "failed"; it holds off others while it lives, for ten minutes.
start_making_classes() {
  open_cache || return
  _attempt=$_cache/$_mode.attempt
  if _holder=$(readlink "$_attempt"); then
    if [ "$_holder" = failed ] || kill -0 "$_holder" 2>/dev/null; then
      [ -n "$(find "$_attempt" -mmin +10 -o ! -newer "$_jar" 2>/dev/null)" ] || return
    fi
    rm -f "$_attempt"
  fi
  (
    trap '' HUP INT TERM
    exec </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
    make_classes &
  )
}

# An AOT cache records the highest tier that each method reached in the rehearsal, and a search goes
# straight there. So the scanning loops get C2, and the rest, which would not repay it, plain C1.
# The interpreter does the profiling, or the profiling tier would be what is recorded.
search_training() {
  cat >"$_new.json" <<END
[{match: ["dev/kleene/internal/prefilter/*.*", "dev/kleene/internal/dfa/*.*",
  "dev/kleene/internal/text/Bytes.*", "dev/kleene/cli/search/read/ByteScan.*"], c2: {Exclude: false}},
 {match: "*.*", c2: {Exclude: true}}]
END
  "$@" -XX:+UnlockDiagnosticVMOptions -XX:CompilerDirectivesFile="$_new.json" -Xbatch \
    -XX:Tier0ProfilingStartPercentage=0 -XX:Tier0InvokeNotifyFreqLog=4 \
    -XX:Tier3InvocationThreshold=2000000 -XX:Tier3MinInvocationThreshold=2000000 \
    -XX:Tier3BackEdgeThreshold=20000000 -XX:Tier4InvocationThreshold=100 \
    -XX:Tier4MinInvocationThreshold=20 -XX:Tier4CompileThreshold=4000
}

rehearse() {
  "$@" -Dkleene.terminals= dev.kleene.cli.Rehearsal $_mode "$_new.files"
}

# Saves the classes of a rehearsal, ready linked: an AOT cache where the JVM has them (25), else a
# class archive.
make_classes() {
  _holder=$(exec sh -c 'echo $PPID')
  ln -s "$_holder" "$_attempt" || return
  set +f
  rm -rf "$_cache/$_mode.aot" "$_cache/$_mode.jsa" "$_cache/$_mode.new"*
  _new=$_cache/$_mode.new$_holder
  # Dated now, in case the jar is rebuilt meanwhile.
  touch -r "$_jar" "$_new.date" && touch -r "$_java" "$_cache/$_mode.java"
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  if [ $_mode = search ]; then
    _training=search_training
    compile survey
    if make_library; then _library=$_cache/system-calls.so; fi
  else
    _training= _short_lived=
  fi
  set -- nice "$_java" -XX:+UseSerialGC -XX:-UsePerfData -Xmx1g $_short_lived \
    ${_library:+"-Dkleene.library=$_library"} --enable-native-access=ALL-UNNAMED -cp "$_jar"
  if $_training rehearse "$@" -XX:AOTMode=record -XX:AOTConfiguration="$_new.list" &&
    "$@" -XX:AOTMode=create -XX:AOTConfiguration="$_new.list" -XX:AOTCache="$_new"; then
    publish "$_new" "$_new.date" "$_cache/$_mode.aot"
  elif [ $? -lt 128 ] && rehearse "$@" -XX:DumpLoadedClassList="$_new.list" &&
    "$@" -Xshare:dump -XX:SharedClassListFile="$_new.list" -XX:SharedArchiveFile="$_new"; then
    publish "$_new" "$_new.date" "$_cache/$_mode.jsa"
  elif [ $? -lt 128 ]; then
    # Not for a JVM that was killed, which the next run may try again.
    ln -sf failed "$_attempt"
  fi
  rm -rf "$_new" "$_new".*
  [ "$(readlink "$_attempt")" = failed ] || rm -f "$_attempt"
}
