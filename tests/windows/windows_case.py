"""What the tests under Wine share. The emulator, and every expected value, come from the build for Linux."""

import atexit
import functools
import os
import select
import subprocess
import tempfile
import threading
import tty
from pathlib import Path

from harness import CLI, Case, ask, open_raw
from wine import PORT, Wine


@functools.cache
def get_wine(locale="C.UTF-8"):
    folder = tempfile.TemporaryDirectory()
    wine = Wine(Path(folder.name), locale)
    atexit.register(lambda: (wine.shut_down(), folder.cleanup()))
    wine.install()
    return wine


class Cable:
    """Joins the COM port to an emulator. It keeps what was sent, and can be pulled while the radio lives on."""

    def __init__(self, wine, radio):
        self.wine, self.radio, self.sent, self.thread = wine, radio, b"", None

    def plug(self, pull_when=lambda sent: False):
        self.pull()
        near, far = os.openpty()
        tty.setraw(far)
        self.wine.plug(os.ttyname(far))
        self.is_plugged = True
        self.thread = threading.Thread(target=self.carry, args=(near, far, pull_when), daemon=True)
        self.thread.start()

    def carry(self, near, far, pull_when):
        radio = open_raw(self.radio)
        while self.is_plugged and not pull_when(self.sent):
            for end in select.select([near, radio], [], [], 0.05)[0]:
                data = os.read(end, 4096)
                os.write(radio if end == near else near, data)
                self.sent += data if end == near else b""
        self.wine.plug(None)
        # The last reply must not wait for the next cable.
        while select.select([radio], [], [], 0.2)[0]:
            os.read(radio, 4096)
        for end in (near, far, radio):
            os.close(end)

    def pull(self):
        self.is_plugged = False
        if self.thread is not None:
            self.thread.join()

    def count(self, verb):
        return sum(line.split(b" ")[0] == verb.encode() for line in self.sent.split(b"\r"))


class WindowsCase(Case):
    def setUp(self):
        super().setUp()
        self.use_wine(get_wine())

    def use_wine(self, wine):
        self.wine = wine
        wine.forget_radios()

    def plug_in(self, model, *args):
        self.radio = self.start(CLI, "emulate", "--radio", model, *args, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.cable = Cable(self.wine, self.radio.stdout.readline().strip())
        self.addCleanup(self.cable.pull)
        self.cable.plug()

    def ask_radio(self, command):
        self.cable.pull()
        return ask(self.cable.radio, command)

    def read_from_linux(self):
        self.cable.pull()
        codeplug = self.snapshot(self.cable.radio)
        self.cable.plug()
        return codeplug

    def aired(self):
        self.cable.pull()
        self.radio.terminate()
        return self.radio.stdout.read().splitlines()

    def exe(self, *args, status=0, **options):
        result = self.wine.run(self.wine.cli, *args, **options)
        self.assertEqual(result.returncode, status, result.stderr)
        self.assertNotRegex(str(result.stderr), "WARNING|CRITICAL")
        return result

    def launch(self, *command, **options):
        process = self.enterContext(self.wine.start(*command, **options))
        self.addCleanup(process.kill)
        return process

    def on_port(self, verb, *args, **options):
        return self.exe(verb, "--port", PORT, *args, **options)
