/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Preloaded into a program, it makes libserialport take a pseudo-terminal for a serial port, so
 * that tests run the code that owners of real cables run. */

#include <dlfcn.h>
#include <fcntl.h>
#include <linux/serial.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#define PREFIX "/sys/class/tty/pts/"
#define TARGET "../../devices/virtual/tty/pts"

/* The names of the 64-bit calls that libserialport was linked against. */
int shim_lstat (const char *path, struct stat *status) __asm__("lstat");
int shim_lstat64 (const char *path, struct stat *status) __asm__("lstat64");
int shim_lxstat (int version, const char *path, struct stat *status) __asm__("__lxstat");
ssize_t shim_readlink (const char *path, char *target, size_t size) __asm__("readlink");
int shim_ioctl (int fd, unsigned long request, ...) __asm__("ioctl");
int shim_tcsetattr (int fd, int when, const struct termios *settings) __asm__("tcsetattr");

static int
is_pty (const char *path)
{
  return strncmp (path, PREFIX, strlen (PREFIX)) == 0;
}

int
shim_lstat (const char *path, struct stat *status)
{
  if (!is_pty (path))
    return fstatat (AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);
  *status = (struct stat){ .st_mode = S_IFLNK };
  return 0;
}

int
shim_lstat64 (const char *path, struct stat *status)
{
  return shim_lstat (path, status);
}

int
shim_lxstat (int version, const char *path, struct stat *status)
{
  return shim_lstat (path, status);
}

ssize_t
shim_readlink (const char *path, char *target, size_t size)
{
  if (!is_pty (path) || size < sizeof TARGET)
    return readlinkat (AT_FDCWD, path, target, size);
  memcpy (target, TARGET, sizeof TARGET);
  return sizeof TARGET - 1;
}

int
shim_ioctl (int fd, unsigned long request, ...)
{
  int (*real) (int, unsigned long, void *) = dlsym (RTLD_NEXT, "ioctl");
  static int serial_flags = ASYNC_SKIP_TEST;
  void *argument;
  va_list args;

  va_start (args, request);
  argument = va_arg (args, void *);
  va_end (args);
  if (request == TIOCGSERIAL)
    ((struct serial_struct *) argument)->flags = serial_flags;
  if (request == TIOCSSERIAL)
    {
      serial_flags = ((struct serial_struct *) argument)->flags;
      fprintf (stderr, "Serial flags: %#x\n", (unsigned) serial_flags);
    }
  if (request == TIOCGSERIAL || request == TIOCSSERIAL)
    return 0;
  if (request == TIOCMGET)
    *(int *) argument = TIOCM_CTS | TIOCM_DSR;
  return request == TIOCMGET || request == TIOCMBIS || request == TIOCMBIC
             ? 0
             : real (fd, request, argument);
}

/* libserialport 0.1.2 clears HUPCL on opening. Here any version does, at every change. */
int
shim_tcsetattr (int fd, int when, const struct termios *settings)
{
  int (*real) (int, int, const struct termios *) = dlsym (RTLD_NEXT, "tcsetattr");
  struct termios changed = *settings;
  Dl_info caller;

  if (dladdr (__builtin_return_address (0), &caller) != 0
      && strstr (caller.dli_fname, "libserialport") != NULL)
    changed.c_cflag &= ~(tcflag_t) HUPCL;
  return real (fd, when, &changed);
}
