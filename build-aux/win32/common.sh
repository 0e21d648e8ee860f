# shellcheck shell=bash disable=SC2034
# Sourced by the scripts that build for Windows: where things are, and the packages that they need.

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
# shellcheck source=build-aux/common.sh
source "$here/../common.sh"

host=x86_64-w64-mingw32
cache=${TB_WINDOWS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/twinband-windows}
prefix=$cache/prefix
build=$root/_build-windows
stage=$build/Twinband

cross_packages=(gcc-mingw-w64-x86-64-win32 g++-mingw-w64-x86-64-win32 libz-mingw-w64-dev make cmake autoconf
  automake libtool sassc gperf dpkg-dev patch xz-utils bzip2)
packaging_packages=(nsis zip icoutils librsvg2-bin libgtk-4-bin cmark-gfm)
wine_packages=(wine wine64)
