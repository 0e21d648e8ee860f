project('twinband', 'c',
  version: '1.0.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 0.63.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'io.github.twinband.Twinband'
gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')
# Which files of src/platform are built.
system = host_machine.system() == 'windows' ? 'win32' : 'unix'

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="twinband"',
  # The oldest supported versions, so that newer systems build the same code without warnings.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    '-Wdeclaration-after-statement',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks have the signatures they are given, and table rows leave out what is zero.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

if get_option('fuzz')
  add_project_arguments('-fsanitize-coverage=inline-8bit-counters,pc-table', language: 'c')
endif

if system == 'win32'
  add_project_arguments('-DWIN32_LEAN_AND_MEAN', '-D_WIN32_WINNT=0x0A00', '-D__USE_MINGW_ANSI_STDIO=1', language: 'c')
  gio_dep = [
    dependency('gio-windows-2.0', version: '>= 2.74'),
    cc.find_library('setupapi'),
    cc.find_library('ws2_32'),
  ]
else
  gio_dep = dependency('gio-unix-2.0', version: '>= 2.74')
endif
pango_dep = [dependency('pangocairo'), dependency('cairo-pdf')]
adwaita_dep = [
  dependency('gtk4', version: '>= 4.8'),
  dependency('libadwaita-1', version: '>= 1.2'),
]
serialport_dep = dependency('libserialport', fallback: ['libserialport', 'libserialport_dep'])
list_deps = [
  dependency('libarchive'),
  dependency('jansson', version: '>= 2.11'),
  dependency('libxml-2.0', version: '>= 2.9', include_type: 'system'),
  dependency('uchardet'),
]
math_dep = cc.find_library('m', required: false)

# libcsv has no pkg-config file.
csv_dep = cc.find_library('csv', has_headers: 'csv.h', required: false)
if not csv_dep.found() or 'libcsv' in get_option('force_fallback_for')
  csv_dep = subproject('libcsv').get_variable('libcsv_dep')
endif

subdir('data')
subdir('src')
subdir('po')
alias_target('programs', cli, gui, schemas, translations)
if get_option('tests')
  subdir('tests')
endif

if system == 'win32'
  subdir_done()
endif

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
)
foreach tool, folder : {'update-desktop-database': 'applications', 'update-mime-database': 'mime'}
  if find_program(tool, required: false).found()
    meson.add_install_script('sh', '-c', '[ -n "$DESTDIR" ] || "$0" "$1"', tool, get_option('prefix') / get_option('datadir') / folder)
  endif
endforeach
