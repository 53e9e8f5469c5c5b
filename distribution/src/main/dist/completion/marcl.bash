# shellcheck shell=bash
# Completion for marcl and dumbbell, in bash and zsh: source this file.
# The options of marcl come from its own help.

if [ -n "${ZSH_VERSION:-}" ]; then
  autoload -U +X bashcompinit && bashcompinit
fi

_marcl() {
  local word=${COMP_WORDS[COMP_CWORD]} subcommand=execute choices='' choice
  case ${COMP_WORDS[1]} in compile | check | fix | format | dump | test) subcommand=${COMP_WORDS[1]} ;; esac
  case $word in
    -*)
      choices=$("${COMP_WORDS[0]}" "$subcommand" --help 2>/dev/null |
        grep -E '^ {1,8}-' | grep -oE -e ' --?[a-z][a-z-]*' | sort -u)
      ;;
    # With no choice here, the shell offers files.
    ??*) [ "$COMP_CWORD" = 1 ] && ! compgen -f -- "$word" >/dev/null &&
      choices='check compile dump execute fix format test' ;;
  esac
  COMPREPLY=()
  while read -r choice; do
    COMPREPLY+=("$choice")
  done < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _marcl marcl

_dumbbell() {
  # Bash breaks words at colons, so the word is read from the line.
  local line=${COMP_LINE:0:COMP_POINT} choices='' choice
  local word=${line##*[[:space:]]}
  case $COMP_CWORD:${COMP_WORDS[1]}:$word in
    1:*) choices='pull list install uninstall --help' ;;
    *:pull:-*) choices='--repository --help' ;;
    *:install:-*) choices='--pom --help' ;;
    *:uninstall:*) choices=$("${COMP_WORDS[0]}" list 2>/dev/null | cut -d ' ' -f 1) ;;
  esac
  local typed=''
  case $COMP_WORDBREAKS in *:*) typed=${word%"${word##*:}"} ;; esac
  COMPREPLY=()
  while read -r choice; do
    COMPREPLY+=("${choice#"$typed"}")
  done < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _dumbbell dumbbell
