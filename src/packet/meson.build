core_sources += files(
  'tb-ax25.c',
  'tb-kiss.c',
)
