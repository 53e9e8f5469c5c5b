# shellcheck shell=sh
# What the launchers and the build need from the machine: a JDK and file locks.
#
# Starting a process costs a millisecond or more, so the usual path through these files uses shell
# built-ins alone. Variables start with marcel_ so that none that the user exported is changed.

fail() {
  printf 'marcel: %s\n' "$*" >&2
  exit 1
}

# Sets marcel_jdk to a JDK 25 or later, or says what to install and exits.
find_jdk() {
  try_jdk "${JAVA_HOME:-}" ||
    search_list "${PATH:-}" try_bin_folder ||
    search_list "${MARCEL_JDK_FOLDERS-$marcel_usual_folders}" try_install_folder ||
    search_list "${PATH:-}" try_linked_java ||
    fail "found no JDK 25 in JAVA_HOME, on the PATH or in the usual folders.
Install one (the package openjdk-25-jdk or java-25-openjdk-devel on Linux,
'brew install --cask temurin@25' on macOS), or set JAVA_HOME to where it is."
}

marcel_usual_folders=/usr/lib/jvm:/usr/lib64/jvm:/usr/java:/opt/java:/opt
marcel_usual_folders=$marcel_usual_folders:/Library/Java/JavaVirtualMachines
marcel_usual_folders=$marcel_usual_folders:/opt/homebrew/opt:/usr/local/opt
for marcel_folder in Library/Java/JavaVirtualMachines .jdks .sdkman/candidates/java \
  .asdf/installs/java .local/share/mise/installs/java; do
  marcel_usual_folders=$marcel_usual_folders${HOME:+:$HOME/$marcel_folder}
done

# search_list LIST TEST: calls TEST on each item of a colon-separated list until one passes.
search_list() {
  marcel_rest=$1:
  while [ -n "$marcel_rest" ]; do
    marcel_item=${marcel_rest%%:*}
    marcel_rest=${marcel_rest#*:}
    [ -n "$marcel_item" ] && "$2" "$marcel_item" && return
  done
  return 1
}

try_bin_folder() {
  [ -x "$1/java" ] && try_jdk "$1/.."
}

try_install_folder() {
  [ -d "$1" ] || return
  # The likely names come first, which saves reading about the others.
  for marcel_folder in "$1"/*25* "$1"/*; do
    try_jdk "$marcel_folder" ||
      try_jdk "$marcel_folder/Contents/Home" ||
      try_jdk "$marcel_folder/libexec/openjdk.jdk/Contents/Home" ||
      continue
    return 0
  done
  return 1
}

try_linked_java() {
  [ -h "$1/java" ] && marcel_folder=$(readlink -f -- "$1/java") &&
    try_jdk "${marcel_folder%/bin/java}"
}

try_jdk() {
  [ -n "$1" ] && [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return
  while read -r marcel_line || [ -n "$marcel_line" ]; do
    case $marcel_line in
      JAVA_VERSION=\"2[5-9]* | JAVA_VERSION=\"[3-9][0-9]*)
        # shellcheck disable=SC2034 # The result, which the callers read.
        marcel_jdk=$1
        return 0
        ;;
      JAVA_VERSION=*) break ;;
    esac
  done <"$1/release"
  return 1
}

# real_folder FOLDER: prints its absolute path, without symbolic links.
real_folder() (
  CDPATH='' cd -P -- "$1" && pwd
)

# lock wait|try: locks the file that is open as descriptor 9. The system lets go when the last
# process that inherited it ends, however it ends, so a lock is never stale.
lock() {
  if command -v flock >/dev/null; then
    if [ "$1" = wait ]; then flock 9; else flock -n 9; fi
  else
    # macOS has no flock command. 2 is LOCK_EX, and 6 adds LOCK_NB.
    perl -e 'open(my $file, ">&=", 9) or die; exit !flock($file, $ARGV[0] eq "wait" ? 2 : 6)' "$1"
  fi
}
