core_sources += files(
  'tb-port.c',
  'tb-serial-stream.c',
)
