"""What the tests of the built programs share. Results are printed as TAP."""

import ctypes
import os
import select
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import time
import tty
import unittest
import urllib.parse
from pathlib import Path

BUILD = Path(os.environ["TB_BUILD_DIR"])
SOURCE = Path(__file__).resolve().parents[2]
DATA = SOURCE / "tests" / "data"
CLI = BUILD / "src" / "twinband-cli"
MODELS = ("tm-v7", "tm-d700")


def obey_permissions():
    """Run in a child before it starts: root gives up its rights to ignore file modes and owners."""
    capbset_drop, chown, dac_override, fowner = 24, 0, 1, 3
    if os.geteuid() == 0:
        for right in (chown, dac_override, fowner):
            ctypes.CDLL(None).prctl(capbset_drop, right, 0, 0, 0)


def wait_until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError("the condition never came true")
        time.sleep(0.02)
    return result


def open_raw(path):
    port = os.open(path, os.O_RDWR | os.O_NOCTTY)
    tty.setraw(port)
    return port


def exchange(port, command):
    os.write(port, command + b"\r")
    reply = b""
    while not reply.endswith(b"\r") and select.select([port], [], [], 10)[0]:
        reply += os.read(port, 256)
    return reply


def ask(path, command):
    """Asks the emulator directly, with none of Twinband's code in between."""
    port = open_raw(path)
    try:
        return exchange(port, command.encode()).decode().rstrip("\r")
    finally:
        os.close(port)


class Relay:
    """A serial server on loopback, which shows each command to a spy once it has passed it on."""

    def __init__(self, path, spy=lambda command: None):
        self.server = socket.create_server(("127.0.0.1", 0))
        self.port = f"tcp://127.0.0.1:{self.server.getsockname()[1]}"
        self.commands = []
        self.thread = threading.Thread(target=self.serve, args=(path, spy), daemon=True)
        self.thread.start()

    def serve(self, path, spy):
        radio = open_raw(path)
        with self.server, self.server.accept()[0] as client:
            pending = b""
            try:
                while data := client.recv(256):
                    *commands, pending = (pending + data).split(b"\r")
                    for command in commands:
                        reply = exchange(radio, command)
                        self.commands.append(command.decode("latin-1"))
                        spy(self.commands[-1])
                        client.sendall(reply)
            except ConnectionError:
                pass
        os.close(radio)


class Case(unittest.TestCase):
    maxDiff = None
    # Twinband spends two seconds on a port that may have a TNC. Unless a test is about that, each port is said to
    # have had a TM-V7 last, as when a cable is moved from one.
    real_port_history = False

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.home = Path(folder.name)
        self.env = dict(os.environ, HOME=folder.name, G_DEBUG="fatal-warnings")
        for name in ("DATA", "STATE", "CONFIG"):
            self.env[f"XDG_{name}_HOME"] = str(self.home / name.lower())

    def invent_port_history(self, args):
        if self.real_port_history or "--port" not in args[:-1]:
            return
        port = str(args[args.index("--port") + 1])
        device = self.home / port
        if port.startswith("tcp://") or os.path.realpath(device).startswith("/dev/pts/"):
            folder = self.home / "state" / "twinband" / "ports"
            folder.mkdir(parents=True, exist_ok=True)
            name = urllib.parse.quote(port if port.startswith("tcp://") else os.path.realpath(device), safe="")
            (folder / name).write_text(f"[Port]\nName={port}\nRadio=tm-v7\n")

    def start(self, *command, **options):
        self.invent_port_history(command)
        process = subprocess.Popen(command, cwd=self.home, env=self.env, text=True, **options)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def cli(self, *args, status=0, **options):
        self.invent_port_history(args)
        options.setdefault("stdin", subprocess.DEVNULL)
        result = subprocess.run(
            [CLI, *args], cwd=self.home, env=self.env, capture_output=True, text=True, timeout=120, **options
        )
        self.assertEqual(result.returncode, status, result.stderr)
        self.assertNotIn("Sanitizer", result.stderr)
        return result

    def emulate(self, model, *args):
        process = self.start(CLI, "emulate", "--radio", model, *args, stdout=subprocess.PIPE)
        return process.stdout.readline().strip()

    def write_file(self, name, text):
        (self.home / name).write_text(text)
        return name

    def snapshot(self, port):
        return self.cli("read", "--port", port, "--to", "twinband", "-").stdout


def miss_deadline(*unused):
    raise TimeoutError("the test is still waiting")


def main():
    signal.signal(signal.SIGALRM, miss_deadline)
    tests = [test for suite in unittest.defaultTestLoader.loadTestsFromModule(sys.modules["__main__"]) for test in suite]
    tests = [test for test in tests if all(word in test.id() for word in sys.argv[1:])]
    failed = False
    print(f"1..{len(tests)}")
    for number, test in enumerate(tests, 1):
        signal.alarm(300)
        result = test.run(unittest.TestResult())
        for _, trace in result.errors + result.failures:
            print(trace, file=sys.stderr)  # Meson shows only this stream of a test that failed.
        skip = f" # SKIP {result.skipped[0][1]}" if result.skipped else ""
        print("ok" if result.wasSuccessful() else "not ok", number, test.id().split(".")[-1] + skip, flush=True)
        failed |= not result.wasSuccessful()
    sys.exit(failed)
