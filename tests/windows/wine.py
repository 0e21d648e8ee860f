"""A fresh Wine prefix with Twinband installed, whose COM port is a pseudo-terminal."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

BUILD = Path(__file__).resolve().parents[2] / "_build-windows"
USER = "Hélène"
# Above 9, since those need another form of name.
PORT = "COM41"
PORTS_KEY = r"HKLM\HARDWARE\DEVICEMAP\SERIALCOMM"


def find_installer() -> Path:
    return next(BUILD.glob("twinband-*-setup.exe"))


class Wine:
    def __init__(self, folder: Path, locale: str = "C.UTF-8") -> None:
        self.prefix = folder / "wine"
        self.profile = self.prefix / "drive_c" / "users" / USER
        self.documents = self.profile / "Mes documents"
        self.data = self.profile / "AppData" / "Local" / "twinband"
        self.installation = self.profile / "AppData" / "Local" / "Programs" / "Twinband"
        self.cli = self.installation / "bin" / "twinband-cli.exe"
        self.window = self.installation / "bin" / "twinband.exe"
        # Wine must not download its browser, write menus for Linux, or look for printers and disks.
        self.env = dict(PATH=os.environ["PATH"], DISPLAY=os.environ["DISPLAY"], HOME=str(folder), USER=USER,
                        LC_ALL=locale, WINEPREFIX=str(self.prefix), WINEDEBUG="-all",
                        WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=",
                        CUPS_SERVER=str(folder / "no-printer"), DBUS_SYSTEM_BUS_ADDRESS="disabled:")
        if locale != "C.UTF-8":
            subprocess.run(["localedef", "-i", locale.split(".")[0], "-f", "UTF-8", folder / locale], check=True)
            self.env["LOCPATH"] = str(folder)
        self.documents.mkdir(parents=True)
        self.boot()

    def call(self, *command: str | Path, check: bool = True) -> None:
        subprocess.run(command, env=self.env, check=check, timeout=300,
                       stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def boot(self) -> None:
        self.call("wineserver", "--persistent")
        self.call("wineboot")
        # Wine has offered this machine's own serial ports, which nothing here may open.
        for link in (self.prefix / "dosdevices").glob("com*"):
            link.unlink()
        self.call("wine", "reg", "delete", PORTS_KEY, "/va", "/f", check=False)
        self.call("wine", "reg", "add", PORTS_KEY, "/v", "Emulator", "/d", PORT, "/f")

    def shut_down(self) -> None:
        self.call("wineserver", "--kill", check=False)
        self.call("wineserver", "--wait")

    def install(self) -> None:
        self.call("wine", find_installer(), "/S")

    def forget_radios(self) -> None:
        shutil.rmtree(self.data, ignore_errors=True)

    def plug(self, device: str | Path | None) -> None:
        link = self.prefix / "dosdevices" / PORT.lower()
        link.unlink(missing_ok=True)
        if device is not None:
            link.symlink_to(device)

    def name(self, path: Path) -> str:
        """As Windows knows it."""
        return "C:\\" + str(path.relative_to(self.prefix / "drive_c")).replace("/", "\\")

    def without_locale(self, program: Path) -> list[str]:
        """A command that hides the locale's variable, which Wine passes on and Windows does not have."""
        return ["cmd", "/c", "set", "LC_ALL=&", self.name(program)]

    def start(self, *command: str | Path, **options: Any) -> "subprocess.Popen[Any]":
        options = {"stdin": subprocess.DEVNULL, "cwd": self.documents, "env": self.env, **options}
        return subprocess.Popen(["wine", *command], **options)

    def run(self, *command: str | Path, text: bool = True, timeout: int = 60,
            **options: Any) -> "subprocess.CompletedProcess[Any]":
        # Not into pipes, which Wine's own background programs may keep open.
        with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as errors:
            process = self.start(*command, stdout=out, stderr=errors, **options)
            try:
                status = process.wait(timeout)
            finally:
                process.kill()
            said = [os.pread(file.fileno(), os.fstat(file.fileno()).st_size, 0) for file in (out, errors)]
        return subprocess.CompletedProcess(command, status, *(each.decode(errors="replace") if text else each for each in said))
