"""twinband-cli monitor, on an emulated TM-D700 that hears the made-up town."""

import json
import signal
import subprocess

from harness import CLI, Case, ask, main


class Monitor(Case):
    def listen(self, *options):
        self.radio = self.start(CLI, "emulate", "--radio", "tm-d700", "--signals", stdout=subprocess.PIPE,
                                stderr=subprocess.DEVNULL)
        self.port = self.radio.stdout.readline().strip()
        self.mode = ask(self.port, "TNC")
        return self.start(CLI, "monitor", "--port", self.port, *options, stdout=subprocess.PIPE, stderr=subprocess.PIPE)

    def assert_left_as_found(self):
        self.assertEqual(ask(self.port, "TNC"), self.mode)
        self.radio.terminate()
        self.assertEqual(self.radio.communicate(timeout=30)[0], "", "something went on the air")

    def test_json_until_signalled(self):
        self.env["LANGUAGE"] = "fr"
        monitor = self.listen("--json")
        packet = next(packet for packet in map(json.loads, monitor.stdout) if "latitude" in packet)
        header = ",".join([f"{packet['source']}>{packet['destination']}", *packet["path"]])
        self.assertTrue(packet["raw"].startswith(header + ":"), packet)
        self.assertIn(packet["type"], ("position", "object", "item", "weather"))
        self.assertIsInstance(packet["longitude"], float)
        monitor.send_signal(signal.SIGINT)
        self.assertEqual(monitor.wait(30), 0)
        self.assert_left_as_found()

    def test_a_reader_that_goes_away(self):
        monitor = self.listen()
        self.assertRegex(monitor.stdout.readline(), r"^[A-Z0-9-]+>[^:]+:.")
        monitor.stdout.close()
        self.assertEqual(monitor.wait(30), 1)
        self.assert_left_as_found()

    def test_refusals(self):
        self.assertIn("has no TNC", self.cli("monitor", "--port", "demo:tm-v7", status=1).stderr)
        self.assertIn("1200 or 9600", self.cli("monitor", "--port", "demo:tm-d700", "--speed", "300", status=2).stderr)


main()
