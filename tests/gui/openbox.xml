<?xml version="1.0" encoding="UTF-8"?>
<!-- The main window fills the screen, so the screen's size is the window's. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <theme><animateIconify>no</animateIconify></theme>
  <placement><policy>Smart</policy><center>yes</center></placement>
  <!-- A binding on the client would hold clicks back, and let later keys overtake them. -->
  <mouse>
    <context name="Titlebar">
      <mousebind button="Left" action="Press"><action name="Focus"/></mousebind>
    </context>
  </mouse>
  <applications>
    <application type="normal" title="*LynxHare"><maximized>yes</maximized></application>
  </applications>
</openbox_config>
