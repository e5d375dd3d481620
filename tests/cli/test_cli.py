import json
import os
import select
import signal
import subprocess
import sys

import pytest

import uuic
from uuic.cli.main import main

COMMAND = [sys.executable, "-m", "uuic"]
BUTTERFLY = uuic.dumps(uuic.example("butterfly"))


def run(*arguments, stdin=BUTTERFLY, status=0):
    done = subprocess.run([*COMMAND, *map(str, arguments)], input=stdin, capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stderr
    assert "Traceback" not in done.stderr
    return done


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("solve -", "minrank 7 (uncoded: 9)"),
        ("solve - --forget x1", "minrank 8"),
        ("solve - --method tables", "7 ≤ minrank ≤ 8, not proven exact"),
        ("critical -", "x1  essential"),
        ("compare -", "cycle code     8"),
        ("storage -", "4       8       proven optimal"),
        ("storage - --per-receiver 1", "8 transmissions (proven optimal)"),
        ("show -", "Critical fitting matrix (rank 7)"),
        ("export - --to csv", 'D1,x1,"x4, x6"'),
        ("export - --to tikz --view supergraph", "\\begin{tikzpicture}"),
        ("export - --to solution-latex", "\\mathrm{minrank} = 7"),
        ("example butterfly", BUTTERFLY),
        ("generate ring 2", "D2 wants x2 has x1"),
        ("--help", "examples:"),
        ("--version", f"uuic {uuic.__version__}"),
    ],
)
def test_commands(arguments, expected):
    assert expected in run(*arguments.split()).stdout


@pytest.mark.parametrize(("method", "upper"), [("exact", 7), ("tables", 8), ("brute-force", 7)])
def test_solutions_verify(method, upper, tmp_path):
    (tmp_path / "problem.txt").write_text(BUTTERFLY)
    printed = run("solve", "-", "--json", "--method", method).stdout
    assert json.loads(run("verify", tmp_path / "problem.txt", "-", "--json", stdin=printed).stdout)["upper"] == upper
    assert (
        "Rejected" in run("verify", tmp_path / "problem.txt", "-", stdin=printed.replace('["x', '["y'), status=1).stdout
    )


def test_bad_input_exits_2_and_other_files_are_still_answered(tmp_path):
    (tmp_path / "bad.txt").write_text("A wants a\nB")
    done = run("solve", tmp_path / "bad.txt", tmp_path / "absent", "-", "--json", status=2)
    assert "bad.txt, line 2" in done.stderr
    assert "absent: the file cannot be read" in done.stderr
    assert json.loads(done.stdout)["upper"] == 7
    assert "not a number of seconds" in run("solve", "-", "--time-limit", "nan", status=2).stderr


def test_jobs_keep_the_order():
    graphs = "&BX_\n&B??\n&B\\o\n" * 70
    lines = run("solve", "-", "--json", "--jobs", "2", stdin=graphs + "&B\n", status=2)
    assert [json.loads(line)["upper"] for line in lines.stdout.splitlines()] == [2, 3, 1] * 70
    assert "line 211" in lines.stderr


def test_names_cannot_steer_the_terminal():
    assert "\x1b" not in run("solve", "-", stdin='A wants "\\u001b[2J"').stdout


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminals")
def test_progress_on_a_terminal_and_ctrl_c(tmp_path):
    problem = uuic.generate("tournament", 30)
    (tmp_path / "hard.txt").write_text(uuic.dumps(problem))
    ours, theirs = os.openpty()
    restore = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731 (background jobs start with it ignored)
    process = subprocess.Popen(
        [*COMMAND, "solve", tmp_path / "hard.txt", "--json"], stdout=subprocess.PIPE, stderr=theirs, preexec_fn=restore
    )
    assert select.select([ours], [], [], 60)[0]
    assert "≤ minrank ≤" in os.read(ours, 1000).decode()
    process.send_signal(signal.SIGINT)
    record = json.loads(process.communicate()[0])
    assert (process.returncode, uuic.verify(problem, record).upper) == (130, record["upper"])


def test_the_terminal_shows_a_graph_as_it_was_understood(tmp_path, capsys):
    (file := tmp_path / "pentagon").write_text("1 2\n2 3\n3 4\n4 5\n5 1")
    assert main(["solve", str(file)]) == 0
    printed = capsys.readouterr().out
    assert all(text in printed for text in ("1 wants x5 has x1", "--graph side-information", "--undirected"))
    assert main(["solve", str(file), "--graph", "side-information", "--undirected"]) == 0
    assert "minrank 3" in capsys.readouterr().out


def test_a_proof_never_overwrites_its_problem(tmp_path, capsys):
    (path := tmp_path / "problem.txt").write_text("(1|2), (2|1)")
    assert main(["solve", str(path), "--proof", str(path)]) == 2
    assert path.read_text() == "(1|2), (2|1)" and "--proof needs" in capsys.readouterr().err
