core_sources += files(
  'tb-client-socket.c',
  'tb-kiss-server.c',
  'tb-listener.c',
  'tb-remote.c',
  'tb-rigctl-reader.c',
  'tb-rigctl-state.c',
  'tb-rigctl.c',
  'tb-server-client.c',
  'tb-server.c',
)
