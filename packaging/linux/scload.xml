<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-scload">
    <comment>scload project</comment>
    <icon name="scload"/>
    <glob pattern="*.scload"/>
  </mime-type>
</mime-info>
