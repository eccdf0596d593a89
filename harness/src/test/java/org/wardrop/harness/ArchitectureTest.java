package org.wardrop.harness;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardrop.harness.compare.rounds.Stopwatch;
import org.wardrop.harness.released.Signatures;
import org.wardrop.harness.run.plan.CodeIdentity;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("org.wardrop");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.wardrop.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void eachPackageUsesOnlyWhatThePageAllows() throws IOException {
        Map<String, List<String>> allowed = new HashMap<>();
        Pattern.compile("(?m)^\\| `([\\w.]+)` \\|[^|]*\\|(.*)\\|$")
                .matcher(Files.readString(Path.of("../ARCHITECTURE.md")))
                .results()
                .forEach(row -> allowed.put(row.group(1), List.of((row.group(1) + row.group(2)).split("[ `]+"))));
        Set<String> breaches = new TreeSet<>();
        for (JavaClass type : CLASSES) {
            List<String> usable = allowed.keySet().stream()
                    .filter(name -> isIn(type, name))
                    .findFirst()
                    .map(allowed::get)
                    .orElse(List.of());
            Stream.concat(
                            Stream.of(type),
                            type.getDirectDependenciesFromSelf().stream()
                                    .map(use -> use.getTargetClass().getBaseComponentType()))
                    .filter(used -> used.getName().startsWith("org.wardrop.")
                            && !used.getName().endsWith("package-info"))
                    .filter(used -> usable.stream().noneMatch(name -> isIn(used, name)))
                    .forEach(used -> breaches.add(type.getPackageName() + " uses " + used.getName()));
        }
        assertThat(breaches).isEmpty();
    }

    private static boolean isIn(JavaClass type, String name) {
        return (type.getName() + ".").startsWith("org.wardrop." + name + ".");
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theCodeHashCoversAllThatAWorkerCanUse() {
        Set<JavaClass> reached = new HashSet<>();
        Deque<JavaClass> next = new ArrayDeque<>(List.of(CLASSES.get("org.wardrop.harness.run.local.WorkerMain")));
        while (!next.isEmpty()) {
            JavaClass type = next.pop();
            if (type.getName().startsWith("org.wardrop.") && reached.add(type)) {
                type.getDirectDependenciesFromSelf()
                        .forEach(use -> next.add(use.getTargetClass().getBaseComponentType()));
            }
        }
        assertThat(reached).anyMatch(type -> isIn(type, "harness.omx")).anyMatch(type -> isIn(type, "harness.output"));
        assertThat(reached)
                .noneMatch(type ->
                        CodeIdentity.PACKAGES_LEFT_OUT.stream().anyMatch(name -> isIn(type, "harness." + name)));
    }

    @Test
    void theStopwatchRunsOnEveryRelease() {
        List<Class<?>> allowed = new ArrayList<>(Signatures.promisedTypes());
        allowed.add(Stopwatch.class);
        assertThat(CLASSES.get(Stopwatch.class).getDirectDependenciesFromSelf())
                .map(each -> each.getTargetClass().getBaseComponentType())
                .filteredOn(type -> type.getName().startsWith("org.wardrop"))
                .isNotEmpty()
                .allMatch(type -> allowed.contains(type.reflect()));
    }
}
