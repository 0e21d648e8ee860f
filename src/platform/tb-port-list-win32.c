/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Not sp_list_ports(), nor sp_get_port_by_name(): they open each USB port, to wake its adapter. The
 * registry lists the ports that are there, virtual ones too, and Device Manager's class of ports
 * names their adapters. */

#include "platform/tb-port-list.h"

#include <glib/gi18n.h>
#include <windows.h>

/* These need windows.h first. */
#include <devguid.h>
#include <setupapi.h>

#define DEVICE_PREFIX "\\\\.\\"
#define MAX_TEXT 256

static char *
dup_property (HDEVINFO devices, SP_DEVINFO_DATA *device, DWORD property)
{
  wchar_t text[MAX_TEXT + 1] = { 0 };

  if (!SetupDiGetDeviceRegistryPropertyW (devices, device, property, NULL, (BYTE *) text,
                                          MAX_TEXT * sizeof *text, NULL))
    return NULL;
  return g_utf16_to_utf8 (text, -1, NULL, NULL, NULL);
}

static char *
dup_port_name (HDEVINFO devices, SP_DEVINFO_DATA *device)
{
  HKEY key =
      SetupDiOpenDevRegKey (devices, device, DICS_FLAG_GLOBAL, 0, DIREG_DEV, KEY_QUERY_VALUE);
  wchar_t name[MAX_TEXT] = { 0 };
  DWORD size = sizeof name;

  if (key != INVALID_HANDLE_VALUE)
    {
      RegGetValueW (key, NULL, L"PortName", RRF_RT_REG_SZ, NULL, name, &size);
      RegCloseKey (key);
    }
  return g_utf16_to_utf8 (name, -1, NULL, NULL, NULL);
}

static void
describe (TbPortInfo *info, HDEVINFO devices, SP_DEVINFO_DATA *device)
{
  g_autofree char *friendly_name = dup_property (devices, device, SPDRP_FRIENDLYNAME);
  char id[MAX_TEXT] = "";

  SetupDiGetDeviceInstanceIdA (devices, device, id, sizeof id, NULL);
  info->is_usb = g_str_has_prefix (id, "USB\\") || g_str_has_prefix (id, "FTDIBUS\\");
  if (friendly_name == NULL)
    return;
  g_free (info->description);
  info->description = g_steal_pointer (&friendly_name);
}

static void
name_adapters (GPtrArray *list)
{
  HDEVINFO devices = SetupDiGetClassDevsW (&GUID_DEVCLASS_PORTS, NULL, NULL, DIGCF_PRESENT);
  SP_DEVINFO_DATA device = { .cbSize = sizeof device };

  if (devices == INVALID_HANDLE_VALUE)
    return;
  for (DWORD n = 0; SetupDiEnumDeviceInfo (devices, n, &device); n++)
    {
      g_autofree char *name = dup_port_name (devices, &device);

      for (guint i = 0; i < list->len; i++)
        if (g_strcmp0 (((TbPortInfo *) list->pdata[i])->name, name) == 0)
          describe (list->pdata[i], devices, &device);
    }
  SetupDiDestroyDeviceInfoList (devices);
}

/* FALSE after the last one. */
static gboolean
add_port (GPtrArray *list, HKEY key, DWORD index)
{
  wchar_t driver[MAX_TEXT];
  wchar_t name[MAX_TEXT + 1] = { 0 };
  DWORD driver_length = MAX_TEXT;
  DWORD name_size = MAX_TEXT * sizeof *name;
  DWORD type;
  LSTATUS status =
      RegEnumValueW (key, index, driver, &driver_length, NULL, &type, (BYTE *) name, &name_size);
  TbPortInfo info = { 0 };

  if (status == ERROR_SUCCESS && type == REG_SZ)
    info.name = g_utf16_to_utf8 (name, -1, NULL, NULL, NULL);
  if (info.name != NULL)
    {
      info.description = g_strdup (_ ("Serial port"));
      g_ptr_array_add (list, g_memdup2 (&info, sizeof info));
    }
  return status == ERROR_SUCCESS || status == ERROR_MORE_DATA;
}

void
tb_port_list_collect (GPtrArray *list, const char *class_folder)
{
  HKEY key;

  if (RegOpenKeyExW (HKEY_LOCAL_MACHINE, L"HARDWARE\\DEVICEMAP\\SERIALCOMM", 0, KEY_QUERY_VALUE,
                     &key)
      != ERROR_SUCCESS)
    return;
  for (DWORD index = 0; add_port (list, key, index); index++)
    continue;
  RegCloseKey (key);
  name_adapters (list);
}

const char *
tb_port_get_example (void)
{
  return "COM3";
}

/* With its prefix it can also be part of a file's name. A file called COM3 would be the port. */
char *
tb_port_dup_device (const char *name)
{
  g_autofree char *upper = g_ascii_strup (name, -1);

  if (g_str_has_suffix (upper, ":"))
    upper[strlen (upper) - 1] = '\0';
  return g_strconcat (g_str_has_prefix (upper, DEVICE_PREFIX) ? "" : DEVICE_PREFIX, upper, NULL);
}
