import subprocess
import sys
import zipfile
from pathlib import Path

import uuic


def test_the_wheel_is_pure_and_solves_outside_the_checkout(tmp_path):
    root = Path(__file__).parent.parent
    subprocess.run([sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, root], check=True)
    wheel = tmp_path / f"uuic-{uuic.__version__}-py3-none-any.whl"
    with zipfile.ZipFile(wheel) as archive:
        assert "uuic/py.typed" in archive.namelist()
        archive.extractall(tmp_path)
    code = "import uuic; print(uuic.__file__); print(uuic.solve(uuic.example('butterfly')).minrank)"
    place, minrank = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True).splitlines()
    assert (Path(place).is_relative_to(tmp_path), minrank) == (True, "7")
