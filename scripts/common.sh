# Shared by the scripts beside it. Everything here writes to standard error only.

unset CDPATH
root=$(cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jar=$root/target/soapfilm.jar
jdk_bin=${JAVA_HOME:+$JAVA_HOME/bin/}
missing_names=()
missing_packages=()

# need NAME "DEBIAN PACKAGES" TEST...: notes what is missing if the test fails.
need() {
  local name=$1 packages=$2
  shift 2
  if ! "$@" >/dev/null 2>&1; then
    missing_names+=("$name")
    read -ra words <<<"$packages"
    missing_packages+=("${words[@]}")
  fi
}

is_linux() { [ "$(uname)" = Linux ]; }
has_library() { ! is_linux || PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -F "$1"; }
has_package() { ! command -v dpkg-query || dpkg-query -W -f='${Status}' "$1" | grep 'ok installed'; }
has_font() { ! is_linux || fc-list | grep .; }
has_jdk() { [ "$("${jdk_bin}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')" -ge 17 ]; }

# Older releases have a default JDK below 17, and newer ones have no 17.
jdk_package() { apt-cache show openjdk-17-jdk-headless >/dev/null 2>&1 && echo openjdk-17-jdk-headless || echo default-jdk-headless; }

need_build_tools() {
  need "a JDK, 17 or later" JDK has_jdk
  need Maven maven command -v mvn
}

need_fonts() {
  need "fontconfig and a font" "fontconfig fonts-dejavu-core" has_font
  need HarfBuzz libharfbuzz0b has_library libharfbuzz.so.0
}

need_desktop() {
  need_fonts
  need "GTK 3" libgtk-3-0 has_library libgtk-3.so.0
  need libXtst libxtst6 has_library libXtst.so.6
  need libXxf86vm libxxf86vm1 has_library libXxf86vm.so.1
  need OpenGL "libgl1 libglx-mesa0" has_library libGL.so.1
  need "Mesa's drivers" libgl1-mesa-dri has_package libgl1-mesa-dri
}

need_virtual_screen() {
  need_desktop
  if is_linux; then
    need Xvfb xvfb command -v xvfb-run
    need xauth xauth command -v xauth
  fi
}

# Installs what was noted on Debian and Ubuntu; elsewhere it names it and stops.
install_missing() {
  [ ${#missing_names[@]} -gt 0 ] || return 0
  local list sudo=()
  list=$(printf '%s; ' "${missing_names[@]}")
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  if ! command -v apt-get >/dev/null || ! command -v "${sudo[0]:-apt-get}" >/dev/null; then
    echo "Please install these, then try again: ${list%; }." >&2
    exit 1
  fi
  echo "Soapfilm will now install, with apt-get: ${list%; }." >&2
  "${sudo[@]}" apt-get update -qq >&2 </dev/null || true
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    "${missing_packages[@]/#JDK/$(jdk_package)}" >&2 </dev/null
  missing_names=()
  missing_packages=()
}

maven() { (cd "$root" && mvn --batch-mode --no-transfer-progress -Dstyle.color=never "$@" </dev/null); }

build_jar_if_stale() {
  if [ ! -f "$jar" ] || [ -n "$(find "$root/pom.xml" "$root/src/main" "$root/assets/licences" -newer "$jar" -print -quit)" ]; then
    need_build_tools
    install_missing
    echo "Building Soapfilm..." >&2
    rm -rf "$root/target/quick"
    maven --quiet -Dquick -Dbuild.folder=target/quick -Dmaven.test.skip package >&2
  fi
}

# on_virtual_screen WIDTHxHEIGHT COMMAND...: keeps robots off the real desktop where that is possible.
on_virtual_screen() {
  local size=$1
  shift
  if is_linux; then
    env -u WAYLAND_DISPLAY xvfb-run --auto-servernum --server-args="-screen 0 ${size}x24" "$@"
  else
    "$@"
  fi
}

# Compiles the benchmarks and other tools among the tests, and sets $tools_path to their class path.
build_tools() {
  need_build_tools
  install_missing
  maven --quiet -Dquick -Pbench -Dbuild.folder=target/tools test-compile dependency:build-classpath \
    -Dmdep.outputFile=target/tools/class-path >&2
  tools_path=$root/target/tools/classes:$root/target/tools/test-classes:$(cat "$root/target/tools/class-path")
}
