<?xml version="1.0"?>
<cart>
  <owner>a</owner>
  <limit>3</limit>
  <items>
    <item id="1"/>
    <item id="2"/>
    <item id="3"/>
  </items>
</cart>
