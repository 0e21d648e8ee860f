core_sources += files(
  'tb-port-list.c',
  'tb-port-history.c',
  'tb-port.c',
  'tb-rivals.c',
  'tb-serial-stream.c',
  'tb-telnet.c',
)
