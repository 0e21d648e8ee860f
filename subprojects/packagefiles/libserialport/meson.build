project('libserialport', 'c', version: '0.1.1', license: 'LGPL-3.0-or-later', default_options: 'werror=false')

# Its own configure script knows which termios features each system has.
external = import('unstable-external_project').add_project('configure',
  configure_options: ['--disable-shared', '--with-pic'],
)
libserialport_dep = external.dependency('serialport')
