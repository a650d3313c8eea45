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

  <properties>
    <!-- These need the profile dist. -->
    <tests.left.out>org/jobshop/product/*IT.java</tests.left.out>
    <!-- ./run-tests sets it for a named class, so that a misspelt name fails. -->
    <tests.must.match>false</tests.must.match>
    <!-- Test classes that run at a time, each in a JVM of its own. -->
    <forkCount>2</forkCount>
    <!-- ./run-tests sets the option for huge pages, where the system has it. -->
    <tests.pages></tests.pages>
    <tests.compiler></tests.compiler>
    <!-- As the launcher runs Java. With its defaults, compiling takes as long as the tests. -->
    <argLine>@../scripts/jvm.options -XX:+UseSerialGC -Xms768m -Xmn384m ${tests.pages} ${tests.compiler}</argLine>
  </properties>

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
    <!-- Only for the axe.min.js in it. -->
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>selenium</artifactId>
      <version>4.11.1</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <failIfNoSpecifiedTests>${tests.must.match}</failIfNoSpecifiedTests>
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
          <excludes>
            <exclude>${tests.left.out}</exclude>
            <exclude>**/*UiTest.java</exclude>
            <exclude>**/*$*</exclude>
          </excludes>
          <systemPropertyVariables>
            <jobshop.version>${project.version}</jobshop.version>
            <jobshop.swt>${swt.platform}</jobshop.swt>
          </systemPropertyVariables>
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

  <profiles>
    <!-- The unit tests join the others in one queue, so that no fork waits for a phase to end, or warms up twice. -->
    <profile>
      <id>one-queue</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <skip>true</skip>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <includes>
                <include>**/*IT.java</include>
                <include>**/*Test.java</include>
              </includes>
              <!-- The long classes that start Eclipse then come early, and short ones fill the end. -->
              <runOrder>reversealphabetical</runOrder>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>dist</id>
      <properties>
        <tests.left.out>none</tests.left.out>
        <other.xtext>2.38.0</other.xtext>
      </properties>
      <build>
        <plugins>
          <!-- Another Xtext, for the Eclipse into which UpdateSiteIT installs the plug-in. -->
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <configuration>
              <silent>true</silent>
              <stripVersion>true</stripVersion>
            </configuration>
            <executions>
              <execution>
                <id>other-xtext</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/other-xtext/bundles</outputDirectory>
                  <artifactItems>
                    <artifactItem><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext</artifactId><version>${other.xtext}</version></artifactItem>
                    <artifactItem><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.util</artifactId><version>${other.xtext}</version></artifactItem>
                    <artifactItem><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xbase.lib</artifactId><version>${other.xtext}</version></artifactItem>
                    <artifactItem><groupId>org.eclipse.xtend</groupId><artifactId>org.eclipse.xtend.lib</artifactId><version>${other.xtext}</version></artifactItem>
                    <artifactItem><groupId>org.eclipse.xtend</groupId><artifactId>org.eclipse.xtend.lib.macro</artifactId><version>${other.xtext}</version></artifactItem>
                    <artifactItem><groupId>com.google.guava</groupId><artifactId>guava</artifactId><version>33.4.0-jre</version></artifactItem>
                    <artifactItem><groupId>com.google.guava</groupId><artifactId>failureaccess</artifactId><version>1.0.2</version></artifactItem>
                    <artifactItem><groupId>com.google.inject</groupId><artifactId>guice</artifactId><version>7.0.0</version></artifactItem>
                    <artifactItem><groupId>ch.qos.reload4j</groupId><artifactId>reload4j</artifactId><version>1.2.26</version></artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
              <execution>
                <id>other-xtext-plain-jars</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/other-xtext/plain</outputDirectory>
                  <artifactItems>
                    <artifactItem><groupId>org.antlr</groupId><artifactId>antlr-runtime</artifactId><version>3.2</version></artifactItem>
                    <artifactItem><groupId>aopalliance</groupId><artifactId>aopalliance</artifactId><version>1.0</version></artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
