# shellcheck shell=bash
# Sourced by the scripts beside it: the packages that each needs, and how they get installed.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(gcc libc6-dev meson ninja-build pkg-config gettext libxml2-utils libgtk-4-dev
  libadwaita-1-dev libserialport-dev libcsv-dev libarchive-dev libjson-glib-dev libuchardet-dev
  librsvg2-common adwaita-icon-theme fonts-dejavu-core)
display_packages=(xvfb xdotool)
# shellcheck disable=SC2034
test_packages=("${display_packages[@]}" python3 python3-pyatspi at-spi2-core dbus locales chirp
  libhamlib-utils ser2net poppler-utils)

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

  echo "Installing: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  # One broken source among the user's must not stop the others.
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Usage: build FOLDER [TARGET]... It is silent unless there is work to do.
build() {
  local folder=$root/$1

  install_packages "${build_packages[@]}"
  [[ -f $folder/build.ninja ]] || meson setup "$folder" "$root" >&2
  if [[ $(ninja -C "$folder" -n "${@:2}") != *"no work to do"* ]]; then
    ninja -C "$folder" "${@:2}" >&2
  fi
}
