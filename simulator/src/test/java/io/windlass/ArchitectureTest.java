package io.windlass;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.windlass.feed.Pacer;
import io.windlass.input.InputException;
import io.windlass.output.CsvWriter;
import io.windlass.settlement.service.ResultFolder;
import io.windlass.testing.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Timer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who may use whom. A class belongs to the module that holds its source, so new packages need no entry here. */
class ArchitectureTest {
    private static final int MOST_CLASSES_IN_A_PACKAGE = 20;
    private static final Path ROOT = SharedData.projectRoot();
    private static final DescribedPredicate<JavaClass> CORE = inModule("core");
    private static final DescribedPredicate<JavaClass> FEED = inModule("forecast-feed");
    private static final DescribedPredicate<JavaClass> DISPATCHER = inModule("dispatcher");
    private static final DescribedPredicate<JavaClass> IMPORTERS = inModule("importers");
    private static final DescribedPredicate<JavaClass> SIMULATOR = inModule("simulator");
    private static final DescribedPredicate<JavaClass> SETTLEMENT = resideInAPackage("io.windlass.settlement..");
    private static final DescribedPredicate<JavaClass> ENTRANCES =
            resideInAnyPackage("io.windlass.cli..", "io.windlass.api");

    /** The pacer and the result folder are what a runner puts around a state machine. */
    private static final DescribedPredicate<JavaClass> STATE_MACHINES = resideInAnyPackage(
                    "io.windlass.service..",
                    "io.windlass.feed..",
                    "io.windlass.dispatch..",
                    "io.windlass.model..",
                    "io.windlass.settlement..")
            .and(not(belongToAnyOf(Pacer.class, ResultFolder.class)));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPackages("io.windlass")
            .that(CORE.or(FEED).or(DISPATCHER).or(IMPORTERS).or(SIMULATOR));

    @Test
    void feedDispatcherAndImportersUseOnlyCoreAndOnlyTheSimulatorUsesThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy(CORE)
                .layer("feed")
                .definedBy(FEED)
                .layer("dispatcher")
                .definedBy(DISPATCHER)
                .layer("importers")
                .definedBy(IMPORTERS)
                .layer("simulator")
                .definedBy(SIMULATOR)
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("feed")
                .mayOnlyAccessLayers("core")
                .whereLayer("importers")
                .mayOnlyAccessLayers("core")
                .whereLayer("dispatcher")
                .mayOnlyAccessLayers("core")
                .check(PRODUCT);
    }

    @Test
    void settlementUsesOnlyCore() {
        noClasses()
                .that(SETTLEMENT)
                .should()
                .dependOnClassesThat(FEED.or(DISPATCHER).or(IMPORTERS).or(SIMULATOR.and(not(SETTLEMENT))))
                .because("it checks the dispatcher's work without sharing its code")
                .check(PRODUCT);
    }

    @Test
    void theModelKnowsNoSolverAndNoSolverKnowsTheDispatcher() {
        noClasses()
                .that(resideInAPackage("io.windlass.model.."))
                .should()
                .dependOnClassesThat(resideInAnyPackage("io.windlass.solver..", "io.windlass.dispatch.."))
                .because("the certificate must not share a solver's mistakes")
                .check(PRODUCT);
        noClasses()
                .that(resideInAPackage("io.windlass.solver.."))
                .should()
                .dependOnClassesThat(resideInAPackage("io.windlass.dispatch.."))
                .check(PRODUCT);
    }

    @Test
    void stateMachinesKnowNoLog() {
        noClasses()
                .that(STATE_MACHINES.or(FEED).or(DISPATCHER).or(SETTLEMENT))
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("org.apache.kafka..", "kafka..", "io.windlass.log..", "io.micrometer.."))
                .check(PRODUCT);
    }

    @Test
    void stateMachinesHaveNoClockOrThread() {
        Set<String> clocks = Set.of("now", "nanoTime", "currentTimeMillis", "systemDefault", "random", "randomUUID");
        DescribedPredicate<JavaMethodCall> readsTheOutsideWorld = describe(
                "read a clock or an unseeded random number",
                call -> call.getTargetOwner().getPackageName().startsWith("java.") && clocks.contains(call.getName()));
        noClasses()
                .that(STATE_MACHINES)
                .should()
                .callMethodWhere(readsTheOutsideWorld)
                .orShould()
                .dependOnClassesThat(belongToAnyOf(
                        Clock.class,
                        Timer.class,
                        Thread.class,
                        Executors.class,
                        ExecutorService.class,
                        CompletableFuture.class,
                        ThreadLocalRandom.class))
                .because("the same events must give the same results, whatever their timing")
                .check(PRODUCT);
    }

    @Test
    void commandsAndTheApiOnlyCallUseCases() {
        noClasses()
                .that(ENTRANCES)
                .should()
                .dependOnClassesThat(FEED.or(DISPATCHER)
                        .or(resideInAnyPackage(
                                "io.windlass.grid..",
                                "io.windlass.matpower..",
                                "io.windlass.event..",
                                "org.apache..",
                                "com.fasterxml.."))
                        .or(belongToAnyOf(Files.class, CsvWriter.class))
                        .and(not(belongToAnyOf(Pacer.class))))
                .because("whatever they did themselves, the other of the two would lack")
                .check(PRODUCT);
        noClasses()
                .that(ENTRANCES.and(not(resideInAPackage("io.windlass.cli.option"))))
                .should()
                .callConstructorWhere(
                        describe("refuse input", call -> call.getTargetOwner().isEquivalentTo(InputException.class)))
                .because("input is checked by a use case, or by the option that takes it")
                .check(PRODUCT);
    }

    @Test
    void useCasesKnowNeitherTheCommandsNorTheApi() {
        noClasses()
                .that(not(ENTRANCES))
                .should()
                .dependOnClassesThat(ENTRANCES.or(resideInAnyPackage("picocli..", "me.tongfei..")))
                .check(PRODUCT);
    }

    /** Deprecated parts of the Java API cannot move, and only hand on to their successors. */
    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("io.windlass.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(annotatedWith(Deprecated.class), DescribedPredicate.alwaysTrue())
                .check(PRODUCT);
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(classesBy(JavaClass::getPackageName).keySet())
                .filteredOn(name -> Stream.of("core", "forecast-feed", "dispatcher", "importers", "simulator")
                        .noneMatch(module -> hasSource(module, name + ".package-info")))
                .as("packages without a package-info")
                .isEmpty();
    }

    @Test
    void packagesStaySmall() {
        assertThat(classesBy(JavaClass::getPackageName).entrySet())
                .filteredOn(entry -> entry.getValue().size() > MOST_CLASSES_IN_A_PACKAGE)
                .extracting(Map.Entry::getKey)
                .as("packages of more than %d classes", MOST_CLASSES_IN_A_PACKAGE)
                .isEmpty();
    }

    @Test
    void aClassNameHasOneMeaning() {
        assertThat(classesBy(JavaClass::getSimpleName).values())
                .filteredOn(namesakes -> namesakes.size() > 1)
                .isEmpty();
    }

    private static Map<String, List<String>> classesBy(Function<JavaClass, String> key) {
        return PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                .collect(Collectors.groupingBy(key, Collectors.mapping(JavaClass::getName, Collectors.toList())));
    }

    private static DescribedPredicate<JavaClass> inModule(String module) {
        Map<String, Boolean> known = new HashMap<>();
        return describe("are in " + module, type -> {
            String outermost = type.getBaseComponentType().getName().split("\\$", 2)[0];
            return outermost.startsWith("io.windlass.")
                    && known.computeIfAbsent(outermost, name -> hasSource(module, name));
        });
    }

    private static boolean hasSource(String module, String className) {
        return Files.exists(ROOT.resolve(module + "/src/main/java/" + className.replace('.', '/') + ".java"));
    }
}
