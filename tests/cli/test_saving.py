"""A file that is saved again is open to the same people as before."""

import os
import stat
import struct

from harness import DATA, Case, main, obey_permissions

OWNER, CLUB = 4321, 4322
ACL = "system.posix_acl_access"


def make_acl(reader):
    """As the kernel stores u::rw,u:READER:r,g::-,m::r,o::-."""
    entries = ((1, 6, -1), (2, 4, reader), (4, 0, -1), (16, 4, -1), (32, 0, -1))
    return struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)


class Saving(Case):
    def setUp(self):
        super().setUp()
        self.path = self.home / self.write_file("club.twinband", "old")

    def give(self, owner, group, mode):
        try:
            os.chown(self.path, owner, group)
        except OSError:
            self.skipTest("only root can give a file away")
        self.path.chmod(mode)

    def set_attribute(self, path, name, value):
        try:
            os.setxattr(path, name, value)
        except OSError:
            self.skipTest(f"this file system has no {name}")

    def save(self, **options):
        self.cli("convert", DATA / "club.v7", self.path, umask=0o022, **options)
        self.assertIn("[Twinband]", self.path.read_text())
        self.assertEqual(list(self.home.iterdir()), [self.path])
        status = self.path.stat()
        return status.st_uid, status.st_gid, stat.S_IMODE(status.st_mode)

    def test_mode_is_kept(self):
        for mode in (0o664, 0o666, 0o600):
            self.path.chmod(mode)
            self.assertEqual(self.save()[2], mode)

    def test_new_file_follows_the_umask(self):
        self.path.unlink()
        self.assertEqual(self.save()[2], 0o644)

    def test_longest_name(self):
        self.path = self.path.rename(self.home / ".twinband".rjust(os.pathconf(self.home, "PC_NAME_MAX"), "a"))
        self.save()

    def test_root_keeps_owner_and_group(self):
        self.give(OWNER, CLUB, 0o664)
        self.assertEqual(self.save(), (OWNER, CLUB, 0o664))

    def test_member_keeps_the_group(self):
        self.give(OWNER, CLUB, 0o664)
        self.assertEqual(self.save(extra_groups=[CLUB], preexec_fn=obey_permissions), (0, CLUB, 0o664))

    def test_another_group_gains_nothing(self):
        self.give(0, CLUB, 0o664)
        self.assertEqual(self.save(extra_groups=[], preexec_fn=obey_permissions), (0, os.getegid(), 0o644))

    def test_access_list_is_kept(self):
        self.set_attribute(self.path, ACL, make_acl(OWNER))
        self.save()
        self.assertEqual(os.getxattr(self.path, ACL), make_acl(OWNER))

    def test_folder_adds_no_access_list(self):
        self.set_attribute(self.home, "system.posix_acl_default", make_acl(OWNER))
        self.save()
        self.assertNotIn(ACL, os.listxattr(self.path))


main()
