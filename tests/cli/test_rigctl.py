"""serve finds the commands in a stream as rigctld does, and none in a web page's request."""

import shutil
import socket
import subprocess

from harness import CLI, Case, Relay, main, wait_until

DONE = "RPRT 0\n"
LACKING = "RPRT -11\n"
TUNE = "F 145500000\n"
# As rigctld 4.5.4 answers, after TUNE, but for the passband.
STREAMS = {
    "fmv\n": "145500000\nFM\n12000\nVFOA\n",
    "fmv": "145500000\nFM\n12000\nVFOA\n",
    "+f +m +v\r\n": "get_freq:\nFrequency: 145500000\nRPRT 0\nget_mode:\nMode: FM\nPassband: 12000\nRPRT 0\n"
                    "get_vfo:\nVFO: VFOA\nRPRT 0\n",
    "+fv\n": "get_freq:\nFrequency: 145500000\nRPRT 0\nVFOA\n",
    ";f|v\n": "get_freq:;Frequency: 145500000;RPRT 0\nget_vfo:|VFO: VFOA|RPRT 0\n",
    "+\n f\n": "get_freq:\nFrequency: 145500000\nRPRT 0\n",
    "\\get_freq \\get_vfo\n": "145500000\nVFOA\n",
    "F145600000\n": DONE,
    "F 145600000 f\n": DONE + "145600000\n",
    "F\n145600000\nf\n": DONE + "145600000\n",
    "f\rv\r": "145500000\nVFOA\n",
    "MFM 0 v\n": DONE + "VFOA\n",
    "M FM-D 0\n": DONE,
    "f # F 145600000\nf\n": "145500000\n" * 2,
    "\\set_vfo_opt 0 f\n": LACKING + "145500000\n",
}


def talk(port, text, lines=None):
    """So many lines of the reply, or all of it if the server is to hang up."""
    with socket.create_connection(("127.0.0.1", port), timeout=30) as client, client.makefile() as replies:
        try:
            client.sendall(text.encode("latin-1"))
            return replies.read() if lines is None else "".join(replies.readline() for _ in range(lines))
        except ConnectionResetError:
            return ""


class Rigctl(Case):
    def serve(self):
        relay = Relay(self.emulate("tm-d700"))
        server = self.start(CLI, "serve", "--port", relay.port, "--listen", "0", "--allow-ptt",
                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        port = int(server.stdout.readline().split(":")[1])
        self.sent = relay.commands
        self.sent.clear()
        return port

    def check_streams(self, converse, streams=STREAMS):
        for text, reply in streams.items():
            self.assertEqual(converse(TUNE + "M FM 12000\n" + text, 2 + reply.count("\n")), DONE * 2 + reply, text)

    def test_streams(self):
        port = self.serve()
        self.check_streams(lambda text, lines: talk(port, text, lines))
        # rigctld 4.5.4 confirms this too, but loses the first digit.
        self.assertEqual(talk(port, "F145650000\nf\n", 2), DONE + "145650000\n")

    def test_rigctld_answers_the_same(self):
        if shutil.which("rigctld") is None:
            self.skipTest("rigctld is not installed")
        with socket.create_server(("127.0.0.1", 0)) as spare:
            port = spare.getsockname()[1]
        self.start("rigctld", "-m", "1", "-T", "127.0.0.1", "-t", str(port), stderr=subprocess.DEVNULL)

        # Every client stays to the end, since rigctld can drop a new one just as an earlier one leaves.
        def is_listening():
            return self.enterContext(socket.socket()).connect_ex(("127.0.0.1", port)) == 0

        def converse(text, lines):
            client = self.enterContext(socket.create_connection(("127.0.0.1", port), timeout=30))
            client.sendall(text.encode())
            with client.makefile() as replies:
                return "".join(replies.readline() for _ in range(lines))

        wait_until(is_listening)
        # Hamlib 4.6 accepts set_vfo_opt, which 4.5 and serve do not.
        self.check_streams(converse, {text: reply for text, reply in STREAMS.items() if "set_vfo_opt" not in text})

    def test_arguments_are_not_commands(self):
        port = self.serve()
        for text in ("b TEST T 1", "\\send_morse T 1", "w T1", "\\unheard_of T 1", "J T1", "K T1 T1 T1", "/T1"):
            self.assertEqual(talk(port, text + "\nt\nq\n"), LACKING + "0\n" + DONE, text)
        self.assertEqual(talk(port, "AOS\nLOS\nfq\n"), DONE * 2 + "145725000\n" + DONE)
        self.assertEqual(self.sent, [])

    def test_half_a_command_changes_nothing(self):
        port = self.serve()
        for text in ("F 145500000", "T 1", "T1 "):
            with socket.create_connection(("127.0.0.1", port), timeout=30) as client:
                client.sendall(text.encode())
                client.shutdown(socket.SHUT_WR)
                self.assertEqual(client.recv(99), b"")
        self.assertEqual(self.sent, [])

    def test_no_request_of_a_web_page_is_a_command(self):
        port = self.serve()
        for method in ("GET", "POST", "HEAD", "OPTIONS", "PUT", "TRACE", "T1", "F145500000", "fmv"):
            for rest in ("/ HTTP/1.1", "* HTTP/1.1", "T1 HTTP/1.0", "/T1", "http://localhost/T1", "/" + "T1" * 999 + " HTTP/1.1"):
                self.assertEqual(talk(port, f"{method} {rest}\r\nHost: localhost\r\n\r\nT 1\n{TUNE}"), "", (method, rest))
        self.assertEqual(talk(port, "t\n", 1), "0\n")
        self.assertEqual(self.sent, [])


main()
