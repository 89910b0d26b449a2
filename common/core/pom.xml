<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.deskmates</groupId>
    <artifactId>deskmates</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>deskmates-core</artifactId>
  <description>The model, the score and the events, free of frameworks.</description>
</project>
