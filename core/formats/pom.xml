<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.quoin</groupId>
    <artifactId>quoin-core</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>dev.quoin.formats</artifactId>
  <name>Quoin formats</name>
  <dependencies>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-autolink</artifactId>
    </dependency>
    <!-- It is not a bundle, so bnd.bnd copies it into this one. -->
    <dependency>
      <groupId>com.github.albfernandez</groupId>
      <artifactId>juniversalchardet</artifactId>
      <version>2.5.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.plugin.paragraph</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
