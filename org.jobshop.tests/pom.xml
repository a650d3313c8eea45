<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jobshop</groupId>
    <artifactId>jobshop</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.jobshop.tests</artifactId>
  <description>Every test, in packages that mirror the code.</description>

  <dependencies>
    <dependency>
      <groupId>org.jobshop</groupId>
      <artifactId>org.jobshop.cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jobshop</groupId>
      <artifactId>org.jobshop.product</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <excludes>
            <!-- WorkbenchIT runs these inside Eclipse. -->
            <exclude>**/*UiTest.java</exclude>
            <exclude>**/*$*</exclude>
          </excludes>
          <!-- EMF looks for Eclipse's runtime. The command line has none, so its tests have none either. -->
          <classpathDependencyExcludes>
            <exclude>org.eclipse.platform:org.eclipse.core.*</exclude>
            <exclude>org.eclipse.platform:org.eclipse.equinox.preferences</exclude>
            <exclude>org.eclipse.platform:org.eclipse.equinox.registry</exclude>
          </classpathDependencyExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- As for the unit tests. The workbench runs in a process of its own. -->
          <classpathDependencyExcludes>
            <exclude>org.eclipse.platform:org.eclipse.core.*</exclude>
            <exclude>org.eclipse.platform:org.eclipse.equinox.preferences</exclude>
            <exclude>org.eclipse.platform:org.eclipse.equinox.registry</exclude>
          </classpathDependencyExcludes>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
