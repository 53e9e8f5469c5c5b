#!/bin/sh
# Builds this checkout and installs it under a prefix. Usage: ./install.sh [PREFIX]

marcel_root=$(dirname -- "$0")
# shellcheck source=build-tools/src/main/shell/checkout.sh
. "$marcel_root/build-tools/src/main/shell/checkout.sh"

usage='Usage: install.sh [PREFIX]    (the default is ~/.marcel)'
case $#:${1-} in
  0:) prefix=${HOME:?}/.marcel ;;
  1:-h | 1:--help) echo "$usage" && exit ;;
  1:/*) prefix=$1 ;;
  1:[!-]*) prefix=$PWD/$1 ;;
  *) echo "$usage" >&2 && exit 2 ;;
esac
case $prefix in *:*) fail "Java cannot load modules from a path with a colon in it: $prefix" ;; esac

# All that is Marcel's lies in this one folder, which is replaced whole. The rest of the prefix is
# the user's, and gets only a link to each launcher.
home=$prefix/libexec/marcel
[ ! -e "$home" ] || [ -f "$home/lib/build-id" ] || fail "$home is in the way: it is not Marcel"

# each_launcher COMMAND: gives it each launcher's link, and where that should point.
each_launcher() {
  for launcher in "$marcel_dist"/bin/*; do
    case $launcher in
      *.bat) ;;
      *) "$1" "$prefix/bin/${launcher##*/}" "../libexec/marcel/bin/${launcher##*/}" || exit ;;
    esac
  done
}

check_link() {
  { [ ! -e "$1" ] && [ ! -h "$1" ]; } || [ "$(readlink -- "$1")" = "$2" ] ||
    fail "$1 is in the way: move it, or choose another prefix"
}

make_link() {
  [ -h "$1" ] || ln -s "$2" "$1"
}

build_if_stale
each_launcher check_link
draft=$(mkdir -p "$prefix/bin" "$prefix/libexec" && mktemp -d "$home.XXXXXX") ||
  fail "cannot write under $prefix"
# However this ends, an installation that was moved aside and not replaced goes back.
trap '[ -e "$home" ] || [ ! -e "$draft/old" ] || mv "$draft/old" "$home"; rm -rf "$draft"' EXIT
trap 'exit 1' HUP INT TERM

cp -R "$marcel_dist" "$draft/new" && rm -f "$draft/new/.inputs" || exit
[ ! -e "$home" ] || mv "$home" "$draft/old" || exit
mv "$draft/new" "$home" || exit
each_launcher make_link

printf 'Marcel is installed. To use it, put %s on your PATH.\n' "$prefix/bin"
printf 'For completion in bash or zsh, source %s\n' "$home/completion/marcl.bash"
