# shellcheck shell=bash
# Completion for marcl, in bash and zsh: source this file. The options come from marcl's own help.

if [ -n "${ZSH_VERSION:-}" ]; then
  autoload -U +X bashcompinit && bashcompinit
fi

_marcl() {
  local word=${COMP_WORDS[COMP_CWORD]} subcommand=execute choices='' choice
  [ "${COMP_WORDS[1]}" = compile ] && subcommand=compile
  case $word in
    -*)
      choices=$("${COMP_WORDS[0]}" "$subcommand" --help 2>/dev/null |
        grep -E '^ {1,8}-' | grep -oE -e ' --?[a-z][a-z-]*' | sort -u)
      ;;
    # With no choice here, the shell offers files.
    ??*) [ "$COMP_CWORD" = 1 ] && ! compgen -f -- "$word" >/dev/null && choices='compile execute' ;;
  esac
  COMPREPLY=()
  while read -r choice; do
    COMPREPLY+=("$choice")
  done < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _marcl marcl
