"""twinband-cli monitor, on an emulated TM-D700 that hears the made-up town."""

import json
import signal
import subprocess

from harness import CLI, Case, ask, main


class Monitor(Case):
    def listen(self, *options):
        """The monitor, and a check that it has left the radio as it found it."""
        radio = self.start(CLI, "emulate", "--radio", "tm-d700", "--signals", stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        port = radio.stdout.readline().strip()
        mode = ask(port, "TNC")

        def check_radio():
            self.assertEqual(ask(port, "TNC"), mode)
            radio.terminate()
            self.assertEqual(radio.communicate(timeout=30)[0], "", "something went on the air")

        return self.start(CLI, "monitor", "--port", port, *options, stdout=subprocess.PIPE, stderr=subprocess.PIPE), check_radio

    def test_ending_by_a_signal_and_by_a_closed_pipe(self):
        # Side by side, since a TNC takes seconds to set up and to put back.
        as_text, check_first = self.listen()
        as_json, check_second = self.listen("--json")
        self.assertRegex(as_text.stdout.readline(), r"^[A-Z0-9-]+>[^:]+:.")
        as_text.stdout.close()
        packet = next(packet for packet in map(json.loads, as_json.stdout) if "latitude" in packet)
        as_json.send_signal(signal.SIGINT)

        header = ",".join([f"{packet['source']}>{packet['destination']}", *packet["path"]])
        self.assertTrue(packet["raw"].startswith(header + ":"), packet)
        self.assertIn(packet["type"], ("position", "object", "item", "weather"))
        self.assertIsInstance(packet["longitude"], float)
        self.assertEqual((as_text.wait(30), as_json.wait(30)), (1, 0))
        check_first()
        check_second()

    def test_refusals(self):
        self.assertIn("has no TNC", self.cli("monitor", "--port", "demo:tm-v7", status=1).stderr)
        self.assertIn("1200 or 9600", self.cli("monitor", "--port", "demo:tm-d700", "--speed", "300", status=2).stderr)


main()
