import runpy
import shutil


def test_a_program_written_against_release_1_1_prints_the_same(root, capsys):
    sample = root / "tests/release/1.1"
    shutil.copytree(sample / "files", ".", dirs_exist_ok=True)
    runpy.run_path(str(sample / "program.py"))
    assert capsys.readouterr().out == (sample / "python.txt").read_text()
