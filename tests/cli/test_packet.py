"""serve --kiss, with Dire Wolf's and Hamlib's own programs at the other end."""

import shutil
import socket
import subprocess

from harness import CLI, Case, ask, main

FEND = b"\xc0"


def address(call, flags):
    name, _, ssid = call.partition("-")
    return bytes(ord(letter) << 1 for letter in name.ljust(6)) + bytes([flags | int(ssid or 0) << 1])


def frame(text, source="N0CALL-7"):
    """To APRS, with no path, as kissutil makes it."""
    return address("APRS", 0xE0) + address(source, 0xE1) + b"\x03\xf0" + text


def kiss(data):
    return FEND + b"\0" + data.replace(b"\xdb", b"\xdb\xdd").replace(FEND, b"\xdb\xdc") + FEND


def aired(data):
    return f"KISS frame 00{data.hex()}\n"


class Packet(Case):
    def start_radio(self, *args, model="tm-d700"):
        self.radio = self.start(CLI, "emulate", "--radio", model, *args, stdout=subprocess.PIPE)
        self.path = self.radio.stdout.readline().strip()

    def serve(self, *args):
        self.server = self.start(CLI, "serve", "--port", self.path, "--listen", "0", "--kiss", "0", *args,
                                 stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.rigctl = self.server.stdout.readline().strip()
        self.host, _, self.number = self.server.stdout.readline().strip().partition(":")
        self.assertEqual(self.host, "127.0.0.1")

    def connect(self):
        return self.enterContext(socket.create_connection((self.host, int(self.number)), timeout=30))

    def stop_serving(self):
        """What it said."""
        self.server.terminate()
        remarks = self.server.stderr.read()
        self.assertEqual(self.server.wait(), 0, remarks)
        return remarks

    def assert_nothing_more_aired(self):
        self.radio.terminate()
        self.assertEqual(self.radio.stdout.read(), "")

    def await_text(self, stream, text):
        while text not in (line := stream.readline()):
            self.assertNotEqual(line, "", f"it never said: {text}")

    def test_kissutil_beside_rigctl(self):
        for program in ("kissutil", "rigctl", "stdbuf"):
            if shutil.which(program) is None:
                self.skipTest(f"{program} is not installed")
        self.start_radio("--signals", "--baud", "9600")
        self.serve("--allow-ptt")
        # Dire Wolf's programs do not flush what they print.
        kissutil = self.start("stdbuf", "-oL", "kissutil", "-h", self.host, "-p", self.number, errors="replace",
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.await_text(kissutil.stdout, ">APZTWN")
        texts = [f":Q0BOT    :Number {i}{{{i}" for i in range(3)]
        kissutil.stdin.write("d 30\n")  # TXDELAY, which is not for a client to set
        for i, text in enumerate(texts):
            kissutil.stdin.write(f"N0CALL-7>APRS:{text}\n")
            kissutil.stdin.flush()
            hertz = str(145825000 + 5000 * i)
            said = subprocess.check_output(["rigctl", "-m", "2", "-r", self.rigctl, "F", hertz, "f"], text=True, timeout=60)
            self.assertEqual(said.split(), [hertz])
            self.assertEqual(self.radio.stdout.readline(), aired(frame(text.encode())))
            self.await_text(kissutil.stdout, f"Q0BOT>APZTWN,Q0DIG*::N0CALL-7 :ack{i}")
        self.stop_serving()
        self.assertEqual(ask(self.path, "TNC"), "TNC 0")
        self.assertRegex(ask(self.path, "BUF 0"), "^BUF 0,00145835000,")
        self.assert_nothing_more_aired()

    def test_nothing_is_sent_unless_allowed(self):
        self.start_radio("--signals")
        self.serve("--speed", "9600")
        client = self.connect()
        client.sendall(kiss(frame(b">flood")) * 500)
        self.await_text(self.server.stderr, "transmitting is not allowed")
        self.assertTrue(client.recv(999).startswith(FEND + b"\0"))
        self.assertNotIn("not allowed", self.stop_serving())
        self.assert_nothing_more_aired()

    def test_a_radio_without_a_tnc(self):
        self.start_radio(model="tm-v7")
        result = self.cli("serve", "--port", self.path, "--listen", "0", "--kiss", "0", status=1)
        self.assertEqual(result.stderr.count("has no TNC"), 1)

    def test_misuse(self):
        for args, complaint in ((["--kiss", "here"], "not an address"), (["--speed", "9600"], "goes with --kiss"),
                                (["--kiss", "0", "--speed", "300"], "1200 or 9600")):
            self.assertIn(complaint, self.cli("serve", "--port", "demo:tm-d700", *args, status=2).stderr)
        taken = self.enterContext(socket.create_server(("127.0.0.1", 0))).getsockname()[1]
        result = self.cli("serve", "--port", "demo:tm-d700", "--listen", "0", "--kiss", str(taken), status=1)
        self.assertIn("Stop Dire Wolf", result.stderr)
        self.assertEqual(result.stdout, "")


main()
