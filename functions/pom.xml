<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coinledger</groupId>
    <artifactId>coin-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>coin-functions</artifactId>
  <description>The Lambda handlers, and the package that is deployed.</description>

  <dependencies>
    <dependency>
      <groupId>org.coinledger</groupId>
      <artifactId>coin-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.coinledger</groupId>
      <artifactId>coin-discord</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.coinledger</groupId>
      <artifactId>coin-aws</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.amazonaws</groupId>
      <artifactId>aws-lambda-java-core</artifactId>
      <version>1.4.0</version>
    </dependency>
    <dependency>
      <groupId>com.amazonaws</groupId>
      <artifactId>aws-lambda-java-events</artifactId>
      <version>3.16.1</version>
    </dependency>
    <dependency>
      <groupId>org.crac</groupId>
      <artifactId>crac</artifactId>
      <version>1.5.0</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.6.8</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <id>lambda-package</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <skip>${lambda.skip}</skip>
              <outputFile>${project.build.directory}/coin-lambda.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- Drops each class that no handler reaches, and keeps the package under 20 MB. -->
              <minimizeJar>true</minimizeJar>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/native-image/**</exclude>
                    <exclude>META-INF/proguard/**</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <!-- Lambda unpacks the jar, so it never sees these. -->
                    <exclude>META-INF/versions/**</exclude>
                    <!-- These name classes that are dropped. -->
                    <exclude>META-INF/services/*.SdkWarmUpProvider</exclude>
                    <exclude>META-INF/services/jakarta.servlet.*</exclude>
                  </excludes>
                </filter>
                <!-- Classes of these libraries are loaded by name, so they stay whole. -->
                <filter>
                  <artifact>com.fasterxml.jackson.core:*</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <filter>
                  <artifact>com.github.ben-manes.caffeine:*</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <filter>
                  <artifact>org.apache.commons:commons-pool2</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <filter>
                  <artifact>org.crac:*</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <filter>
                  <artifact>com.amazonaws:aws-lambda-java-core</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <filter>
                  <artifact>joda-time:*</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <filter>
                  <artifact>org.eclipse.angus:*</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <filter>
                  <artifact>jakarta.*:*</artifact>
                  <includes><include>**</include></includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <!-- Libraries use the same names for their licences. Every text is kept. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.md</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.md</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/FastDoubleParser-LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/FastDoubleParser-ThirdParty-LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/Schubfach-LICENSE</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
