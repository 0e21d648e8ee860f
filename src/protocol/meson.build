core_sources += files(
  'tb-command.c',
  'tb-lines.c',
  'tb-link.c',
  'tb-record.c',
)
