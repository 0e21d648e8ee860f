/* SPDX-License-Identifier: GPL-3.0-or-later */

/* It enters made-up adapters in the registry, as their drivers would, and takes them out again. */

#include "platform/tb-port-list.h"
#include "support/tb-test.h"

#include <windows.h>

/* These need windows.h first. */
#include <devguid.h>
#include <setupapi.h>

#define PORTS_KEY L"HARDWARE\\DEVICEMAP\\SERIALCOMM"

static const struct
{
  const wchar_t *port;
  const wchar_t *id; /* NULL for a virtual port */
  const wchar_t *name;
} adapters[] = {
  { L"COM100", NULL },
  { L"COM99", L"ACPI\\PNP0501\\99", L"Port de communication (COM99)" },
  { L"COM120", L"FTDIBUS\\VID_0403+PID_6001\\0000", L"Périphérique série USB (COM120)" },
};

static DWORD
size_of (const wchar_t *text)
{
  return (DWORD) ((wcslen (text) + 1) * sizeof *text);
}

static void
add_device (HDEVINFO devices, gsize i)
{
  SP_DEVINFO_DATA device = { .cbSize = sizeof device };
  HKEY key;

  g_assert_true (SetupDiCreateDeviceInfoW (devices, adapters[i].id, &GUID_DEVCLASS_PORTS, NULL,
                                           NULL, 0, &device));
  g_assert_true (SetupDiRegisterDeviceInfo (devices, &device, 0, NULL, NULL, NULL));
  g_assert_true (SetupDiSetDeviceRegistryPropertyW (devices, &device, SPDRP_FRIENDLYNAME,
                                                    (const BYTE *) adapters[i].name,
                                                    size_of (adapters[i].name)));
  key = SetupDiCreateDevRegKeyW (devices, &device, DICS_FLAG_GLOBAL, 0, DIREG_DEV, NULL, NULL);
  RegSetKeyValueW (key, NULL, L"PortName", REG_SZ, adapters[i].port, size_of (adapters[i].port));
  RegCloseKey (key);
}

static void
test_list (void)
{
  HDEVINFO devices = SetupDiCreateDeviceInfoList (&GUID_DEVCLASS_PORTS, NULL);
  SP_DEVINFO_DATA device = { .cbSize = sizeof device };
  g_autoptr (GString) listed = g_string_new (NULL);
  g_autoptr (GPtrArray) ports = NULL;
  HKEY key;

  g_assert_cmpint (RegCreateKeyExW (HKEY_LOCAL_MACHINE, PORTS_KEY, 0, NULL, REG_OPTION_VOLATILE,
                                    KEY_WRITE, NULL, &key, NULL),
                   ==, ERROR_SUCCESS);
  for (gsize i = 0; i < G_N_ELEMENTS (adapters); i++)
    {
      RegSetKeyValueW (key, NULL, adapters[i].port, REG_SZ, adapters[i].port,
                       size_of (adapters[i].port));
      if (adapters[i].id != NULL)
        add_device (devices, i);
    }
  ports = tb_port_list (NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (adapters); i++)
    RegDeleteValueW (key, adapters[i].port);
  for (DWORD i = 0; SetupDiEnumDeviceInfo (devices, i, &device); i++)
    SetupDiRemoveDevice (devices, &device);
  SetupDiDestroyDeviceInfoList (devices);
  RegCloseKey (key);

  for (guint i = 0; i < ports->len; i++)
    {
      const TbPortInfo *port = ports->pdata[i];

      if (g_ascii_strtoull (port->name + strlen ("COM"), NULL, 10) >= 99)
        g_string_append_printf (listed, "%s %s\n", port->name, port->description);
    }
  g_assert_cmpstr (listed->str, ==,
                   "COM120 Périphérique série USB (COM120)\n"
                   "COM99 Port de communication (COM99)\n"
                   "COM100 Serial port\n");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/ports/list", test_list);
  return g_test_run ();
}
