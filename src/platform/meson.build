foreach name : [
  'console',
  'other-program',
  'port-list',
  'serial-stream',
]
  core_sources += files('tb-@0@-unix.c'.format(name))
endforeach
