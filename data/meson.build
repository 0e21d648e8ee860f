demo_resources = gnome.compile_resources('tb-demo-resources', 'demo/demo.gresource.xml',
  source_dir: 'demo',
  c_name: 'tb_demo',
)
