"""Workbooks and zipped maps are read as their specifications have them."""

import csv

from harness import Case, main
from workbooks import ods, ods_cell, ods_row, pack, relationships, xlsx, xlsx_row, xlsx_sheet

HEADINGS = ("Name", "Frequency", "Offset", "Tone")
ONE = ("ONE", "145.600", "-0.6", "88.5")
TWO = ("TWO", "145.725", "-0.6", "123.0")
READ_ONE = ("ONE", 145.6, "-", 88.5)
READ_TWO = ("TWO", 145.725, "-", 123.0)
COVERED = "<table:covered-table-cell/>"


def xlsx_list(*rows, **options):
    return xlsx_sheet("".join(xlsx_row(*row) for row in (HEADINGS, *rows)), **options)


def ods_list(*rows):
    return "".join(ods_row(*row) for row in (HEADINGS, *rows))


def kml(name, frequency, encoding="UTF-8"):
    return (f'<?xml version="1.0" encoding="{encoding}"?><kml><Placemark><name>{name}</name>'
            f"<description>{frequency} MHz -0.6 Tone 88.5</description></Placemark></kml>").encode(encoding)


class Workbooks(Case):
    def check(self, members, expected, *options):
        """Returns the report."""
        (self.home / "out.csv").unlink(missing_ok=True)
        result = self.cli("convert", pack(self.home / "list", members), "out.csv", *options)
        rows = csv.DictReader((self.home / "out.csv").read_text(encoding="utf-8-sig").splitlines())
        self.assertEqual([(row["Name"], float(row["Frequency"]), row["Duplex"], row["Tone"] and float(row["rToneFreq"]))
                          for row in rows], expected, result.stderr)
        return result.stderr

    def refuse(self, members, message):
        self.assertIn(message, self.cli("convert", pack(self.home / "list", members), "out.csv", status=1).stderr)

    def test_merged_cells_count_in_each_row(self):
        expected = [READ_ONE, ("B", 145.625, "-", 88.5), ("C", 145.65, "-", 88.5), ("D", 145.5, "", "")]
        sheet = xlsx_list(ONE, ("B", "145.625"), ("C", "145.650", "<c/>", "67.0"), ("D", "145.500"), merged=("D2:D4", "C2:C4"))
        self.check(xlsx(sheet), expected)
        down = 'table:number-rows-spanned="3"'
        stale = "<table:covered-table-cell><text:p>67.0</text:p></table:covered-table-cell>"
        self.check(ods(ods_list(("ONE", "145.600", ods_cell("-0.6", down), ods_cell("88.5", down)),
                                ("B", "145.625", COVERED, COVERED), ("C", "145.650", COVERED, stale), ("D", "145.500"))),
                   expected)

    def test_merging_invents_nothing(self):
        sheet = xlsx_list(ONE, (), ("D", "145.500"), TWO, merged=("A2:A3", "B2:B3", "C2:C3", "D2:D3", "B4:D4"))
        self.check(xlsx(sheet), [READ_ONE, ("D", 145.5, "", ""), READ_TWO])

    def test_a_hidden_sheet_is_named_and_can_be_chosen(self):
        for members in (xlsx(xlsx_list(ONE), xlsx_list(TWO), states=("hidden", "visible")),
                        xlsx(xlsx_list(ONE), xlsx_list(TWO), states=("veryHidden", "visible")),
                        ods(ods_list(ONE), ods_list(TWO), states=("hidden", "visible"))):
            self.assertIn("“S1” has channels too", self.check(members, [READ_TWO]))
            self.check(members, [READ_ONE], "--sheet", "1")

    def test_a_second_table_renumbers_no_sheet(self):
        members = xlsx(xlsx_list(ONE, (), ("Output", "Call", "Shift", "PL"), ("145.650", "X", "-0.6", "67.0")), xlsx_list(TWO))
        self.check(members, [READ_TWO], "--sheet", "2")
        self.check(members, [("X", 145.65, "-", 67.0)], "--sheet", "3")

    def test_a_hidden_sheet_is_the_last_resort(self):
        members = xlsx(xlsx_list(ONE), xlsx_sheet(xlsx_row("Notes")), states=("hidden", "visible"))
        self.assertIn("“S1” is hidden", self.check(members, [READ_ONE]))

    def test_hidden_rows_are_read_and_reported(self):
        for members in (xlsx(xlsx_sheet(xlsx_row(*HEADINGS) + xlsx_row(*ONE) + xlsx_row(*TWO, attributes='hidden="1"'))),
                        ods(ods_list(ONE) + ods_row(*TWO, attributes='table:visibility="filter"'))):
            self.assertIn("1 in all, starting with row 3", self.check(members, [READ_ONE, READ_TWO]))

    def test_strings(self):
        runs = "<r><t>O</t></r><r><rPr><b/></rPr><t>_x004E_E</t></r><rPh><t>wan</t></rPh>"
        for name in (f'<c t="inlineStr"><is>{runs}</is></c>', f'<c t="inlineStr"><v>7</v><is>{runs}</is></c>',
                     '<c t="inlineStr"><v>ONE</v></c>', '<c t="s"><v>1</v></c>', '<c t="str"><f>X1</f><v>ONE</v></c>'):
            frequency = "<c><v>145.59999999999999</v><is><t>145.6</t></is></c>"
            self.check(xlsx(xlsx_list((name, frequency, *ONE[2:])), strings=f"<si/><si>{runs}</si>"), [READ_ONE])

    def test_what_hangs_on_a_cell_is_not_its_text(self):
        tone = ("<table:table-cell><office:annotation><text:p>was 67</text:p></office:annotation><text:p>88.5</text:p>"
                "<draw:frame><draw:text-box><text:p>New!</text:p></draw:text-box></draw:frame></table:table-cell>")
        name = ods_cell("<text:ruby><text:ruby-base>ONE</text:ruby-base><text:ruby-text>wan</text:ruby-text></text:ruby>")
        self.check(ods(ods_list((name, '<table:table-cell office:string-value="145.600"/>', "-0.6", tone))), [READ_ONE])

    def test_parts_are_found_through_relationships(self):
        strict = "http://purl.oclc.org/ooxml/officeDocument/relationships"
        sheet = xlsx_list(('<c t="s"><v>0</v></c>', *ONE[1:]))
        for target, member in (("one.xml", "book/one.xml"), ("/Data/One.XML", "data/ONE.xml"), ("../a%20b", "a b"),
                               ("./x/one.xml", "book\\x\\one.xml")):
            self.check({"_rels/.rels": relationships([("officeDocument", "/Book/Main.xml")], strict),
                        "book/main.xml": '<x:workbook><x:sheet name="S" r:id="r0"/></x:workbook>',
                        "book/_rels/main.xml.rels": relationships([("worksheet", target), ("sharedStrings", "words")], strict),
                        "book/words": "<sst><si><t>ONE</t></si></sst>".encode("utf-16"), member: sheet}, [READ_ONE])

    def test_a_missing_sheet_is_named(self):
        members = xlsx(xlsx_list(ONE), xlsx_list(TWO))
        del members["xl/worksheets/sheet1.xml"]
        self.refuse(members, "“S2” is missing")

    def test_parts_that_are_not_read_do_not_count(self):
        self.check(xlsx(xlsx_list(ONE)) | {"xl/worksheets/unused.xml": " " * (17 << 20)}, [READ_ONE])

    def test_far_away_empty_cells(self):
        rows = "".join(xlsx_row(f'<c r="XFD{line}" s="1"/>') for line in range(3, 2300))
        self.check(xlsx(xlsx_sheet(xlsx_row(*HEADINGS) + xlsx_row(*ONE) + rows + xlsx_row(*TWO))), [READ_ONE, READ_TWO])
        blank = ods_row(ods_cell(" ", 'table:number-columns-repeated="16384"'), attributes='table:number-rows-repeated="2300"')
        self.check(ods(ods_list(ONE) + blank + ods_row(*TWO)), [READ_ONE, READ_TWO])

    def test_a_formula_with_no_stored_value(self):
        def books(xlsx_cell, ods_cell):
            return xlsx(xlsx_list(ONE, ("X", "145.650", xlsx_cell))), ods(ods_list(ONE, ("X", "145.650", ods_cell)))

        zero = xlsx(xlsx_list(ONE, ("X", "145.650", "<c><f>C2</f><v>0</v></c>")), settings='<calcPr fullCalcOnLoad="1"/>')
        failed = ods_cell("Err:502", 'table:formula="of:=X" office:value-type="float" office:value="0"')
        for members in (zero, *books("<c><f>C2</f><v/></c>", '<table:table-cell table:formula="of:=[.C2]"/>'),
                        *books('<c t="str"><f t="shared" si="0"/></c>', failed)):
            (self.home / "out.csv").unlink(missing_ok=True)
            self.assertIn("#N/A", self.cli("convert", pack(self.home / "list", members), "out.csv").stderr)
        for members in books('<c t="str"><f>""</f><v/></c>', ods_cell("", 'table:formula="of:=T(0)"')):
            self.assertNotIn("#N/A", self.check(members, [READ_ONE, ("X", 145.65, "", "")]))

    def test_a_map_with_several_files(self):
        members = {"a.kml": kml("A", 145.65), "DOC.KML": kml("ONE", 145.6), "files/côte.kml": kml("B", 145.7),
                   "__MACOSX/._doc.kml": b"\0\5\x16\7"}
        report = self.check(members, [READ_ONE])
        self.assertIn("“a.kml” has channels too", report)
        self.assertIn("“files/côte.kml” has channels too", report)
        self.check(members, [("A", 145.65, "-", 88.5)], "--sheet", "a.kml")

    def test_a_map_declares_its_encoding(self):
        for name, encoding in (("Évry", "ISO-8859-1"), ("Łódź", "windows-1250"), ("Évry", "UTF-16")):
            self.check({"doc.kml": kml(name, 145.6, encoding)}, [(name, 145.6, "-", 88.5)])
        self.refuse({"doc.kml": kml("X", 145.6).replace(b">X<", b">\xc9<")}, "damaged")


main()
