# Sourced by the other scripts: makes .venv, and installs into it what $1 names, once.
root=$(cd "$(dirname "$0")/.." && pwd)
bin="$root/.venv/bin"
[ -d "$root/.venv" ] || "${PYTHON:-$(command -v python3 || command -v python)}" -m venv "$root/.venv"
[ -d "$bin" ] || bin="$root/.venv/Scripts"
stamp="$root/.venv/installed-${1:-core}"
if ! cmp -s "$root/pyproject.toml" "$stamp"; then
  echo "Setting up .venv ..." >&2
  "$bin/python" -m pip install --quiet --quiet --editable "$root${1:+[$1]}" >&2
  # pip compiles no editable source, and where Python may keep no bytecode, each start would.
  "$bin/python" -m compileall -q "$root/checker" >&2
  cp "$root/pyproject.toml" "$stamp"
fi
