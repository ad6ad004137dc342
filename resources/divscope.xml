<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-divscope">
    <comment>DivScope workspace</comment>
    <sub-class-of type="text/plain"/>
    <icon name="divscope"/>
    <glob pattern="*.divscope"/>
    <magic priority="60">
      <match type="string" offset="0" value='{"format":"divscope-workspace"'/>
    </magic>
  </mime-type>
</mime-info>
