<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wardrop</groupId>
    <artifactId>wardrop</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>solvers</artifactId>
  <name>Wardrop solvers</name>
  <description>Routing, algorithms, judges, routes and gradients.</description>

  <dependencies>
    <dependency>
      <groupId>org.wardrop</groupId>
      <artifactId>formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- The vector kernel compiles apart: JDK 17 always warns about an incubating module, and the rest
               of the source must stay free of warnings. The class is loaded by name. -->
          <execution>
            <id>vector-kernel</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/vector/java</root>
              </compileSourceRoots>
              <failOnWarning>false</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-Xlint:all,-processing,-options,-path</arg>
                <arg>${vector.checks}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The Javadoc of the promised types. -Dfast leaves it out. -->
    <profile>
      <id>documentation</id>
      <activation><property><name>!fast</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.3</version>
            <configuration>
              <sourcepath>src/main/java:../model/src/main/java:../formats/src/main/java</sourcepath>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
              <notimestamp>true</notimestamp>
              <detectOfflineLinks>false</detectOfflineLinks>
              <sourceFileIncludes>
                <include>**/Wardrop.java</include><include>**/Tntp.java</include><include>**/City.java</include>
                <include>**/Problem.java</include><include>**/Network.java</include><include>**/Demand.java</include>
                <include>**/CostFactors.java</include><include>**/Objective.java</include><include>**/InputException.java</include>
                <include>**/Settings.java</include><include>**/Checkpoints.java</include><include>**/Result.java</include>
                <include>**/Checkpoint.java</include><include>**/Stop.java</include>
                <include>**/BatchException.java</include><include>**/Judge.java</include>
                <include>**/Score.java</include><include>**/Feasibility.java</include><include>**/Skims.java</include>
                <include>**/TravelClass.java</include><include>**/DelayFunction.java</include><include>**/Audit.java</include>
                <include>**/SelectLink.java</include><include>**/SavedState.java</include><include>**/Algorithm.java</include>
                <include>**/Iterate.java</include><include>**/Context.java</include><include>**/Parameter.java</include>
                <include>**/LinkCosts.java</include><include>**/Adjacency.java</include><include>**/Oracle.java</include>
                <include>**/Metric.java</include><include>**/OriginFlows.java</include><include>**/PathTree.java</include>
                <include>**/OriginIterate.java</include><include>**/LineSearch.java</include><include>**/Sampler.java</include>
                <include>**/RouteFlows.java</include><include>**/Route.java</include><include>**/TurnFlow.java</include>
                <include>**/Totals.java</include><include>**/Gradient.java</include>
                <include>**/Weights.java</include><include>**/Appraisal.java</include>
                <include>**/DemandModel.java</include><include>**/DemandFunction.java</include>
              </sourceFileIncludes>
            </configuration>
            <executions><execution><goals><goal>jar</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
