"""The C tests, as built for Windows. Arguments choose among them, as in "test_core.py radio/"."""

import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from harness import SOURCE
from windows_case import get_wine
from wine import BUILD


def run(wine, name):
    program = BUILD / "tests" / f"{name.split('/')[1]}.exe"
    # They find pdftotext and the samples on the drive that they start on.
    result = wine.run(program, cwd=SOURCE, timeout=3600, env=dict(
        wine.env, LANG="C.UTF-8", GIO_USE_VFS="local", WINEPATH=wine.name(wine.cli.parent),
        FONTCONFIG_FILE=wine.name(wine.installation / "share" / "fonts" / "fonts.conf")))
    cases = re.findall(r"^ok .*", result.stdout, re.M)
    passed = result.returncode == 0 and f"1..{len(cases)}" in result.stdout.split() and len(cases) > 0
    print("\n".join(cases if passed else [result.stdout, result.stderr, f"not ok {name}"]), flush=True)
    return passed


def main():
    wine = get_wine()
    targets = subprocess.check_output(["ninja", "-C", BUILD, "-t", "targets", "all"], text=True)
    names = [f"{source.parent.name}/{source.stem}" for source in sorted(SOURCE.glob("tests/*/test-*.c"))
             if f"tests/{source.stem}.exe:" in targets]
    names = [name for name in names if all(word in name for word in sys.argv[1:])]
    # The longest first.
    names.sort(key=lambda name: "faults" not in name)
    with ThreadPoolExecutor(os.cpu_count() + 1) as pool:
        sys.exit(not names or not all(list(pool.map(lambda name: run(wine, name), names))))


main()
