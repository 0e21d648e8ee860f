"""The installer, the uninstaller and the zip."""

import re
import subprocess
import zipfile

from harness import DATA, SOURCE, Case, main, wait_until
from wine import BUILD, Wine, find_installer

CLASSES = "HKCU\\Software\\Classes\\"
STAGE = BUILD / "Twinband"


class Installer(Case):
    def start_wine(self, *locale):
        self.wine = Wine(self.home, *locale)
        self.addCleanup(self.wine.shut_down)
        self.menu = self.wine.profile / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs"

    def export_registry(self, key):
        file = self.wine.documents / "key.reg"
        file.unlink(missing_ok=True)
        self.wine.run("reg", "export", key, file.name)
        return file.read_text("utf-16") if file.exists() else ""

    def list_menu(self):
        return sorted(link.name for link in self.menu.glob("*.lnk"))

    def test_installs_and_removes(self):
        self.start_wine()
        wine = self.wine
        wine.call("wine", "reg", "add", CLASSES + ".v7", "/ve", "/d", "MCPV7.Document", "/f")
        machine = self.export_registry(r"HKLM\Software")
        wine.install()
        # An upgrade.
        wine.install()
        self.assertEqual(self.export_registry(r"HKLM\Software"), machine)
        self.assertIn(b'level="asInvoker"', find_installer().read_bytes())
        self.assertEqual(self.list_menu(), ["Twinband Manual.lnk", "Twinband.lnk"])
        for extension in (".twinband", ".v7", ".tmv"):
            self.assertIn('@="Twinband.Channels"', self.export_registry(CLASSES + extension))
        command = f'"{wine.name(wine.window)}" "%1"'.replace("\\", "\\\\").replace('"', '\\"')
        self.assertIn(command, self.export_registry(CLASSES + "Twinband.Channels"))

        self.assertEqual(wine.run(wine.cli, "write", "--port", "demo:tm-v7", "--yes", DATA / "club.v7").returncode, 0)
        (wine.installation / "bin" / "mine.v7").touch()
        wine.call("wine", wine.installation / "uninstall.exe", "/S")
        wait_until(lambda: not (wine.installation / "uninstall.exe").exists())
        self.assertEqual([path.name for path in sorted(wine.installation.rglob("*"))], ["bin", "mine.v7"])
        self.assertEqual(len(list((wine.data / "backups").iterdir())), 1)
        self.assertEqual(self.list_menu(), [])
        self.assertIn('@="MCPV7.Document"', self.export_registry(CLASSES + ".v7"))
        self.assertNotIn("Twinband", self.export_registry(r"HKCU\Software"))

    def test_in_french(self):
        self.start_wine("fr_FR.UTF-8")
        self.wine.install()
        self.assertEqual(self.list_menu(), ["Manuel de Twinband.lnk", "Twinband.lnk"])

    def test_zip_runs_anywhere(self):
        self.start_wine("fr_FR.UTF-8")
        folder = self.wine.documents / "Ж 無線"
        zipfile.ZipFile(next(BUILD.glob("twinband-*.zip"))).extractall(folder)
        program = folder / "Twinband" / "bin" / "twinband-cli.exe"
        self.assertEqual(self.wine.run(program, "convert", DATA / "club.v7", "club.pdf").returncode, 0)
        pdf = self.wine.documents / "club.pdf"
        self.assertIn("Décalage", subprocess.check_output(["pdftotext", pdf, "-"], text=True))
        self.assertIn("DejaVuSans", subprocess.check_output(["pdffonts", pdf], text=True))

    def test_window_has_an_icon_and_no_console(self):
        for name, subsystem in (("twinband.exe", "Windows GUI"), ("twinband-cli.exe", "Windows CUI")):
            program = STAGE / "bin" / name
            self.assertIn(f"({subsystem})", subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", program], text=True))
            self.assertIn("type=group_icon", subprocess.check_output(["wrestool", "-l", program], text=True))

    def test_every_library_has_its_licence(self):
        table = (SOURCE / "build-aux" / "win32" / "libraries.table").read_text()
        packages = re.findall(r"^[a-z][^ /]*", table, re.M)
        self.assertIn("gtk4", packages)
        for package in packages:
            self.assertGreater(sum(file.stat().st_size for file in (STAGE / "licences" / package).iterdir()), 500, package)
            self.assertRegex((STAGE / "licences" / "VERSIONS.txt").read_text(), rf"(?m)^{re.escape(package)} \d")

    def test_manual_has_no_broken_link(self):
        pages = list((STAGE / "manual").rglob("*.html"))
        self.assertEqual(len(pages), len(list((SOURCE / "docs").rglob("*.md"))))
        for page in pages:
            for target in re.findall(r'(?:href|src)="([^":#]+)["#]', page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")

    def test_every_icon_is_drawn(self):
        sources = "".join(path.read_text() for path in (SOURCE / "src" / "ui").rglob("*") if path.suffix in (".c", ".ui", ".css"))
        names = set(re.findall(r"[a-z-]+-symbolic", sources))
        in_gtk = (STAGE / "bin" / "libgtk-4-1.dll").read_bytes()
        self.assertIn("open-menu-symbolic", names)
        self.assertEqual([name for name in names if f"{name}.symbolic.png".encode() not in in_gtk
                          and not (STAGE / f"share/icons/hicolor/16x16/apps/{name}.symbolic.png").exists()], [])

    def test_every_letter_is_in_the_font(self):
        ranges = subprocess.check_output(["fc-query", "-f", "%{charset}", STAGE / "share/fonts/DejaVuSans.ttf"], text=True)
        ends = [[int(end, 16) for end in each.split("-")] for each in ranges.split()]
        covered = {chr(code) for each in ends for code in range(each[0], each[-1] + 1)}
        # The words that lists are recognised by are in many alphabets, and are not shown.
        files = [SOURCE / "po" / "fr.po", *(SOURCE / "docs").rglob("*.md"),
                 *(path for path in (SOURCE / "src").rglob("*") if path.is_file() and "lists" not in path.parts)]
        letters = {letter for file in files for letter in file.read_text()}
        self.assertIn("⚠", letters)
        # The wide two are for Linux's notifications.
        self.assertEqual(letters - covered, set("\n＜＆"))


main()
