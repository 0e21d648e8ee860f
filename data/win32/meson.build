icon_images = []
foreach size : ['16', '24', '32', '48', '256']
  icon_images += custom_target(
    input: '../icons' / app_id + '.svg',
    output: 'icon-@0@.png'.format(size),
    command: [find_program('rsvg-convert'), '-w', size, '-h', size, '-o', '@OUTPUT@', '@INPUT@'],
  )
endforeach
icon = custom_target(
  input: icon_images,
  output: 'twinband.ico',
  command: [find_program('icotool'), '--create', '-o', '@OUTPUT@', '@INPUT0@', '@INPUT1@', '@INPUT2@', '@INPUT3@', '--raw', '@INPUT4@'],
)

resource_script = configure_file(input: 'twinband.rc.in', output: 'twinband.rc', configuration: {
  'VERSION': meson.project_version(),
  'VERSION_NUMBERS': meson.project_version().replace('.', ','),
})
program_resources = import('windows').compile_resources(resource_script,
  depends: icon,
  depend_files: 'twinband.manifest',
  include_directories: include_directories('.'),
)

install_data('fonts.conf', install_dir: get_option('datadir') / 'fonts')
