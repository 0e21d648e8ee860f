demo_resources = gnome.compile_resources('tb-demo-resources', 'demo/demo.gresource.xml',
  source_dir: 'demo',
  c_name: 'tb_demo',
)

schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
