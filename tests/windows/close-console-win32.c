/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Does to the program of the given name what Windows does when its console is closed, and Wine does
 * not: it runs the program's handlers in a new thread, and ends it as soon as they return. */

#include <string.h>
#include <windows.h>

/* This needs windows.h first. */
#include <tlhelp32.h>

#define PATIENCE_MS 5000

static HANDLE
open_process (const char *name)
{
  HANDLE processes = CreateToolhelp32Snapshot (TH32CS_SNAPPROCESS, 0);
  PROCESSENTRY32 entry = { .dwSize = sizeof entry };

  for (BOOL found = Process32First (processes, &entry); found;
       found = Process32Next (processes, &entry))
    if (strcmp (entry.szExeFile, name) == 0)
      return OpenProcess (PROCESS_ALL_ACCESS, FALSE, entry.th32ProcessID);
  return NULL;
}

int
main (int argc, char **argv)
{
  HANDLE process = argc == 2 ? open_process (argv[1]) : NULL;
  /* The system's libraries have the same address in every process. */
  void (*run_handlers) (void) =
      (void (*) (void)) GetProcAddress (GetModuleHandleA ("kernelbase"), "CtrlRoutine");
  HANDLE thread = CreateRemoteThread (process, NULL, 0, (LPTHREAD_START_ROUTINE) run_handlers,
                                      (void *) CTRL_CLOSE_EVENT, 0, NULL);

  if (thread == NULL)
    return 1;
  WaitForSingleObject (thread, PATIENCE_MS);
  TerminateProcess (process, 1);
  return 0;
}
