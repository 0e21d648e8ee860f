"""The call sign and position that the radio holds are shown before it may transmit by itself."""

import os
import subprocess

from harness import CLI, Case, Relay, ask, main

FILE = "[Twinband]\nversion=2\nradio=tm-d700\n[Settings]\nbeacon=1\n{}\n[Memory 001]\nfrequency=145.500\n"


class Arming(Case):
    def test_aprs_mode(self):
        port = self.emulate("tm-d700")
        for command in ("MYC F4ABC-9", "MP 3,48300000002150000", "GU 1"):
            ask(port, command)
        relay = Relay(port)
        result = self.cli("tnc", "--port", relay.port, "aprs")
        self.assertRegex(result.stderr, r"(?s)call sign: F4ABC-9.*GPS receiver: NMEA.*Position 1: 45.*Position 3: 48")
        self.assertNotIn("Position 2", result.stderr)
        self.assertEqual(result.stdout, "TNC: APRS\n")
        self.assertLess(relay.commands.index("MYC"), relay.commands.index("TNC 1"))

    def test_other_modes_show_nothing(self):
        self.assertNotIn("call sign", self.cli("tnc", "--port", "demo:tm-d700", "off").stderr)

    def test_confirm_shows_what_was_just_written(self):
        port = self.emulate("tm-d700")
        name = self.write_file("new.twinband", FILE.format("aprs-call=F4ABC"))
        result = self.cli("write", "--port", port, "--yes", "--confirm", "beacon", name)
        self.assertRegex(result.stderr, r"(?s)now holds:\s+APRS call sign: F4ABC\n.*Beacon: Set on the radio")
        self.assertEqual(ask(port, "BCN"), "BCN 1")

    def test_the_question_comes_after_it(self):
        port = self.emulate("tm-d700")
        keyboard, terminal = os.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        writer = self.start(CLI, "write", "--port", port, self.write_file("new.twinband", FILE.format("")),
                            stdin=terminal, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        os.write(keyboard, b"y\nn\n")
        self.assertRegex(writer.communicate(timeout=60)[1], r"(?s)now holds:\s+APRS call sign: NOCALL\n.*Set “Beacon”")
        self.assertEqual((writer.returncode, ask(port, "BCN")), (1, "BCN 0"))


main()
