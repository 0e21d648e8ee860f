config = configuration_data()
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('TB_APP_ID', app_id)
config.set_quoted('TB_VERSION', meson.project_version())
config.set_quoted('TB_LOCALE_DIR', get_option('prefix') / get_option('localedir'))
configure_file(output: 'config.h', configuration: config)

core_sources = []
foreach folder : ['platform', 'model', 'formats', 'serial', 'protocol', 'packet', 'radio', 'share', 'emulator', 'app']
  subdir(folder)
endforeach

core_lib = static_library('twinband-core', core_sources, demo_resources,
  include_directories: include_directories('.', '../data'),
  dependencies: [gio_dep, pango_dep, serialport_dep, csv_dep, list_deps, math_dep],
)
core_dep = declare_dependency(
  link_with: core_lib,
  include_directories: include_directories('.'),
  dependencies: [gio_dep, pango_dep, math_dep],
)

subdir('cli')
cli = executable('twinband-cli', cli_sources, program_resources, dependencies: core_dep, install: true)

subdir('ui')
gui = executable('twinband', 'ui/main.c', program_resources, dependencies: ui_dep, win_subsystem: 'windows', install: true)
