project('libcsv', 'c', version: '3.0.3', license: 'LGPL-2.1-or-later', default_options: 'werror=false')

libcsv_dep = declare_dependency(
  link_with: static_library('csv', 'libcsv.c'),
  include_directories: include_directories('.'),
)
