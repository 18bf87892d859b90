<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.quoin</groupId>
    <artifactId>quoin-core</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>dev.quoin.testkit</artifactId>
  <name>Quoin test kit</name>
  <properties>
    <bnd.skip>true</bnd.skip>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.quoin</groupId>
      <artifactId>dev.quoin.plugin.paragraph</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive combine.self="override"/>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
