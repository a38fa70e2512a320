# shellcheck shell=bash
# Sourced by the scripts. It installs what they need into the ignored folder .tools.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
mkdir -p "$root/.tools"
tools=$(cd "$root/.tools" && pwd -P)
cd "$root" || exit

say() { printf '==> %s\n' "$*" >&2; }

# Run an install while no other script runs one. The lock ends with its process.
locked() (
    exec 9>"$tools/install.lock"
    if command -v flock >/dev/null; then
        flock --nonblock 9 || { say "Waiting for another script's install"; flock 9; }
    else
        python3 -c 'import fcntl; fcntl.flock(9, fcntl.LOCK_EX)'
    fi
    "$@"
)

find_uv() {
    command -v uv && return
    if [ ! -x "$tools/uv/bin/uv" ]; then
        say "Installing uv"
        python3 -m venv --clear "$tools/uv" >&2
        "$tools/uv/bin/pip" install --quiet --disable-pip-version-check uv >&2
    fi
    echo "$tools/uv/bin/uv"
}

# Home Assistant needs Python 3.14.2 or newer.
find_python() {
    local uv=$1
    if [ ! -d "$tools/python" ]; then
        "$uv" python find --system '>=3.14.2,<3.15' 2>/dev/null && return
        say "Fetching Python 3.14"
        if UV_PYTHON_INSTALL_DIR=$tools/uv-python UV_HTTP_RETRIES=0 \
            "$uv" python install --no-bin 3.14 2>/dev/null; then
            UV_PYTHON_INSTALL_DIR=$tools/uv-python "$uv" python find --managed-python 3.14
            return
        fi
        say "uv cannot download it, so it comes from Debian's packages"
    fi
    "$root/scripts/lib/debian-python" "$tools/python"
}

# Make .tools/NAME a virtual environment that matches requirements_NAME.txt.
ensure_environment() { locked install_environment "$1"; }

install_environment() {
    local requirements=$root/requirements_$1.txt environment=$tools/$1 uv python
    cmp -s "$requirements" "$environment/installed.txt" && return
    uv=$(find_uv)
    # With no record of an install, the folder may be left from one that was cut short.
    if [ ! -f "$environment/installed.txt" ] || [ ! -x "$environment/bin/python" ]; then
        python=$(find_python "$uv")
        rm -rf "$environment"
        "$uv" venv --quiet --python "$python" "$environment"
    fi
    say "Installing $(basename "$requirements") into .tools/$1"
    "$uv" pip install --quiet --compile-bytecode --python "$environment/bin/python" \
        --requirement "$requirements"
    cp "$requirements" "$environment/installed.txt"
}

# Install requirements_pymodbus.txt into .tools/pymodbus, for use on PYTHONPATH.
ensure_newer_pymodbus() { locked install_newer_pymodbus; }

install_newer_pymodbus() {
    local requirements=$root/requirements_pymodbus.txt target=$tools/pymodbus
    cmp -s "$requirements" "$target/installed.txt" && return
    rm -rf "$target"
    "$(find_uv)" pip install --quiet --python "$tools/test/bin/python" \
        --target "$target" --requirement "$requirements"
    cp "$requirements" "$target/installed.txt"
}

# Make sure of a program whose Debian package has the same name.
ensure_program() { locked install_program "$@"; }

install_program() {
    local program=$1 purpose=$2
    command -v "$program" >/dev/null && return
    if [ "$(id -u)" -ne 0 ] || ! command -v apt-get >/dev/null; then
        say "$program is missing. It is needed $purpose."
        say "Install it (on Debian: sudo apt-get install $program), and run this again."
        exit 1
    fi
    say "Installing $program with apt. It is needed $purpose."
    apt-get -qq update >&2
    DEBIAN_FRONTEND=noninteractive apt-get -qq install --yes --no-install-recommends \
        "$program" >/dev/null
}

# Install tooling/javascript/package.json into .tools/node.
ensure_javascript_tools() {
    ensure_program npm "to check the dashboard card"
    locked install_javascript_tools
}

install_javascript_tools() {
    local pins=$root/tooling/javascript/package.json target=$tools/node
    cmp -s "$pins" "$target/installed.json" && return
    say "Installing the card's checkers into .tools/node"
    rm -rf "$target"
    mkdir "$target"
    cp "$pins" "$target"
    npm install --prefix "$target" --include=dev --no-package-lock --ignore-scripts \
        --no-audit --no-fund --no-update-notifier --loglevel=error >&2
    cp "$pins" "$target/installed.json"
}

# The release that the demo and the system tests run as a process.
ensure_home_assistant() {
    command -v c++ >/dev/null || ensure_program g++ "to build Home Assistant's requirements"
    ensure_environment demo
}
