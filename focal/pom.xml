<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bell8</groupId>
    <artifactId>bell8</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bell8-focal</artifactId>
  <description>FOCAL-8 on DEC's three-word floating point</description>

  <dependencies>
    <dependency>
      <groupId>bell8</groupId>
      <artifactId>bell8-emulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bell8</groupId>
      <artifactId>bell8-pal8-src</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
