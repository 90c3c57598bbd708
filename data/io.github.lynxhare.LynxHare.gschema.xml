<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="lynxhare">
  <enum id="io.github.lynxhare.LynxHare.ExportFormat">
    <value nick="png" value="0"/>
    <value nick="svg" value="1"/>
    <value nick="pdf" value="2"/>
  </enum>
  <enum id="io.github.lynxhare.LynxHare.ExportSize">
    <value nick="slide" value="0"/>
    <value nick="column" value="1"/>
    <value nick="handout" value="2"/>
    <value nick="custom" value="3"/>
  </enum>
  <schema id="io.github.lynxhare.LynxHare" path="/io/github/lynxhare/LynxHare/">
    <key name="window-size" type="(ii)">
      <default>(1366, 768)</default>
      <summary>The width and height of the window</summary>
    </key>
    <key name="window-maximised" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="show-sidebar" type="b">
      <default>true</default>
      <summary>Whether the sliders are shown</summary>
    </key>
    <key name="colour-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Whether the window is light, dark or like the rest of the desktop</summary>
    </key>
    <key name="export-folder" type="s">
      <default>''</default>
      <summary>The URI of the folder last exported to</summary>
    </key>
    <key name="export-format" enum="io.github.lynxhare.LynxHare.ExportFormat">
      <default>'png'</default>
      <summary>The format of exported figures</summary>
    </key>
    <key name="export-size" enum="io.github.lynxhare.LynxHare.ExportSize">
      <default>'handout'</default>
      <summary>The size of exported figures</summary>
    </key>
    <key name="export-width" type="d">
      <range min="100" max="16000"/>
      <default>3000</default>
      <summary>The custom width of exported figures, in pixels</summary>
    </key>
    <key name="export-height" type="d">
      <range min="100" max="16000"/>
      <default>1500</default>
      <summary>The custom height of exported figures, in pixels</summary>
    </key>
    <key name="export-dpi" type="d">
      <range min="10" max="9600"/>
      <default>300</default>
      <summary>The custom resolution of exported figures, in dots per inch</summary>
    </key>
    <key name="export-title" type="b">
      <default>false</default>
      <summary>Whether exported figures have a title</summary>
    </key>
    <key name="export-equations" type="b">
      <default>false</default>
      <summary>Whether exported figures show the equations</summary>
    </key>
    <key name="export-caption" type="b">
      <default>true</default>
      <summary>Whether exported figures show the parameter values</summary>
    </key>
    <key name="export-greyscale" type="b">
      <default>false</default>
      <summary>Whether exported figures are drawn without colour</summary>
    </key>
    <key name="export-transparent" type="b">
      <default>false</default>
      <summary>Whether exported figures have a transparent background</summary>
    </key>
  </schema>
</schemalist>
