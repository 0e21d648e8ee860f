core_sources += files(
  'tb-command.c',
  'tb-lines.c',
  'tb-link.c',
  'tb-record-commands.c',
  'tb-record.c',
  'tb-setting-commands.c',
  'tb-transcript.c',
  'tb-wire-value.c',
  'dialects/tb-common-commands.c',
  'dialects/tb-dialect-mr.c',
  'dialects/tb-dialect.c',
  'dialects/tb-tnc-commands.c',
)
