core_sources += files(
  'tb-other-program.c',
  'tb-port-history.c',
  'tb-port-list.c',
  'tb-port.c',
  'tb-serial-stream.c',
  'tb-telnet.c',
)
