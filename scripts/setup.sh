# shellcheck shell=bash disable=SC2154
# Set-up that ./jobshop and ./run-tests share. Both set $root to the project's folder first.

# shellcheck source=scripts/jvm.sh
. "${BASH_SOURCE[0]%/*}/jvm.sh"

require_build_tools() {
  local version
  version=$("${java}c" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p') || true
  [ "${version:-0}" -ge 17 ] ||
    fail "The build needs a JDK, version 17 or later. On Debian or Ubuntu: sudo apt-get install openjdk-17-jdk"
  command -v mvn >/dev/null ||
    fail "The build needs Maven. On Debian or Ubuntu: sudo apt-get install maven"
}

has_library() {
  PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null | grep -F "$1" >/dev/null
}

is_installed() {
  case "$1" in
    gtk) has_library libgtk-3.so.0 ;;
    webkit) has_library libwebkit2gtk-4. ;;
    fonts) [ -n "$(find /usr/share/fonts -name '*.[ot]tf' -print -quit 2>/dev/null)" ] ;;
    xvfb) command -v xvfb-run >/dev/null ;;
    firefox) command -v firefox-esr >/dev/null || command -v firefox >/dev/null ;;
    xauth | glpsol | cbc | unzip | setfacl | chromedriver | pdftotext) command -v "$1" >/dev/null ;;
  esac
}

package_for() {
  case "$1:$2" in
    *:unzip) echo unzip ;;
    *:setfacl) echo acl ;;
    apt-get:gtk) echo libgtk-3-0 ;;
    apt-get:webkit) echo libwebkit2gtk-4.1-0 ;;
    apt-get:fonts) echo fonts-dejavu-core ;;
    apt-get:xvfb) echo xvfb ;;
    apt-get:xauth) echo xauth ;;
    apt-get:glpsol | dnf:glpsol) echo glpk-utils ;;
    apt-get:cbc) echo coinor-cbc ;;
    apt-get:firefox) echo firefox-esr ;;
    *:firefox) echo firefox ;;
    apt-get:chromedriver) echo chromium-driver ;;
    apt-get:pdftotext | dnf:pdftotext) echo poppler-utils ;;
    dnf:chromedriver) echo chromedriver ;;
    pacman:chromedriver) echo chromium ;;
    pacman:pdftotext) echo poppler ;;
    dnf:gtk | pacman:gtk) echo gtk3 ;;
    dnf:webkit) echo webkit2gtk4.1 ;;
    dnf:fonts) echo dejavu-sans-fonts ;;
    dnf:xvfb) echo xorg-x11-server-Xvfb ;;
    dnf:xauth) echo xorg-x11-xauth ;;
    dnf:cbc) echo coin-or-Cbc ;;
    pacman:webkit) echo webkit2gtk-4.1 ;;
    pacman:fonts) echo ttf-dejavu ;;
    pacman:xvfb) echo xorg-server-xvfb ;;
    pacman:xauth) echo xorg-xauth ;;
    pacman:glpsol) echo glpk ;;
    pacman:cbc) echo coin-or-cbc ;;
  esac
}

# Whether the person at the terminal says yes. Without a terminal, nobody does.
agrees() {
  local answer
  [ -t 0 ] && [ -t 2 ] || return 1
  read -r -p "jobshop: $1 [y/N] " answer || return 1
  case "$answer" in [Yy] | [Yy][Ee][Ss]) ;; *) return 1 ;; esac
}

# Installs those of the needs in is_installed that Linux lacks,
# or stops with the command that would. With --ask, only if the user agrees.
require_packages() {
  [ "$(uname -s)" = Linux ] || return 0
  local ask='' command need manager missing=() packages=() install as_root=(env DEBIAN_FRONTEND=noninteractive)
  if [ "$1" = --ask ]; then
    ask=yes
    shift
  fi
  for need in "$@"; do
    is_installed "$need" || missing+=("$need")
  done
  [ ${#missing[@]} -gt 0 ] || return 0

  for manager in apt-get dnf pacman ''; do
    command -v "$manager" >/dev/null && break
  done
  case "$manager" in
    apt-get) install=(apt-get install -y --no-install-recommends) ;;
    dnf) install=(dnf install -y) ;;
    pacman) install=(pacman -S --needed --noconfirm) ;;
    *) fail "This system lacks: ${missing[*]}. Install them with its package manager." ;;
  esac
  for need in "${missing[@]}"; do
    packages+=("$(package_for "$manager" "$need")")
  done

  command="${install[*]} ${packages[*]}"
  [ "$manager" != apt-get ] || command="apt-get update && sudo $command"
  if [ -n "$ask" ] && ! agrees "The editor needs the system packages ${packages[*]}. Install them with $manager?"; then
    fail "System packages are missing. Install them with: sudo $command"
  fi

  if [ "$(id -u)" -ne 0 ]; then
    # Without a terminal, sudo must not wait for a password.
    if [ -t 0 ]; then as_root=(sudo "${as_root[@]}"); else as_root=(sudo -n "${as_root[@]}"); fi
  fi
  echo "jobshop: Installing ${packages[*]}" >&2
  if [ "$manager" = apt-get ]; then
    "${as_root[@]}" apt-get update -qq >&2 || true
  fi
  "${as_root[@]}" "${install[@]}" "${packages[@]}" >&2 ||
    fail "System packages are missing. Install them with: sudo $command"
}

# Whether a build's result is missing, or older than a source of the modules that follow it.
is_stale() {
  local result=$1 module sources=("$root/pom.xml")
  shift
  [ -e "$result" ] || return 0
  for module in "$@"; do
    sources+=("$root/$module/pom.xml" "$root/$module/src")
  done
  [ -n "$(find "${sources[@]}" -newer "$result" -print -quit)" ]
}

# Keeps two builds out of one target folder, until this shell or subshell ends.
lock_build() {
  if command -v flock >/dev/null; then
    exec 9<"$root/pom.xml"
    flock 9
  fi
}

stale_modules() {
  local language=(org.jobshop.engine org.jobshop.dsl org.jobshop.dsl.ide org.jobshop.exchange)
  local stamp=$root/org.jobshop.product/target/eclipse.stamp
  if is_stale "$jar" "${language[@]}" org.jobshop.cli; then
    printf ',org.jobshop.cli'
  fi
  opens_editor "$@" || return 0
  # The editor carries the manual.
  if is_stale "$stamp" "${language[@]}" org.jobshop.dsl.ui org.jobshop.product ||
    [ -n "$(find "$root/docs" -newer "$stamp" -print -quit)" ]; then
    printf ',org.jobshop.product'
  fi
}

# Turns Maven's log into a line for each module and for every 100 downloads, and passes its errors on.
show_progress() {
  local line files=0 module='^\[INFO\] Building (.*) [^ ]+ +\[([0-9]+)/([0-9]+)\]$'
  while IFS= read -r line; do
    if [[ $line =~ $module ]]; then
      echo "jobshop: Step ${BASH_REMATCH[2]} of ${BASH_REMATCH[3]}: ${BASH_REMATCH[1]} ($SECONDS s)"
      continue
    fi
    case "$line" in
      '[INFO] Downloaded from '*) ((++files % 100)) || echo "jobshop: $files files downloaded ($SECONDS s)" ;;
      '[INFO]'* | '[WARNING]'*) ;;
      *) printf '%s\n' "$line" ;;
    esac
  done
}

build() (
  require_build_tools
  lock_build
  # Another run may have done the work while this one waited.
  modules=$(stale_modules "$@")
  [ -n "$modules" ] || exit 0
  echo "jobshop: Building. The first time, this downloads libraries and takes a few minutes." >&2
  cd "$root" || exit
  set -o pipefail
  mvn --batch-mode -Dstyle.color=never --projects "${modules#,}" --also-make clean package 2>&1 </dev/null |
    show_progress >&2 || fail "The build failed; Maven's messages are above."
)

# Gets this checkout ready for the command with these arguments.
set_up() {
  if opens_editor "$@"; then
    require_packages --ask gtk webkit fonts
  fi
  if [ -n "$(stale_modules "$@")" ]; then
    build "$@"
  fi
}
