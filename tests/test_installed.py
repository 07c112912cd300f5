"""The package as others get it: through the pre-commit hook and through the GitHub Action."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import IS, ROOT, beam, write

pytestmark = pytest.mark.skipif(os.name == "nt", reason="runs shell scripts")
IDENTITY = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]


def git(*arguments, folder="."):
    subprocess.run(["git", *IDENTITY, *arguments], cwd=folder, check=True, capture_output=True)


@pytest.fixture
def source(tmp_path_factory):
    """The working tree as a repository of its own, whatever state ours is in."""
    folder = tmp_path_factory.mktemp("source") / "beamcheck"
    shutil.copytree(
        ROOT,
        folder,
        ignore=shutil.ignore_patterns(
            ".venv*", ".git", ".*_cache", "__pycache__", "node_modules", "build"
        ),
    )
    for command in (["init"], ["add", "."], ["commit", "-m", "source"]):
        git(*command, folder=folder)
    return folder


def test_the_hook_stops_wide_stirrups_and_points_at_their_line(source, tmp_path_factory):
    git("init")
    write("floor.yaml", beam(IS, stirrups="10@340"))
    Path("other.yaml").write_text("on: push\n")
    git("add", ".")
    run = subprocess.run(
        [sys.executable, "-m", "pre_commit", "try-repo", source, "beamcheck"],
        env=os.environ | {"PRE_COMMIT_HOME": str(tmp_path_factory.mktemp("home"))},
        capture_output=True,
        text=True,
    )
    line = Path("floor.yaml").read_text().splitlines().index("  stirrups: 10@340") + 1
    assert run.returncode == 1, run.stdout + run.stderr
    assert f"floor.yaml:{line}: 26.5.1.5" in run.stdout
    assert "Skipped 1 file" in run.stdout


def test_the_action_annotates_and_summarises(source, tmp_path):
    write("level 1.yaml", beam(IS, stirrups="10@340"))
    variables = {
        "PYTHON": sys.executable,
        "RUNNER_TEMP": str(tmp_path),
        "BEAMCHECK_PATHS": "level 1.yaml\n",
        "BEAMCHECK_ARGUMENTS": "--select shear",
        "BEAMCHECK_SARIF": "out.sarif",
        "GITHUB_STEP_SUMMARY": "summary",
        "GITHUB_OUTPUT": "outputs",
    }
    run = subprocess.run(
        ["bash", source / "scripts/action"],
        env=os.environ | variables,
        capture_output=True,
        text=True,
    )
    assert run.returncode == 1, run.stderr
    assert run.stdout.startswith("::error file=level 1.yaml,line=")
    assert "beamcheck: FAIL" in Path("summary").read_text("utf-8")
    assert Path("outputs").read_text() == "status=1\n"
    assert "shear.max_spacing" in Path("out.sarif").read_text()
