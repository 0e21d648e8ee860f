"""The steps of the scripts in build-aux say little, unless they fail."""

import os
import pty
import subprocess

from harness import SOURCE, Case, main


def step(script, stderr=subprocess.PIPE):
    command = 'set -euo pipefail; source "$0"; step Building sh -c "$1"; echo next'
    return subprocess.run(["bash", "-c", command, SOURCE / "build-aux" / "common.sh", script],
                          stdout=subprocess.PIPE, stderr=stderr, text=True)


class Steps(Case):
    def test_success_is_one_line(self):
        result = step("seq 500; seq 500 >&2")
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, "next\n", "Building... done\n"))

    def test_failure_shows_the_log_and_stops(self):
        result = step("echo out; echo err >&2; exit 3")
        self.assertEqual((result.returncode, result.stdout, result.stderr), (3, "", "Building... failed:\nout\nerr\n"))

    def test_terminal_shows_the_count(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        step("echo '[1/2] Compiling'; echo 'Unpacking a'; echo 'Unpacking b'", terminal)
        shown = b""
        while not shown.endswith(b"\n"):
            shown += os.read(screen, 1024)
        self.assertRegex(shown, rb"^[^\n]*Building\.\.\. 1/2[^\n]*Unpacking 2[^\n]* done\r\n$")


main()
