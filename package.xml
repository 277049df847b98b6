<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Kinematics</name>
  <description>Play, explain, check and design mechanisms made with the Assembly workbench: motion, instant centres, screw axes, clashes and linkage synthesis.</description>
  <version>0.1.0</version>
  <date>2026-12-21</date>
  <maintainer email="">The Kinematics workbench project</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/Kinematics.svg</icon>
  <freecadmin>1.0.0</freecadmin>
  <pythonmin>3.11.0</pythonmin>
  <content>
    <workbench>
      <name>Kinematics</name>
      <classname>KinematicsWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/Kinematics.svg</icon>
      <depend type="python">numpy</depend>
      <depend type="python">scipy</depend>
      <depend type="python">matplotlib</depend>
      <tag>assembly</tag>
      <tag>kinematics</tag>
      <tag>linkage</tag>
      <tag>mechanism</tag>
    </workbench>
  </content>
</package>
