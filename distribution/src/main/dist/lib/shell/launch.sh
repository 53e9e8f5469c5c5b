# shellcheck shell=sh disable=SC3013,SC3067,SC2154
# Starts one of Marcel's tools on marcel_jdk, with the JDK's AOT cache if there is a valid one.
# (Every sh has the tests -ef, -nt, -ot and -O, although POSIX names the first three only since 2024.)

# Scripts get the whole JDK, not only what the compiler requires. The counters that jps and jstat
# read cost a file in /tmp at every start.
marcel_common_options='--add-modules=ALL-DEFAULT -XX:-UsePerfData
  -Dstdin.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8'

# The cache holds classes only. Method profiles would set the JIT to work on the compiler just as
# the script wants the processor, and machine code may not suit every host that shares a home folder.
# It is mapped at the address that it was made for, since moving it rewrites nearly every page.
marcel_cache_options='-XX:+UnlockDiagnosticVMOptions -XX:-AOTRecordTraining
  -XX:-AOTReplayTraining -XX:-AOTAdapterCaching -XX:ArchiveRelocationMode=0'

# The optimising JIT waits about ten times as long as by default. Otherwise it takes a processor for
# the code of start-up, which is about to end. A hot loop still reaches it within milliseconds.
marcel_script_options='-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000
  -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=160000 -XX:Tier3BackEdgeThreshold=5000'

marcel_optional_libraries='data json yaml toml csv clargs'

# launch LIB TRAINING MODULE/CLASS [ARGUMENT...]: becomes the JVM.
# TRAINING says what to do without a cache: background, wait or off.
launch() {
  marcel_lib=$1 marcel_training=$2 marcel_main=$3
  shift 3
  use_utf8_names
  # A build that is under way has no identity yet, and runs without a cache of either kind.
  marcel_build=
  [ ! -r "$marcel_lib/build-id" ] || read -r marcel_build <"$marcel_lib/build-id"
  marcel_user_options="${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}"

  choose_collector
  marcel_purpose=script marcel_tuning='' marcel_extra='' marcel_agent='' marcel_script=''
  case $marcel_main in
    */marcel.cli.Marcl) suit_marcl "$@" ;;
    */marcel.cli.Marshell) suit_marshell ;;
    # Left alone, the collector would keep hundreds of megabytes of dead trees.
    marcel.lsp/*) marcel_extra=lsp marcel_tuning=-XX:MaxNewSize=96m ;;
  esac

  marcel_cache='' marcel_hint=''
  if wants_cache; then
    # shellcheck source=distribution/src/main/dist/lib/shell/rerun.sh
    [ -z "$marcel_script" ] || { . "$marcel_lib/shell/rerun.sh" && find_rerun_cache; }
    [ -n "$marcel_cache" ] || find_or_train_cache "$marcel_training"
  fi
  list_modules

  # JAVA_OPTS is split into words, but its words are not file patterns.
  set -f
  # The JVM would write its warnings to standard output, into the script's own.
  # shellcheck disable=SC2086
  exec "$marcel_jdk/bin/java" -Xlog:disable -XX:+DisplayVMOutputToStderr -Xss16m \
    ${marcel_cache:+"-XX:AOTCache=$marcel_cache"} ${marcel_cache:+$marcel_cache_options} \
    "-Dmarcel.build=$marcel_build" $marcel_common_options $marcel_collector $marcel_tuning \
    $marcel_hint ${marcel_class_path:+-Dmarcel.preloaded=true -cp "$marcel_class_path"} \
    $marcel_agent ${JAVA_OPTS:-} --module-path "$marcel_modules" --module "$marcel_main" "$@"
}

# The JVM loads every class of its cache at every start, so there is a cache for each purpose: a
# plain run of a script must not pay for the option parser. A wrong guess here only costs time.
suit_marcl() {
  case ${1:-} in
    compile | check | format) suit_compilation ;;
    dump) marcel_purpose=build ;;
    execute) shift && suit_script "$@" ;;
    # A later subcommand gives way to a script of its name.
    test | fix) if [ -d "$1" ] || [ ! -e "$1" ]; then suit_later_subcommand "$@"; fi ;;
    *) suit_script "$@" ;;
  esac
}

suit_compilation() {
  # It is over before the optimising JIT has earned its keep, and touches most pages only once.
  marcel_purpose=build marcel_tuning=-XX:TieredStopAtLevel=1
  [ ! -d /sys/kernel/mm/transparent_hugepage ] ||
    marcel_tuning="$marcel_tuning -XX:+UseTransparentHugePages"
}

suit_script() {
  marcel_tuning=$marcel_script_options
  suit_script_options "$@"
  find_debug_option script "$@"
}

suit_later_subcommand() {
  marcel_purpose=build
  case $1 in
    fix) marcel_tuning=-XX:TieredStopAtLevel=1 ;;
    test) find_debug_option "$@" ;;
  esac
}

# find_debug_option script|test [ARGUMENT...]. Unlike the guesses above, this must be right: a
# script's own --debug opens no port.
find_debug_option() {
  marcel_command=$1
  shift
  while [ $# -gt 0 ]; do
    case $1 in
      --debug) await_debugger 5005 ;;
      --debug=*) await_debugger "${1#*=}" ;;
      -cp | --class-path | --repository | --transformations | --filter | --junit-xml) [ $# -lt 2 ] || shift ;;
      --) return ;;
      --* | -cp=*) ;;
      # The words after -e, alone or behind other flags, are the script's.
      -*e*) return ;;
      -?*) ;;
      *) [ "$marcel_command" = test ] || return 0 ;;
    esac
    shift
  done
}

# Whoever connects can run any code, so only this machine may. DebugOption reports a wrong port.
await_debugger() {
  marcel_agent=
  case $1 in '' | *[!0-9]* | ??????*) return ;; esac
  [ "$1" -le 65535 ] || return 0
  marcel_agent="-Dmarcel.debug=$1
    -agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=127.0.0.1:$1"
  # The JVM uses no cache beside this agent.
  marcel_training=off
}

# JLine lies in a folder of its own, so that no other tool pays for it.
suit_marshell() {
  marcel_purpose=shell marcel_extra=jline
  marcel_common_options="$marcel_common_options --add-modules=org.jline.reader,org.jline.terminal.jni
    --enable-native-access=org.jline.nativ,org.jline.terminal.jni"
}

# UsualCommandParser reads these options without the option parser.
suit_script_options() {
  marcel_uses_scripts=yes
  while [ $# -gt 1 ]; do
    case $1 in
      -cp | --class-path) shift 2 ;;
      --strict) shift ;;
      --no-cache) marcel_uses_scripts= && shift ;;
      *) break ;;
    esac
  done
  case ${1:---} in
    -e | -) ;;
    -*) marcel_purpose=build ;;
    *) marcel_script=${marcel_uses_scripts:+$1} ;;
  esac
}

# The parallel collector starts sooner than G1, and gives programs more throughput.
choose_collector() {
  # The JVM refuses a second collector, and a file of options may name one. A goal for pauses
  # is meant for the JVM's own choice.
  case $marcel_user_options in
    *GC* | *G1* | *Dedup* | *@* | *OptionsFile=* | *Flags=* | *AggressiveHeap*) marcel_collector= ;;
    *) marcel_collector=-XX:+UseParallelGC ;;
  esac
}

# Names each jar, because the JVM does not cache the module graph of a folder that holds more.
list_modules() {
  case $marcel_lib in
    *:*) fail "Java cannot load modules from a path with a colon in it: $marcel_lib" ;;
  esac
  marcel_modules=
  for marcel_file in "$marcel_lib"/*.jar ${marcel_extra:+"$marcel_lib/$marcel_extra"/*.jar}; do
    marcel_modules=${marcel_modules:+$marcel_modules:}$marcel_file
  done
  marcel_class_path=
  [ "$marcel_purpose" = libraries ] || return 0
  for marcel_folder in $marcel_optional_libraries; do
    for marcel_file in "$marcel_lib/$marcel_folder"/*.jar; do
      marcel_class_path=${marcel_class_path:+$marcel_class_path:}$marcel_file
    done
  done
}

# In the C locale the JVM garbles every argument and file name that is not ASCII. Like Python,
# take that locale to mean that none was chosen.
use_utf8_names() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX)
      if [ -n "${LC_ALL:-}" ]; then export LC_ALL=C.UTF-8; else export LC_CTYPE=C.UTF-8; fi
      ;;
  esac
}

# Sets marcel_caches to the folder that holds this purpose's cache for each pair of installation and JDK.
wants_cache() {
  [ "$marcel_training" != off ] && [ -n "$marcel_build" ] || return
  # The JVM drops a cache that does not suit the user's options, but refuses to start with these.
  case $marcel_user_options in
    *-Xshare* | *-XX:Shared* | *-XX:AOT* | *-XX:DumpLoadedClassList*) return 1 ;;
    *-XX:ArchiveClassesAtExit* | *-XX:+AutoCreateSharedArchive*) return 1 ;;
  esac
  case ${XDG_CACHE_HOME:-} in
    /*) marcel_caches=$XDG_CACHE_HOME/marcel/aot ;;
    *) marcel_caches=${HOME:+$HOME/.cache/marcel/aot} ;;
  esac
  # The JVM reads a colon or a percent sign in the cache's path as syntax.
  case $marcel_caches in '' | [!/]* | *[:%]*) return 1 ;; esac
  [ "$marcel_purpose" = script ] || marcel_caches=$marcel_caches-$marcel_purpose
}

# find_or_train_cache background|wait
find_or_train_cache() {
  find_cache && return
  # shellcheck source=distribution/src/main/dist/lib/shell/train.sh
  . "$marcel_lib/shell/train.sh"
  start_training "$1"
}

# Passes if these jars were trained on this JDK. Then marcel_cache names the cache, unless the
# training failed, and marcel_lib is spelled as it was in training.
find_cache() {
  for marcel_entry in "$marcel_caches"/*.entry; do
    # A cache is code, so only the user's own will do.
    [ -O "$marcel_entry" ] || continue
    entry_is_current || continue
    if [ -s "$marcel_entry/marcel.aot" ]; then
      marcel_cache=$marcel_entry/marcel.aot
      marcel_lib=$marcel_trained_lib
      return 0
    fi
    # The cause may pass, as a full disk does, so try again after an hour.
    [ -n "$(find "$marcel_entry/key" -mmin -60)" ] && return
  done 2>/dev/null
  return 1
}

read_key() {
  {
    read -r marcel_trained_build && IFS= read -r marcel_trained_lib &&
      IFS= read -r marcel_trained_jdk
  } <"$marcel_entry/key"
}

entry_is_current() {
  read_key && [ "$marcel_trained_lib" -ef "$marcel_lib" ] &&
    [ "$marcel_trained_jdk" -ef "$marcel_jdk" ] &&
    [ "$marcel_build" = "$marcel_trained_build" ] || return
  # The JVM also rejects a cache when a file's time has changed, as it does in a new copy.
  for marcel_file in "$marcel_lib"/*.jar ${marcel_extra:+"$marcel_lib/$marcel_extra"/*.jar} \
    "$marcel_jdk/lib/modules"; do
    marcel_time=$marcel_entry/times/${marcel_file##*/}
    [ -e "$marcel_time" ] && [ ! "$marcel_file" -nt "$marcel_time" ] &&
      [ ! "$marcel_file" -ot "$marcel_time" ] || return
  done
}
