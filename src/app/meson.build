core_sources += files(
  'tb-language.c',
  'tb-recovery.c',
)
