<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.quoin</groupId>
    <artifactId>quoin-plugins</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>dev.quoin.plugin.emoji</artifactId>
  <name>Quoin emoji plugin</name>
  <dependencies>
    <dependency>
      <groupId>net.fellbaum</groupId>
      <artifactId>jemoji</artifactId>
      <version>2.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <!-- jemoji needs Jackson 3 and over a second to load, so its names are picked out here and not on a keystroke. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>src/build/WriteNames.java</argument>
                <argument>${project.build.outputDirectory}/dev/quoin/plugin/emoji/names.txt</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
