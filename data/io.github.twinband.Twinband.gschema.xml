<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="twinband">
  <enum id="io.github.twinband.Twinband.Language">
    <value nick="system" value="0"/>
    <value nick="en" value="1"/>
    <value nick="fr" value="2"/>
  </enum>
  <enum id="io.github.twinband.Twinband.Appearance">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="2"/>
  </enum>
  <enum id="io.github.twinband.Twinband.Region">
    <value nick="system" value="0"/>
    <value nick="region-1" value="1"/>
    <value nick="region-2" value="2"/>
    <value nick="region-3" value="3"/>
  </enum>
  <enum id="io.github.twinband.Twinband.ColourScheme">
    <value nick="amber" value="0"/>
    <value nick="blue" value="1"/>
    <value nick="green" value="2"/>
    <value nick="plain" value="3"/>
  </enum>

  <schema id="io.github.twinband.Twinband" path="/io/github/twinband/Twinband/">
    <key name="language" enum="io.github.twinband.Twinband.Language">
      <default>'system'</default>
      <summary>Language</summary>
    </key>
    <key name="appearance" enum="io.github.twinband.Twinband.Appearance">
      <default>'system'</default>
      <summary>Appearance</summary>
    </key>
    <key name="region" enum="io.github.twinband.Twinband.Region">
      <default>'system'</default>
      <summary>IARU region</summary>
    </key>
    <key name="colour-scheme" enum="io.github.twinband.Twinband.ColourScheme">
      <default>'amber'</default>
      <summary>Display colours</summary>
    </key>
    <key name="call-sign" type="s">
      <default>''</default>
      <summary>Call sign</summary>
    </key>
    <key name="home" type="s">
      <default>''</default>
      <summary>Home position</summary>
    </key>
    <key name="list-radio" type="s">
      <default>''</default>
      <summary>The radio that the last list was opened for</summary>
    </key>
    <key name="port" type="s">
      <default>''</default>
      <summary>The last port that a radio answered on</summary>
    </key>
    <key name="speed" type="u">
      <default>0</default>
      <summary>The last speed that a radio answered at</summary>
    </key>
    <key name="obey-cts" type="b">
      <default>false</default>
      <summary>Obey the CTS wire</summary>
    </key>
    <key name="debug" type="b">
      <default>false</default>
      <summary>Debug log</summary>
    </key>
    <key name="allow-ptt" type="b">
      <default>false</default>
      <summary>Allow transmitting</summary>
    </key>
    <key name="ptt-limit" type="u">
      <range min="1" max="600"/>
      <default>120</default>
      <summary>Time limit, in seconds</summary>
    </key>
    <key name="share-address" type="s">
      <default>'127.0.0.1:4532'</default>
      <summary>Where to listen; the next number serves the second side</summary>
    </key>
    <key name="kiss-address" type="s">
      <default>'127.0.0.1:8001'</default>
      <summary>Where to listen for KISS programs</summary>
    </key>
    <key name="packet-speed" type="u">
      <default>1200</default>
      <summary>The speed of packets on the air: 1200 or 9600 baud</summary>
    </key>
    <key name="aprs-path" type="s">
      <default>'WIDE1-1,WIDE2-1'</default>
      <summary>The digipeaters for your messages and position</summary>
    </key>
    <key name="aprs-symbol" type="s">
      <default>'/-'</default>
      <summary>Symbol</summary>
    </key>
    <key name="aprs-comment" type="s">
      <default>''</default>
      <summary>Comment</summary>
    </key>
    <key name="restore-tuning" type="b">
      <default>false</default>
      <summary>Restore the last tuning</summary>
    </key>
    <key name="side-a" type="a{ss}">
      <default>{}</default>
      <summary>The last tuning, volume, squelch and power of side A, or VHF</summary>
    </key>
    <key name="side-b" type="a{ss}">
      <default>{}</default>
      <summary>The last tuning, volume, squelch and power of side B, or UHF</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The URIs of the recent files, the last used first</summary>
    </key>
    <key name="hide-empty" type="b">
      <default>false</default>
      <summary>Hide the empty slots</summary>
    </key>
    <key name="hidden-columns" type="as">
      <default>['shift', 'offset', 'tone-mode', 'tone', 'ctcss', 'dcs', 'dtss', 'dtss-code', 'step', 'split-step', 'reverse', 'am', 'power', 'scan']</default>
      <summary>Hidden columns</summary>
    </key>
    <key name="summary-columns-offered" type="b">
      <default>false</default>
      <summary>The hidden columns were chosen with Shift and Tone on offer</summary>
    </key>
    <key name="column-widths" type="a{si}">
      <default>{}</default>
      <summary>Column widths</summary>
    </key>
    <key name="window-width" type="i">
      <default>1200</default>
      <summary>Window width</summary>
    </key>
    <key name="window-height" type="i">
      <default>720</default>
      <summary>Window height</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Window maximized</summary>
    </key>
  </schema>
</schemalist>
