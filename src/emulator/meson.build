core_sources += files(
  'tb-cable.c',
  'tb-demo.c',
  'tb-emulator-live.c',
  'tb-emulator-memory.c',
  'tb-emulator-menus.c',
  'tb-emulator-oddities.c',
  'tb-emulator-rules.c',
  'tb-emulator-signals.c',
  'tb-emulator-tnc.c',
  'tb-emulator.c',
  'tb-garble.c',
)
