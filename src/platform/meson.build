core_sources += files('tb-pipe.c', 'tb-port-list.c')

foreach name : [
  'console',
  'file',
  'installation',
  'locale',
  'notification',
  'other-program',
  'port-list',
  'pty',
  'serial-stream',
  'signals',
]
  core_sources += files('tb-@0@-@1@.c'.format(name, system))
endforeach
