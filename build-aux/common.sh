# shellcheck shell=bash
# Sourced by the scripts beside it: the packages that each needs, and how they get installed.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(gcc libc6-dev meson ninja-build pkg-config gettext libxml2-utils libgtk-4-dev
  libadwaita-1-dev libserialport-dev libcsv-dev libarchive-dev libjansson-dev libuchardet-dev
  libxml2-dev librsvg2-common adwaita-icon-theme fonts-dejavu-core)
display_packages=(xvfb xdotool)
# shellcheck disable=SC2034
test_packages=("${display_packages[@]}" python3 python3-pyatspi at-spi2-core dbus locales chirp
  libhamlib-utils direwolf ser2net poppler-utils)

fail() {
  echo "$*" >&2
  exit 1
}

# Usage: step TITLE COMMAND... Shows one line, and what the command printed only if it fails.
step() {
  local log status=0

  log=$(mktemp)
  printf '%s...' "$1" >&2
  "${@:2}" 2>&1 </dev/null | tee "$log" | show_progress "$1" >&2 || status=$?
  if ((status == 0)); then
    echo " done" >&2
  else
    echo " failed:" >&2
    cat "$log" >&2
  fi
  rm -f "$log"
  return "$status"
}

# On a terminal, it keeps ninja's count, or else the number of packages that apt has handled, after the title.
show_progress() {
  local line stage='' count=0

  while IFS= read -r line; do
    if [[ ! -t 1 ]]; then
      continue
    elif [[ $line =~ ^\[([0-9]+/[0-9]+)\] ]]; then
      printf '\r%s... %s\e[K' "$1" "${BASH_REMATCH[1]}"
    elif [[ $line =~ ^(Get:|Unpacking|Setting\ up) ]]; then
      [[ ${BASH_REMATCH[1]} == "$stage" ]] || count=0
      stage=${BASH_REMATCH[1]}
      printf '\r%s... %s %d\e[K' "$1" "$stage" $((++count))
    fi
  done
  [[ ! -t 1 ]] || printf '\r%s...\e[K' "$1"
}

# Usage: apt_install PACKAGE... It runs as root by way of the caller's as_root.
apt_install() {
  # One broken source among the user's must not stop the others.
  "${as_root[@]}" apt-get update -q || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends "$@"
}

install_packages() {
  local package missing=() as_root=()

  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu. If the build fails, install your system's equivalents of: $*" >&2
    return
  fi
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  if ((EUID != 0)); then
    as_root=(sudo)
    echo "These packages are missing, and sudo will install them: ${missing[*]}" >&2
    # Any question about a password comes now, on a line of its own.
    sudo true
  fi
  step "Installing packages (${#missing[@]} missing)" apt_install "${missing[@]}"
}

# Usage: build FOLDER [TARGET]... It is silent unless there is work to do.
build() {
  local folder=$root/$1

  install_packages "${build_packages[@]}"
  [[ -f $folder/build.ninja ]] || step Configuring meson setup "$folder" "$root"
  if [[ $(ninja -C "$folder" -n "${@:2}" 2>&1) != *"no work to do"* ]]; then
    step Building ninja -C "$folder" "${@:2}"
  fi
}
