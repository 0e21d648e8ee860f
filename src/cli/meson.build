cli_sources = files(
  'main.c',
  'tb-cli-emulate.c',
  'tb-cli-files.c',
  'tb-cli-live.c',
  'tb-cli-name.c',
  'tb-cli-port.c',
  'tb-cli-read.c',
  'tb-cli-satellite.c',
  'tb-cli-serve.c',
  'tb-cli-show.c',
  'tb-cli-terminal.c',
  'tb-cli-write.c',
)
