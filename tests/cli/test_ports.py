"""Real descriptors: pseudo-terminals, libserialport, and a serial server."""

import os
import pty
import select
import shutil
import socket
import subprocess
import termios
import threading
import time
from pathlib import Path

from harness import BUILD, CLI, DATA, MODELS, Case, ask, main, obey_permissions, open_raw, wait_until


class Ports(Case):
    def peer(self, answer):
        """A pseudo-terminal with something on it that is not our radio."""
        master, slave = pty.openpty()
        self.addCleanup(os.close, slave)

        def serve():
            try:
                while data := os.read(master, 256):
                    os.write(master, b"".join(answer(line) for line in data.split(b"\r")[:-1]))
            except OSError:
                os.close(master)

        threading.Thread(target=serve, daemon=True).start()
        return os.ttyname(slave)

    def refusal(self, port, **options):
        message = self.cli("read", "--port", port, "--baud", "9600", "out.twinband", status=1, **options).stderr
        self.assertFalse((self.home / "out.twinband").exists())
        return message

    def test_no_such_port(self):
        self.assertIn("There is no port", self.refusal("ttyNone"))
        self.assertIn("not a serial port", self.refusal(self.write_file("plain", "")))

    def test_no_permission(self):
        port = self.peer(lambda line: b"")
        os.chmod(port, 0)
        self.assertIn("dialout", self.refusal(port, preexec_fn=obey_permissions))

    def test_in_use_then_released(self):
        port = self.emulate("tm-v7", "--baud", "9600")
        first = self.start(CLI, "read", "--port", port, "--debug", "slow.twinband", stderr=subprocess.DEVNULL)
        wait_until(lambda: list(self.home.glob("state/twinband/*.DBG")))
        self.assertIn("is in use", self.refusal(port))
        first.terminate()
        self.assertEqual(first.wait(), 1)
        self.assertFalse((self.home / "slow.twinband").exists())
        self.cli("status", "--port", port)

    def test_silence(self):
        self.assertRegex(self.refusal(self.peer(lambda line: b"")), "(?s)pins 4 and 5.*1-9-5.*TNC.*hung.*--unlock")

    def test_first_bytes_are_guarded(self):
        self.real_port_history = True
        master, slave = pty.openpty()
        self.addCleanup(os.close, master)
        self.addCleanup(os.close, slave)
        start = time.monotonic()
        self.start(CLI, "status", "--port", os.ttyname(slave))
        for seconds, expected in ((1, b"\3\3\3"), (2, b"\xc0\xff\xc0\3\3\3\r")):
            self.assertTrue(select.select([master], [], [], 30)[0])
            self.assertGreater(time.monotonic() - start, seconds)
            self.assertEqual(os.read(master, len(expected)), expected)

    def test_garbage(self):
        self.assertIn("not as a radio does", self.refusal(self.peer(lambda line: b"\xfe\x80x\r")))

    def test_another_model(self):
        port = self.peer(lambda line: b"ID TM-271\r" if line == b"ID" else b"?\r")
        self.assertIn("This radio is a TM-271", self.refusal(port))

    def test_speed_is_found(self):
        port = self.emulate("tm-d700", "--baud", "38400", "--quirk", "strict-speed")
        self.refusal(port)
        self.assertIn("TM-D700", self.cli("status", "--port", port).stdout)

    def test_through_libserialport_and_a_symlink(self):
        for model in MODELS:
            source, target = self.emulate(model, "--quirk", "chatter"), self.emulate(model, "--empty")
            (self.home / model).symlink_to(target)
            plain = self.env
            self.env = dict(plain, LD_PRELOAD=str(BUILD / "tests" / "libtb-pty-shim.so"), G_MESSAGES_DEBUG="twinband")
            for args in (["read", "--port", source], ["write", "--yes", "--port", f"./{model}"]):
                result = self.cli(*args, f"{model}.twinband")
                self.assertIn("with libserialport", result.stdout + result.stderr)
            self.env = plain
            self.assertEqual(self.snapshot(target), self.snapshot(source))

    def test_flow_control_and_latency(self):
        path = self.emulate("tm-v7")
        self.env["LD_PRELOAD"] = str(BUILD / "tests" / "libtb-pty-shim.so")

        def obeys_cts():
            port = os.open(path, os.O_RDWR | os.O_NOCTTY)
            flags = termios.tcgetattr(port)[2]
            os.close(port)
            return bool(flags & termios.CRTSCTS)

        self.cli("status", "--port", path, "--cts")
        self.assertTrue(obeys_cts())
        result = self.cli("status", "--port", path)
        self.assertFalse(obeys_cts())
        self.assertEqual(result.stderr, "Serial flags: 0x2040\nSerial flags: 0x40\n")

    def test_rts_falls_on_closing(self):
        for preload in ("", str(BUILD / "tests" / "libtb-pty-shim.so")):
            path = self.emulate("tm-v7")
            port = open_raw(path)
            self.addCleanup(os.close, port)
            self.assertFalse(termios.tcgetattr(port)[2] & termios.HUPCL)
            self.env["LD_PRELOAD"] = preload
            self.cli("status", "--port", path)
            self.assertTrue(termios.tcgetattr(port)[2] & termios.HUPCL, preload)

    def hold(self, descriptor, *command):
        process = self.start(*command, stdin=descriptor, stdout=subprocess.DEVNULL)
        os.close(descriptor)
        return f"{command[0]} (process {process.pid})"

    def test_another_program_is_named(self):
        path = self.emulate("tm-v7")
        other = self.hold(open_raw(path), "sleep", "100")
        self.assertIn(f"{other} also has {path} open", self.cli("status", "--port", path).stderr)

        path = self.peer(lambda line: b"")
        other = self.hold(open_raw(path), "sleep", "100")
        self.assertIn(f"is in use by {other}", self.refusal(path))

    def test_lock_file(self):
        if not os.access("/run/lock", os.W_OK):
            self.skipTest("/run/lock cannot be written")
        path = self.emulate("tm-v7")
        owner = self.start("sleep", "100")
        lock = Path("/run/lock") / ("LCK.." + path.removeprefix("/dev/").replace("/", "_"))
        lock.write_text(f"{owner.pid:10}\n")
        self.addCleanup(lock.unlink)
        self.assertIn(f"is in use by sleep (process {owner.pid})", self.refusal(path))
        owner.kill()
        owner.wait()
        self.cli("status", "--port", path)

    def test_busy_ser2net(self):
        if SER2NET is None:
            self.skipTest("ser2net is not installed")
        _, port = self.serve(self.emulate("tm-v7"))
        client = socket.create_connection(("127.0.0.1", int(port.rsplit(":", 1)[1])))
        client.sendall(b"ID\r")
        client.recv(64)
        self.addCleanup(client.close)
        message = self.refusal(port)
        self.assertIn("Another program is probably using it", message)
        # A connection to that port number could as well be to another host, so no program is named.
        self.assertNotIn("(process", message)

    def serve(self, path, accepter="tcp", banner=None):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            number = probe.getsockname()[1]
        config = self.write_file("ser2net.yaml", f"connection: &radio\n  accepter: {accepter},127.0.0.1,{number}\n"
                                 f"  connector: serialdev,{path},57600n81,local,nobreak\n"
                                 "  options:\n    chardelay: false\n" + (f"    banner: {banner}\n" if banner else ""))
        self.env["DBUS_SYSTEM_BUS_ADDRESS"] = "disabled:"
        server = self.start(SER2NET, "-n", "-u", "-c", config, "-P", "ser2net.pid", stderr=subprocess.DEVNULL)
        wait_until(lambda: f":{number:04X} 00000000:0000 0A" in open("/proc/net/tcp").read())
        return server, f"tcp://127.0.0.1:{number}"

    def test_ser2net_in_telnet_mode(self):
        """The exit from KISS holds FF, which is telnet's escape."""
        if SER2NET is None:
            self.skipTest("ser2net is not installed")
        self.real_port_history = True
        radio = self.start(CLI, "emulate", "--radio", "tm-d700", "--quirk", "tnc-kiss", stdout=subprocess.PIPE)
        _, port = self.serve(radio.stdout.readline().strip(), "telnet(rfc2217),tcp", BANNER)
        result = self.cli("status", "--port", port)
        self.assertIn("TM-D700", result.stdout)
        self.assertIn("was in KISS mode", result.stderr)
        radio.terminate()
        self.assertEqual(radio.stdout.read(), "")

    def test_ser2net_banner_is_no_greeting(self):
        if SER2NET is None:
            self.skipTest("ser2net is not installed")
        for accepter in ("tcp", "telnet,tcp"):
            _, port = self.serve(self.emulate("tm-d700", "--quirk", "tnc-packet"), accepter, BANNER)
            self.assertNotIn("KISS", self.cli("status", "--restore-kiss", "--port", port).stderr)

    def test_ser2net_banner_is_no_answer(self):
        if SER2NET is None:
            self.skipTest("ser2net is not installed")
        _, port = self.serve(self.peer(lambda line: b""), banner=BANNER)
        self.assertNotIn("Something answers", self.refusal(port))

    def test_serve_says_that_kiss_was_not_restored(self):
        radio = self.start(CLI, "emulate", "--radio", "tm-d700", "--quirk", "tnc-kiss", stdout=subprocess.PIPE)
        server = self.start(CLI, "serve", "--port", radio.stdout.readline().strip(), "--listen", "0", "--restore-kiss",
                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.assertTrue(select.select([server.stdout], [], [], 30)[0])
        radio.kill()
        radio.wait()
        server.terminate()
        self.assertEqual(server.wait(30), 1)
        self.assertIn("could not be put back in KISS mode", server.stderr.read())

    def test_ser2net_dropped_in_mid_write(self):
        if SER2NET is None:
            self.skipTest("ser2net is not installed")
        expected = self.emulate("tm-v7")
        self.cli("write", "--port", expected, "--yes", DATA / "club.v7")
        shutil.rmtree(self.home / "data")

        path = self.emulate("tm-v7", "--baud", "57600")
        server, port = self.serve(path)
        args = ("write", "--port", port, "--yes", "--ratio", "90:90", "--debug", DATA / "club.v7")
        writer = self.start(CLI, *args, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        wait_until(lambda: any("Received,MW" in log.read_text() for log in self.home.glob("state/twinband/*.DBG")))
        server.kill()
        self.assertRegex(writer.stderr.read(), "(?s)Untouched.*Write again to finish")
        self.assertEqual(writer.wait(), 1)

        server, port = self.serve(path)
        self.assertIn("was interrupted", self.cli("write", "--port", port, *args[3:]).stderr)
        server.kill()
        server.wait()
        for command in [f"{verb} {bank},{slot:03}" for verb, bank in QUERIES for slot in range(1, 12)]:
            self.assertEqual(ask(path, command), ask(expected, command))


BANNER = r"\r\nser2net port \p device \d [\B] (Debian GNU/Linux)\r\n\r\n"
QUERIES = (("MR", "0,0"), ("MR", "0,1"), ("MR", "1,0"), ("MNA", "0"), ("MNA", "1"))
SER2NET = shutil.which("ser2net", path=os.environ["PATH"] + ":/usr/sbin")


main()
