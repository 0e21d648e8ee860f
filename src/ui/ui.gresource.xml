<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/twinband/Twinband">
    <file preprocess="xml-stripblanks">common/tb-log-view.ui</file>
    <file preprocess="xml-stripblanks">common/tb-share-switch.ui</file>
    <file preprocess="xml-stripblanks">compare/tb-compare-dialog.ui</file>
    <file preprocess="xml-stripblanks">dialogs/tb-connect-dialog.ui</file>
    <file preprocess="xml-stripblanks">dialogs/tb-help.ui</file>
    <file preprocess="xml-stripblanks">dialogs/tb-list-dialog.ui</file>
    <file preprocess="xml-stripblanks">dialogs/tb-place-dialog.ui</file>
    <file preprocess="xml-stripblanks">dialogs/tb-plan-dialog.ui</file>
    <file preprocess="xml-stripblanks">dialogs/tb-preferences.ui</file>
    <file preprocess="xml-stripblanks">dialogs/tb-print-dialog.ui</file>
    <file preprocess="xml-stripblanks">dialogs/tb-satellite-dialog.ui</file>
    <file preprocess="xml-stripblanks">import/tb-correction.ui</file>
    <file preprocess="xml-stripblanks">import/tb-entry-view.ui</file>
    <file preprocess="xml-stripblanks">import/tb-import-dialog.ui</file>
    <file preprocess="xml-stripblanks">import/tb-mapping.ui</file>
    <file preprocess="xml-stripblanks">import/tb-nearby-pane.ui</file>
    <file preprocess="xml-stripblanks">packet/tb-heard-details.ui</file>
    <file preprocess="xml-stripblanks">packet/tb-heard-view.ui</file>
    <file preprocess="xml-stripblanks">packet/tb-messages-view.ui</file>
    <file preprocess="xml-stripblanks">packet/tb-stations-page.ui</file>
    <file preprocess="xml-stripblanks">packet/tb-terminal-view.ui</file>
    <file preprocess="xml-stripblanks">pages/tb-settings-page.ui</file>
    <file preprocess="xml-stripblanks">pages/tb-traffic-page.ui</file>
    <file preprocess="xml-stripblanks">panel/tb-panel-page.ui</file>
    <file preprocess="xml-stripblanks">panel/tb-scan-view.ui</file>
    <file preprocess="xml-stripblanks">panel/tb-share-bar.ui</file>
    <file preprocess="xml-stripblanks">panel/tb-side-view.ui</file>
    <file preprocess="xml-stripblanks">panel/tb-tnc-bar.ui</file>
    <file preprocess="xml-stripblanks">table/tb-grid.ui</file>
    <file preprocess="xml-stripblanks">window/tb-pages.ui</file>
    <file preprocess="xml-stripblanks">window/tb-shortcuts.ui</file>
    <file preprocess="xml-stripblanks">window/tb-status-bar.ui</file>
    <file preprocess="xml-stripblanks">window/tb-welcome.ui</file>
    <file preprocess="xml-stripblanks">window/tb-window.ui</file>
    <file>style.css</file>
    <file alias="icons/scalable/apps/io.github.twinband.Twinband.svg">data/icons/io.github.twinband.Twinband.svg</file>
    <file>docs/channels.png</file>
    <file>docs/import.png</file>
    <file>docs/panel.png</file>
    <file>docs/plan.png</file>
    <file>docs/stations.png</file>
    <file>docs/fr/channels.png</file>
    <file>docs/fr/import.png</file>
    <file>docs/fr/panel.png</file>
    <file>docs/fr/plan.png</file>
    <file>docs/fr/stations.png</file>
    <file>docs/architecture.md</file>
    <file>docs/cables.md</file>
    <file>docs/lists.md</file>
    <file>docs/radios.md</file>
    <file>docs/club.md</file>
    <file>docs/command-line.md</file>
    <file>docs/editing.md</file>
    <file>docs/first-steps.md</file>
    <file>docs/formats.md</file>
    <file>docs/packaging.md</file>
    <file>docs/packet.md</file>
    <file>docs/panel.md</file>
    <file>docs/performance.md</file>
    <file>docs/protocol.md</file>
    <file>docs/several-radios.md</file>
    <file>docs/comparing.md</file>
    <file>docs/sharing.md</file>
    <file>docs/windows.md</file>
    <file>docs/fr/cables.md</file>
    <file>docs/fr/lists.md</file>
    <file>docs/fr/radios.md</file>
    <file>docs/fr/club.md</file>
    <file>docs/fr/command-line.md</file>
    <file>docs/fr/editing.md</file>
    <file>docs/fr/first-steps.md</file>
    <file>docs/fr/formats.md</file>
    <file>docs/fr/packet.md</file>
    <file>docs/fr/panel.md</file>
    <file>docs/fr/several-radios.md</file>
    <file>docs/fr/comparing.md</file>
    <file>docs/fr/sharing.md</file>
    <file>docs/fr/windows.md</file>
  </gresource>
</gresources>
