core_sources += files(
  'tb-command.c',
  'tb-lines.c',
  'tb-link.c',
  'tb-record-commands.c',
  'tb-record.c',
  'tb-setting-commands.c',
)
