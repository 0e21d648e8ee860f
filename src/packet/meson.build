core_sources += files(
  'tb-kiss.c',
)
