"""A row that names its slot and gives no channel leaves that slot of the radio alone."""

from harness import Case, ask, main
from workbooks import ods, ods_row, pack, xlsx, xlsx_row, xlsx_sheet

HEADINGS = "Location,Name,Frequency,Duplex,Offset,Tone,rToneFreq,cToneFreq,DtcsCode,DtcsPolarity,Mode,TStep,Skip\n"
CHIRP = HEADINGS + "1,ONE,145.500,,0.6,,88.5,88.5,023,NN,FM,5.00,\n"
PLAIN = "No,Name,Frequency\n1,ONE,145.500\n"
LISTS = {
    "frequency": PLAIN + "2,TWO,#REF!\n",
    "nothing but the error": PLAIN + "2,,#N/A\n",
    "no frequency": PLAIN + "2,TWO,\n",
    "error first, as a comment begins": "Frequency,Name,Channel\n145.500,ONE,1\n#REF!,TWO,2\n",
    "tone": CHIRP + "2,TWO,145.600,,0.6,Tone,#VALUE!,88.5,023,NN,FM,5.00,\n",
    "offset": CHIRP + "2,TWO,145.600,-,#REF!,,88.5,88.5,023,NN,FM,5.00,\n",
    "digital": CHIRP + "2,TWO,145.600,,0.6,,88.5,88.5,023,NN,DV,5.00,\n",
}
V7_ROW = "{}\t{}\t0\t0\t0\t0\t0\t0\t09\t000\t09\t\t0\t\t\t\t\t\n"
V7 = "MEMORY VHF\n" + V7_ROW.format("001", "00145500000")
LEGACY = {
    "mcp-v7": V7 + V7_ROW.format("002", "#REF!"),
    "cut short": V7 + "002\t00145600000\t0\n",
    "tmv": "[TMVFile Ver. 1.0.0]\n[VHF MEMORY]\n1,VHF,145.500,5,S,Off,N,88.5,Off,,00.60,On,M,ONE,\n"
           "2,VHF,#REF!,5,S,Off,N,88.5,Off,,00.60,On,M,TWO,\n",
}


class UnreadRows(Case):
    def write(self, port, name):
        return self.cli("write", "--port", port, "--yes", name).stderr

    def check(self, model, name, why):
        port = self.emulate(model)
        before = [ask(port, f"MR 0,0,00{slot}") for slot in (2, 3)]
        self.assertNotIn("N", before)
        self.assertRegex(self.write(port, name), "002: .*the slot is left alone", why)
        self.assertIn("00145500000", ask(port, "MR 0,0,001"), why)
        self.assertEqual([ask(port, f"MR 0,0,00{slot}") for slot in (2, 3)], [before[0], "N"], why)

    def test_every_reason_and_reader(self):
        for why, text in (LISTS | LEGACY).items():
            for model in ("tm-v7", "tm-d700"):
                self.check(model, self.write_file("list.txt", text), why)

    def test_a_formula_with_no_stored_value(self):
        def rows(row, formula):
            return row("No", "Name", "Frequency") + row("1", "ONE", "145.500") + row("2", "", formula)

        for members in (xlsx(xlsx_sheet(rows(xlsx_row, "<c><f>C2+0.025</f></c>"))),
                        ods(rows(ods_row, '<table:table-cell table:formula="of:=[.C2]+0.025"/>'))):
            self.check("tm-d700", pack(self.home / "list", members), list(members))

    def test_after_saving_and_converting(self):
        for text in (LISTS["frequency"], LEGACY["mcp-v7"]):
            for radio in ((), ("--radio", "tm-v7"), ("--radio", "tm-d700")):
                self.cli("convert", self.write_file("list.txt", text), "saved.twinband", *radio)
                self.check("tm-d700", "saved.twinband", radio)

    def test_an_empty_slot_is_still_erased(self):
        port = self.emulate("tm-d700")
        self.write(port, self.write_file("list.csv", PLAIN + "2,,\n"))
        self.assertEqual(ask(port, "MR 0,0,002"), "N")

    def test_no_other_row_takes_the_slot(self):
        for row in (",LATE,145.550\n", "900,LATE,145.550\n"):
            port = self.emulate("tm-d700")
            before = ask(port, "MR 0,0,002")
            self.write(port, self.write_file("list.csv", LISTS["frequency"] + row))
            self.assertEqual([ask(port, "MR 0,0,002"), ask(port, "MNA 0,003")], [before, "MNA 0,003,LATE"])

    def test_the_uhf_bank(self):
        for text in (LISTS["frequency"], PLAIN + "102,TWO,#REF!\n", PLAIN + "101,UP,433.500\n102,TWO,#REF!\n"):
            port = self.emulate("tm-v7")
            before = ask(port, "MR 1,0,002")
            self.write(port, self.write_file("list.csv", text))
            self.assertEqual([ask(port, "MR 1,0,002")[:9], ask(port, "MR 1,0,002"), ask(port, "MR 1,0,003")],
                             ["MR 1,0,00", before, "N"], text)

    def test_a_scan_edge(self):
        name = self.write_file("edges.v7", V7 + V7_ROW.format("L1", "#REF!") + V7_ROW.format("U1", "00145900000"))
        for model in ("tm-v7", "tm-d700"):
            port = self.emulate(model)
            self.write(port, self.write_file("whole.v7", V7 + V7_ROW.format("L1", "00144100000")))
            before = self.snapshot(port)
            self.write(port, name)
            self.assertEqual([text.count("frequency=144.100") for text in (before, self.snapshot(port))], [1, 1], model)

    def test_other_formats_say_that_they_lose_the_mark(self):
        result = self.cli("convert", self.write_file("list.csv", LISTS["frequency"]), "out.csv")
        self.assertRegex(result.stderr, "002: .*cannot say so")


main()
