core_sources += files(
  'tb-port-history.c',
  'tb-port.c',
  'tb-telnet.c',
)
