package org.venule.benchmarks;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that keep the modules apart, and results the same under every kernel and JVM. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("org.venule");

    /** The functions of {@link Math} whose specification allows more than one result. */
    private static final Set<String> JVM_DEPENDENT = Set.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp", "expm1", "log",
            "log10", "log1p", "pow", "cbrt", "hypot", "random");

    /** The classes that may use them, with the reason why no result depends on the last bit. */
    private static final Map<String, String> MAY_BE_INEXACT = Map.of(
            "org.venule.phy.ieee80211p.radio.Decider",
            "its logarithm feeds bounds with a wide margin, and the exact model decides within");

    private static final String MUTABLE_TYPES = "java\\.util\\.concurrent\\.atomic\\..*"
            + "|java\\.util\\..*(ArrayList|LinkedList|Deque|Queue"
            + "|HashMap|HashSet|TreeMap|TreeSet|EnumMap|Random|BitSet)"
            + "|java\\.lang\\.(StringBuilder|ThreadLocal)";

    @Test
    void modulesUseOnlyThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("core")
                .definedBy("org.venule.core..")
                .layer("phy")
                .definedBy("org.venule.phy..")
                .layer("models")
                .definedBy("org.venule.models..")
                .layer("mobility")
                .definedBy("org.venule.mobility..")
                .layer("strategies")
                .definedBy("org.venule.strategies..")
                .layer("scenarios")
                .definedBy("org.venule.scenarios..")
                .layer("benchmarks")
                .definedBy("org.venule.benchmarks..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("phy")
                .mayOnlyAccessLayers("core")
                .whereLayer("models")
                .mayOnlyAccessLayers("core", "phy")
                .whereLayer("mobility")
                .mayOnlyAccessLayers("core")
                .whereLayer("strategies")
                .mayOnlyAccessLayers("core", "phy")
                .whereLayer("benchmarks")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void noClassNameOccursTwice() {
        assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "language, core",
        "bundled, core mobility language",
        "config, core phy models mobility language bundled",
        "run, core phy models mobility strategies language bundled config",
        "codecs, core mobility",
        "coupling, core phy models mobility strategies language bundled config run codecs",
        "tools, core phy models mobility strategies language bundled config run"
    })
    void scenariosModulesUseOnlyThoseBelowThem(String module, String below) {
        String own = "org.venule.scenarios." + module + "..";
        String[] allowed = Stream.of(below.split(" "))
                .flatMap(name -> Stream.of("org.venule." + name + "..", "org.venule.scenarios." + name + ".."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("org.venule..")
                        .or(resideInAPackage(own))
                        .or(resideInAnyPackage(allowed)))
                .check(PRODUCT);
    }

    @Test
    void onlyCommandsKnowPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.venule.scenarios.cli..", "org.venule.benchmarks..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
    }

    @Test
    void noModuleIsTooLargeToRead() throws IOException {
        Map<String, Integer> lines = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Path.of(".."))) {
            for (Path file : files.filter(each -> each.toString().matches(".*/src/main/.*\\.java"))
                    .toList()) {
                lines.merge(
                        file.toString().split("/src/main/")[0],
                        Files.readAllLines(file).size(),
                        Integer::sum);
            }
        }
        assertThat(lines)
                .containsKey("../scenarios/run")
                .allSatisfy((module, count) -> assertThat(count).as(module).isLessThanOrEqualTo(9000));
    }

    @Test
    void noPackageHasOverThirtyFiles() {
        Map<String, Long> files = PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        // One more is the package-info.
        assertThat(files)
                .isNotEmpty()
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThan(30));
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.venule.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void stableTypesShowNoInternalType() throws IOException {
        StableTypes stable = new StableTypes();
        classes()
                .that(stable)
                .should(new ArchCondition<>("show only stable types and the JDK's") {
                    @Override
                    public void check(JavaClass type, ConditionEvents events) {
                        typesShownBy(type)
                                .flatMap(shown -> shown.getAllInvolvedRawTypes().stream())
                                .filter(shown -> !shown.isPrimitive()
                                        && !shown.getName().startsWith("java.")
                                        && !stable.test(shown))
                                .forEach(shown -> events.add(SimpleConditionEvent.violated(
                                        type, type.getName() + " shows " + shown.getName())));
                    }
                })
                .check(PRODUCT);
    }

    /** The supertypes, and all types in the public and protected signatures. */
    private static Stream<JavaType> typesShownBy(JavaClass type) {
        List<JavaType> shown = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(shown::add);
        shown.addAll(type.getTypeParameters());
        for (JavaMember member : type.getMembers()) {
            if (Collections.disjoint(member.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED))) {
                continue;
            }
            shown.addAll(member.getAllInvolvedRawTypes());
            if (member instanceof JavaCodeUnit code) {
                shown.addAll(code.getExceptionTypes());
            }
        }
        return shown.stream();
    }

    @Test
    void staticFieldsAreConstants() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .andShould()
                .notHaveRawType(DescribedPredicate.describe(
                        "mutable", (JavaClass type) -> type.getName().matches(MUTABLE_TYPES)))
                .check(PRODUCT);
    }

    @Test
    void resultsUseNoFunctionThatDiffersBetweenJvms() {
        Set<String> users = PRODUCT.stream()
                .filter(type -> !type.getPackageName().startsWith("org.venule.benchmarks")
                        || type.getPackageName().endsWith(".models"))
                .filter(type -> type.getAccessesFromSelf().stream().anyMatch(ArchitectureTest::isJvmDependent))
                .map(JavaClass::getName)
                .collect(Collectors.toSet());

        assertThat(users)
                .as("classes that call Math.sin, log, pow and the like; use StrictMath or FastMath, or give a reason")
                .isSubsetOf(MAY_BE_INEXACT.keySet());
    }

    private static boolean isJvmDependent(JavaAccess<?> access) {
        return access.getTargetOwner().isEquivalentTo(Math.class) && JVM_DEPENDENT.contains(access.getName());
    }
}
