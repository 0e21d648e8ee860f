demo_resources = gnome.compile_resources('tb-demo-resources', 'demo/demo.gresource.xml',
  source_dir: 'demo',
  c_name: 'tb_demo',
)

schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
install_data(app_id + '.gschema.xml', install_dir: get_option('datadir') / 'glib-2.0/schemas')

program_resources = []
if system == 'win32'
  subdir('win32')
  subdir_done()
endif

foreach file : [
  ['desktop', 'desktop', 'desktop', 'applications'],
  ['metainfo.xml', 'metainfo.xml', 'xml', 'metainfo'],
  ['mime.xml', 'xml', 'xml', 'mime/packages'],
]
  i18n.merge_file(
    input: '@0@.@1@.in'.format(app_id, file[0]),
    output: '@0@.@1@'.format(app_id, file[1]),
    type: file[2],
    po_dir: '../po',
    install: true,
    install_dir: get_option('datadir') / file[3],
  )
endforeach

install_data('icons' / app_id + '.svg', install_dir: get_option('datadir') / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: get_option('datadir') / 'icons/hicolor/symbolic/apps')
install_data('twinband-cli.bash', rename: 'twinband-cli', install_dir: get_option('datadir') / 'bash-completion/completions')
install_man('twinband.1', 'twinband-cli.1')
