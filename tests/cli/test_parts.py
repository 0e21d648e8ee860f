"""Reading and writing only some parts of a radio."""

import re

from harness import Case, Relay, ask, main

MEMBER = ["MYC N0CALL-7", "MP 1,48000000002000000", "MES MINE", "DM 00,123", "CNT 03", "MNA 0,001,Own 1", "MNA 0,011,Own 11",
          "MW 0,0,060,00145300000,0,0,0,0,0,0,09,0010,09,000600000,0,0"]
QUESTIONS = ["MYC", "MP 1", "MES", "DM 00", "CNT", "MNA 0,001", "MNA 0,011", "MR 0,0,060"]


class Parts(Case):
    def setUp(self):
        super().setUp()
        self.master, self.member = self.emulate("tm-d700"), self.emulate("tm-d700")
        for command in MEMBER:
            self.assertNotEqual(ask(self.member, command), "N")
        self.cli("read", "--port", self.master, "master.twinband")

    def changed_by(self, *args):
        before = [ask(self.member, question) for question in QUESTIONS]
        self.cli("write", "--port", self.member, "--yes", *args)
        return [question for question, old in zip(QUESTIONS, before) if ask(self.member, question) != old]

    def verbs_of(self, *args):
        relay = Relay(self.member)
        self.cli(*args, "--port", relay.port)
        relay.thread.join(60)
        return {verb for command in relay.commands for verb in re.findall(r"^[A-Z]+", command)}

    def test_each_part(self):
        self.assertEqual(self.changed_by("--slots", "1-10,90", "master.twinband"), ["MNA 0,001"])
        self.assertEqual(self.changed_by("--only", "menus", "master.twinband"), ["CNT"])
        self.assertEqual(self.changed_by("--only", "memories,dtmf", "master.twinband"), ["DM 00", "MNA 0,011", "MR 0,0,060"])
        self.assertEqual(self.changed_by("--only", "station", "master.twinband"), ["MYC", "MP 1", "MES"])

    def test_call_sign_comes_first(self):
        plan = self.cli("write", "--port", self.member, "--dry-run", "master.twinband").stdout
        self.assertIn("call sign changes from “N0CALL-7” to “NOCALL”", plan.splitlines()[0])
        plan = self.cli("write", "--port", self.member, "--dry-run", "--only", "memories", "master.twinband").stdout
        self.assertNotIn("N0CALL", plan)

    def test_file_read_in_part(self):
        for options, changed in ((("--slots", "1-10"), ["MNA 0,001"]), (("--only", "menus"), ["CNT"]),
                                 (("--only", "memories"), ["MNA 0,011", "MR 0,0,060"])):
            self.cli("read", "--port", self.master, *options, "part.twinband")
            self.assertEqual(self.changed_by("part.twinband"), changed)
        self.assertNotEqual(ask(self.member, "MR 0,0,L0"), "N")

    def test_slots_not_read_are_one_hint(self):
        self.cli("read", "--port", self.master, "--slots", "1-10", "part.twinband")
        said = self.cli("check", "part.twinband").stdout
        self.assertRegex(said, r"\AMemory 011: hint: The 190 slots from here on[^\n]*\n0 problems\n\Z")

    def test_part_for_another_model(self):
        other = self.emulate("tm-v7")
        self.cli("read", "--port", self.master, "--only", "dtmf", "part.twinband")
        self.cli("write", "--port", other, "--yes", "part.twinband")
        self.assertEqual(ask(other, "DM 00"), "DM 00,E123F")
        for question in ("MR 0,0,001", "MR 1,0,001", "MR 0,0,090", "MR 0,0,L1"):
            self.assertNotEqual(ask(other, question), "N")

    def test_only_what_is_needed_is_asked(self):
        always = {"ID", "FL", "PM", "MYC", "MR", "MNA"}
        self.write_file("list.csv", "Location,Name,Frequency\n30,One,145.3\n")
        self.assertEqual(self.verbs_of("read", "--only", "memories", "part.twinband"), always)
        self.assertEqual(self.verbs_of("write", "--yes", "--keep-others", "list.csv"), always | {"MW"})

    def test_no_channel_is_read_twice(self):
        relay = Relay(self.member)
        self.cli("read", "--port", relay.port, "--only", "memories", "part.twinband")
        relay.thread.join(60)
        names = [command for command in relay.commands if command.startswith("MNA")]
        self.assertEqual(len(names), 18)
        self.assertEqual(relay.commands.count("FL"), 1)

    def test_a_blank_call_sign_is_an_answer(self):
        relay = Relay(self.emulate("tm-d700", "--empty"))
        self.cli("read", "--port", relay.port, "--only", "memories", "part.twinband")
        relay.thread.join(60)
        self.assertEqual(relay.commands.count("FL"), 1)

    def test_shared_offset_waits_for_its_channels(self):
        port = self.emulate("tm-v7")
        self.write_file("vfo.twinband", "[Twinband]\nversion=2\nradio=tm-v7\n[VFO VHF]\nfrequency=146.52\noffset=1\n")
        before = self.snapshot(port)
        result = self.cli("write", "--port", port, "--yes", "--only", "vfos", "vfo.twinband", status=1)
        self.assertIn("channels that are not chosen", result.stderr)
        self.assertEqual(self.snapshot(port), before)

    def test_half_a_move_is_named(self):
        self.write_file("moved.twinband", (self.home / "master.twinband").read_text().replace("[Memory 002]", "[Memory 090]"))
        result = self.cli("write", "--port", self.master, "--dry-run", "--slots", "1-50", "moved.twinband")
        self.assertIn("Memory 002: Its channel leaves the radio, because it moves to Memory 090", result.stderr)
        whole = self.cli("write", "--port", self.master, "--dry-run", "moved.twinband").stdout
        self.assertRegex(whole, r"\A.*moved 002 → 090.*\n0 to add, 0 to change, 0 to erase, 1 to move\n\Z")

    def test_misuse(self):
        for options in (("--only", "channels"), ("--only", ""), ("--slots", "9-1"), ("--slots", ""), ("--slots", "1,,2"),
                        ("--only", "menus", "--slots", "1")):
            self.cli("read", "--port", self.member, *options, "part.twinband", status=2)
            self.cli("write", "--port", self.member, "--yes", *options, "master.twinband", status=2)


main()
