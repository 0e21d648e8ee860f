# shellcheck shell=bash
# Completion for twinband-cli. Commands and options come from its own help.

_twinband_cli() {
  local program=$1 word=$2 previous=$3 words=

  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
  if ((COMP_CWORD == 1)); then
    words=$("$program" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p')
  elif [[ $word == -* ]]; then
    words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^ *\(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p')
  else
    case $previous in
    --port | -p) words=$("$program" ports 2>/dev/null | cut -d ' ' -f 1) ;;
    --baud | -b) words='9600 19200 38400 57600' ;;
    --radio) words=$("$program" ports 2>/dev/null | sed -n 's/^demo:\([^ ]*\).*/\1/p') ;;
    --to) words='twinband chirp mcp-v7 rcv7 tmv tmv-2011 pdf pdf-card' ;;
    --speed) words='1200 9600' ;;
    --side) words='A B' ;;
    --mode) words='fm nfm am' ;;
    --power) words='high mid low economy' ;;
    tnc) words='off control aprs packet kiss' ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _twinband_cli twinband-cli
