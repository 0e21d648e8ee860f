test_env = environment()
test_env.set('LC_ALL', 'C.UTF-8')
test_env.set('LANGUAGE', '')
test_env.set('GSETTINGS_BACKEND', 'memory')
test_env.set('GIO_USE_VFS', 'local')
if dependency('gtk4').version().version_compare('>= 4.16')
  test_env.set('GDK_DISABLE', 'gl,vulkan')
else
  test_env.set('GDK_DEBUG', 'gl-disable')
endif
test_env.set('G_SLICE', 'always-malloc')
test_env.set('ASAN_OPTIONS', 'verify_asan_link_order=0:malloc_context_size=4')
test_env.set('LSAN_OPTIONS', 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp')
test_env.set('TB_BUILD_DIR', meson.project_build_root())
test_env.set('PYTHONDONTWRITEBYTECODE', '1')
test_env.set('PYTHONPATH', meson.current_source_dir() / 'support')

test_args = [
  '-DTB_SOURCE_DIR="@0@"'.format(meson.project_source_root()),
  # Under the sanitizers and under Wine, the exhaustive fault tests take one case in so many.
  '-DTB_SAMPLING=@0@'.format(get_option('b_sanitize') == 'none' and system == 'unix' ? 1 : 9),
]
support_lib = static_library('tb-test', 'support/tb-test.c', 'support/tb-random.c', 'support/tb-rig.c',
  'support/tb-system-@0@.c'.format(system),
  c_args: test_args,
  dependencies: core_dep,
)
support_dep = declare_dependency(link_with: support_lib, compile_args: test_args, dependencies: core_dep)

own_tests = {
  'unix': ['platform/test-file-unix', 'platform/test-port-list-unix', 'radio/test-pty-unix'],
  'win32': ['platform/test-file-win32', 'platform/test-notification-win32', 'platform/test-port-list-win32'],
}

foreach name : own_tests[system] + [
  'model/test-values',
  'model/test-convert',
  'model/test-edit',
  'model/test-tm-v71',
  'formats/test-files',
  'formats/test-lists',
  'formats/test-sample-lists',
  'formats/test-containers',
  'formats/test-pages',
  'formats/test-choice',
  'formats/test-any-list',
  'formats/test-audit',
  'formats/test-export',
  'formats/test-print',
  'formats/test-narrow-fm',
  'emulator/test-emulator',
  'emulator/test-emulator-me',
  'emulator/test-emulated-tnc',
  'platform/test-pipe',
  'platform/test-file',
  'protocol/test-protocol',
  'packet/test-frames',
  'packet/test-aprs',
  'packet/test-heard',
  'packet/test-aprs-station',
  'radio/test-connect',
  'radio/test-panel',
  'radio/test-write',
  'radio/test-faults',
  'radio/test-odd-radio',
  'radio/test-handhelds',
  'radio/test-me-transfer',
  'radio/test-me-panel',
  'radio/test-modem',
  'radio/test-identity',
  'radio/test-any-radio',
  'share/test-server',
  'share/test-any-client',
  'share/test-any-packet',
  'share/test-kiss-server',
]
  program = executable(name.split('/')[1], name + '.c', program_resources, dependencies: [support_dep, list_deps])
  test(name.split('/test-')[1], program, env: test_env, protocol: 'tap', suite: name.split('/')[0], timeout: 600,
    priority: name.endswith('faults') ? 1 : 0, depends: translations,
  )
endforeach

# The programs themselves are tried from outside Wine, by build-aux/try-windows.
if system == 'win32'
  executable('close-console', 'windows/close-console-win32.c')
  subdir_done()
endif

needs = find_program('support/needs')
with_display = ['Xvfb', 'xdotool', '--', files('support/with-display')]
x11_dep = dependency('gtk4-x11', required: false)

# GTK's file chooser and its AT-SPI bridge leak, so the tests that use them cannot look for leaks.
ignoring_leaks = ['env', 'LSAN_OPTIONS=detect_leaks=0']

if x11_dep.found()
  driver_lib = static_library('tb-driver', 'ui/tb-driver-unix.c', dependencies: [support_dep, ui_dep, x11_dep])
  foreach name : ['club', 'table', 'documents', 'programming', 'front-panel', 'arming', 'route', 'comparison', 'printing', 'doubts', 'stations']
    program = executable('test-' + name, 'ui/test-' + name + '.c', link_with: driver_lib, dependencies: [support_dep, ui_dep])
    test(name, needs, env: test_env, protocol: 'tap', suite: 'ui', timeout: 600,
      args: [with_display, name in ['documents', 'route', 'comparison', 'printing', 'stations'] ? ignoring_leaks : [], program],
      depends: [schemas, translations],
    )
  endforeach
endif

# The system's Python is the one that has CHIRP and pyatspi.
python = find_program('/usr/bin/python3', 'python3')
shim = shared_module('tb-pty-shim', 'support/tb-pty-shim-unix.c',
  dependencies: dependency('dl'),
  override_options: 'b_sanitize=none',
)

foreach name : ['commands', 'identity', 'parts', 'ports', 'killed', 'peers', 'french', 'saving', 'scripts', 'sharing', 'rigctl', 'unread_rows', 'arming', 'route', 'workbooks', 'monitor', 'packet']
  test(name, python, args: files('cli/test_@0@.py'.format(name)), env: test_env, depends: [cli, shim, translations], protocol: 'tap', suite: 'cli', timeout: 600)
endforeach

codec_peer = executable('codec-peer', 'packet/codec-peer.c', dependencies: core_dep)
test('direwolf', python, args: files('packet/test_direwolf.py'), env: test_env, depends: codec_peer, protocol: 'tap', suite: 'packet', timeout: 600)

# The services that the bus starts must not print among the results.
with_bus = ['sh', '-c', 'dbus-run-session sh -c \'"$@" >&3\' sh "$@" 3>&1 >&2', 'sh']
test('process', needs, env: test_env, protocol: 'tap', suite: 'ui', timeout: 600, priority: 1,
  args: ['dbus-run-session', with_display, ignoring_leaks, with_bus, python.full_path(), files('ui/test_process.py')],
  depends: [cli, gui, schemas],
)

executable('bench-packet', 'bench/bench-packet.c', dependencies: core_dep)
executable('bench-radio', 'bench/bench-radio.c', dependencies: support_dep)
executable('bench-window', 'bench/bench-window.c', dependencies: [support_dep, ui_dep])

if get_option('fuzz')
  foreach name, runs : {'files': 1000, 'lists': 2000, 'replies': 5000, 'rigctl': 20000, 'kiss': 5000, 'ax25': 20000, 'aprs': 10000}
    program = executable('fuzz-' + name, 'fuzz/fuzz-' + name + '.c', dependencies: [support_dep, list_deps], link_args: '-fsanitize=fuzzer')
    test(name, find_program('fuzz/run'), args: [name, program, '-runs=@0@'.format(runs)], env: test_env, suite: 'fuzz', timeout: 600)
  endforeach
endif
