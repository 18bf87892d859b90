<?xml version="1.0" encoding="UTF-8"?>
<!-- quoin-embed: the launcher without its command line, and a converter-only distribution as one resource. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>embed</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>target/engine.zip</source>
      <outputDirectory>dev/quoin/embed</outputDirectory>
    </file>
    <file>
      <source>../LICENSE</source>
      <outputDirectory>META-INF</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>target/classes</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>dev/quoin/embed/**</include>
        <include>dev/quoin/launcher/**</include>
        <include>META-INF/services/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
