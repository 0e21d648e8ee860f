/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "config.h"

#include "app/tb-language.h"
#include "cli/tb-cli.h"
#include "emulator/tb-demo.h"
#include "platform/tb-console.h"
#include "platform/tb-installation.h"

#include <glib/gi18n.h>

static const TbCliCommand *const commands[] = {
  &tb_cli_ports,    &tb_cli_read,    &tb_cli_write, &tb_cli_backups, &tb_cli_name,
  &tb_cli_convert,  &tb_cli_show,    &tb_cli_check, &tb_cli_diff,    &tb_cli_status,
  &tb_cli_tune,     &tb_cli_tnc,     &tb_cli_serve, &tb_cli_monitor, &tb_cli_satellite,
  &tb_cli_diagnose, &tb_cli_emulate,
};

static char *
dup_radios (void)
{
  g_autofree char *ids = tb_radio_models_dup_ids ();

  return g_strdup_printf (_ ("Radios: %s"), ids);
}

static void
print_overview (void (*print) (const char *format, ...) G_GNUC_PRINTF (1, 2))
{
  g_autofree char *featured = tb_radio_models_dup_featured ();
  g_autofree char *radios = dup_radios ();

  print (_ ("Usage: twinband-cli COMMAND [OPTION…]\n\n"
            "Programs and controls the Kenwood %s, and their kin.\n"),
         featured);
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    print ("  %-9s %s", commands[i]->name, _ (commands[i]->summary));
  print ("\n%s", radios);
  print (_ ("“twinband-cli COMMAND --help” lists a command’s options.\n"
            "To try it without a radio: twinband-cli read --port demo:%s demo.twinband"),
         tb_radio_models[0]->id);
}

static int
run (const TbCliCommand *command, char **given)
{
  g_auto (GStrv) arguments = g_strdupv (given);
  g_autofree char *name = g_strconcat ("twinband-cli ", command->name, NULL);
  g_autoptr (GOptionContext) context =
      g_option_context_new (command->operands != NULL ? _ (command->operands) : NULL);
  g_autoptr (GError) error = NULL;
  g_autofree char *radios = dup_radios ();
  char **operands;
  guint n_operands;

  g_set_prgname (name);
  g_option_context_set_summary (context, _ (command->summary));
  g_option_context_set_description (context, radios);
  if (command->uses_radio)
    g_option_context_add_main_entries (context, tb_cli_port_options, GETTEXT_PACKAGE);
  if (command->reads_lists)
    g_option_context_add_main_entries (context, tb_cli_list_options, GETTEXT_PACKAGE);
  if (command->reads_lists || command == &tb_cli_read)
    g_option_context_add_main_entries (context, tb_cli_report_options, GETTEXT_PACKAGE);
  if (command == &tb_cli_read || command == &tb_cli_write)
    g_option_context_add_main_entries (context, tb_cli_selection_options, GETTEXT_PACKAGE);
  if (command->options != NULL)
    g_option_context_add_main_entries (context, command->options, GETTEXT_PACKAGE);
  if (!g_option_context_parse_strv (context, &arguments, &error))
    return tb_cli_misuse ("%s", error->message);

  operands = arguments + (g_strcmp0 (arguments[1], "--") == 0 ? 2 : 1);
  n_operands = g_strv_length (operands);
  if (n_operands > command->max_operands)
    return tb_cli_misuse (_ ("“%s” is one argument too many."), operands[command->max_operands]);
  if (n_operands < command->min_operands)
    return tb_cli_misuse (_ ("This command needs: %s"), _ (command->operands));
  if (command->uses_radio && !tb_cli_check_port_options ())
    return TB_EXIT_USAGE;
  return command->run (operands);
}

static int
dispatch (char **argv)
{
  if (g_strv_length (argv) < 2)
    {
      print_overview (tb_cli_remark);
      return TB_EXIT_USAGE;
    }
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (argv[1], commands[i]->name))
      return run (commands[i], argv + 1);

  if (g_str_equal (argv[1], "--version"))
    tb_cli_print ("twinband-cli %s", TB_VERSION);
  else if (g_strv_contains ((const char *const[]){ "--help", "-h", "help", NULL }, argv[1]))
    print_overview (tb_cli_print);
  else
    return tb_cli_misuse (_ ("There is no command “%s”."), argv[1]);
  return TB_EXIT_DONE;
}

int
main (int argc, char **argv)
{
  g_auto (GStrv) arguments = tb_console_dup_arguments (argv);
  int status;

  tb_console_init ();
  tb_installation_init ();
  tb_language_init (NULL);
  g_set_prgname ("twinband-cli");
  tb_demo_register ();
  status = dispatch (arguments);
  return (fflush (stdout) != 0 || ferror (stdout)) && status == TB_EXIT_DONE ? TB_EXIT_FAILED
                                                                             : status;
}
