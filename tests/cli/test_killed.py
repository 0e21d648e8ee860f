"""A write whose process is killed after each of its commands in turn."""

import re
import signal
import subprocess

from harness import CLI, Case, Relay, ask, main

# A new name, a new split and an erased channel.
EDITS = {
    "tm-v7": ["MNA 0,003,Port", "MW 0,1,002,00146430000,0", "MW 0,0,010"],
    "tm-d700": ["MNA 0,003,Port", "MW 0,1,006,00145350000,0", "MW 0,0,010"],
}


class Killed(Case):
    def write_until(self, port, last):
        def spy(command):
            if len(relay.commands) == last:
                writer.kill()

        relay = Relay(port, spy)
        writer = self.start(CLI, "write", "--port", relay.port, "--yes", "new.twinband",
                            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.assertEqual(writer.wait(), -signal.SIGKILL if last else 0)
        relay.thread.join()
        return relay.commands

    def relayed(self, port, *args):
        relay = Relay(port)
        result = self.cli(*args, "--port", relay.port)
        relay.thread.join()
        return result.stderr

    def strike(self, model):
        port, wanted = self.emulate(model), self.emulate(model)
        for edit in EDITS[model]:
            self.assertNotEqual(ask(wanted, edit), "N")
        old, new = self.snapshot(port), self.snapshot(wanted)
        self.write_file("old.twinband", old)
        self.write_file("new.twinband", new)

        commands = self.write_until(port, 0)
        first = next(i for i, command in enumerate(commands) if re.match(r"MW|MNA \d,\d+,", command))
        self.assertGreater(len(commands) - first, 8)
        for last in range(first + 1, len(commands)):
            with self.subTest(after=commands[last - 1]):
                self.relayed(port, "write", "--yes", "old.twinband")
                self.write_until(port, last)
                finish, undo = re.findall(r"it, write (.*)", self.relayed(port, "status"))
                self.relayed(port, "write", "--yes", finish if last % 2 else undo)
                self.assertEqual(self.snapshot(port), new if last % 2 else old)

    def test_tm_v7(self):
        self.strike("tm-v7")

    def test_tm_d700(self):
        self.strike("tm-d700")


main()
