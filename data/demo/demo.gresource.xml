<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/twinband/Twinband/demo">
    <file>tm-v7.txt</file>
    <file>tm-d700.txt</file>
    <file>th-d7.txt</file>
    <file>th-d7g.txt</file>
    <file>th-g71.txt</file>
    <file>tm-v71.txt</file>
    <file>tm-d710.txt</file>
    <file>town.txt</file>
  </gresource>
</gresources>
