<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.deskmates</groupId>
    <artifactId>deskmates</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>orientation-service</artifactId>
  <description>Phase 4: who takes which seat.</description>

  <dependencies>
    <dependency>
      <groupId>org.deskmates</groupId>
      <artifactId>deskmates-messaging</artifactId>
    </dependency>
    <dependency>
      <groupId>org.deskmates</groupId>
      <artifactId>deskmates-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
