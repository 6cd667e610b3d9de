<?xml version="1.0" encoding="UTF-8"?>
<!-- Globs match in either letter case. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="video/x-flic">
    <comment>FLIC animation</comment>
    <glob pattern="*.fli"/>
    <glob pattern="*.flc"/>
    <glob pattern="*.flh"/>
    <glob pattern="*.flt"/>
    <glob pattern="*.flx"/>
  </mime-type>
</mime-info>
