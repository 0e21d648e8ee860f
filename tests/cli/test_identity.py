"""Two radios of one model, from the command line."""

import re
import subprocess

from harness import CLI, Case, Relay, ask, main

LIST = "Location,Name,Frequency\n30,One,146.43\n31,Two,146.46\n32,Three,146.49\n"


class Identity(Case):
    def setUp(self):
        super().setUp()
        self.first, self.second = self.emulate("tm-v7"), self.emulate("tm-v7")
        self.assertEqual(ask(self.second, "MW 0,0,040,00147510000,0,0,0,0,0,0,09,000,09,,0"), "MW")
        self.write_file("new.csv", LIST)

    def kill_write(self, port):
        def spy(command):
            if command.startswith("MW 0,0,031"):
                writer.kill()

        relay = Relay(port, spy)
        writer = self.start(CLI, "write", "--port", relay.port, "--yes", "--keep-others", "new.csv",
                            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        writer.wait(60)
        relay.thread.join(60)

    def test_journal_is_for_one_radio(self):
        first, second = self.snapshot(self.first), self.snapshot(self.second)
        self.kill_write(self.first)
        self.assertNotIn("interrupted", self.cli("status", "--port", self.second).stderr)
        undo, = re.findall(r"undo it, write (.*)", self.cli("status", "--port", self.first).stderr)

        self.assertIn("not known to be that radio", self.cli("write", "--port", self.second, "--yes", undo, status=1).stderr)
        self.assertEqual(self.snapshot(self.second), second)
        self.cli("write", "--port", self.first, "--yes", undo)
        self.assertEqual(self.snapshot(self.first), first)

    def test_names(self):
        self.assertEqual(self.cli("name", "--port", self.first, "Car").stdout, "TM-V7 “Car”\n")
        self.assertEqual(self.cli("name", "--port", self.second, "Shack").stdout, "TM-V7 “Shack”\n")
        self.assertIn("already called", self.cli("name", "--port", self.second, "--new", "car", status=1).stderr)
        self.assertIn("Write to the TM-V7 “Car”",
                      self.cli("write", "--port", self.first, "--yes", "--keep-others", "new.csv").stderr)
        self.assertEqual(self.cli("name", "--port", self.second).stdout, "TM-V7 “Shack”\n")

        backup, = re.findall(r"“Car” (.*)", self.cli("backups").stdout)
        self.assertIn("backup of another radio, “Car”", self.cli("write", "--port", self.second, "--dry-run", backup).stderr)


main()
