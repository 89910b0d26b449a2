<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.deskmates</groupId>
    <artifactId>deskmates</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>benchmarks</artifactId>
  <description>Measures the methods, and tests the three phases together.</description>

  <dependencies>
    <dependency>
      <groupId>org.deskmates</groupId>
      <artifactId>deskmates-fixtures</artifactId>
    </dependency>
    <dependency>
      <groupId>org.deskmates</groupId>
      <artifactId>matching-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.deskmates</groupId>
      <artifactId>placement-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.deskmates</groupId>
      <artifactId>orientation-service</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
