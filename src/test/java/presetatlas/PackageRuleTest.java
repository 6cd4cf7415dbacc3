package presetatlas;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceRule;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import presetatlas.format.Builtins;
import presetatlas.format.json.LibraryJson;
import presetatlas.preset.Preset;

/** Holds the layout in docs/architecture.md: each package uses only the rows above its own. */
class PackageRuleTest {
    private static final List<Set<String>> ROWS = List.of(
            Set.of("math"),
            Set.of("preset", "progress"),
            Set.of("format", "synth", "space", "image"),
            Set.of("host"),
            Set.of("catalog"),
            Set.of("timbre", "link"),
            Set.of("blend", "perform"),
            Set.of("study"),
            Set.of("workbench", "report"),
            Set.of("ui"),
            Set.of("bench"),
            Set.of("cli"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Preset.class.getProtectionDomain().getCodeSource().getLocation());

    /**
     * Each of these holds a released class that its sub-packages use, and another that lists them, so it counts as one
     * with them.
     */
    private static final List<String> RELEASED_WHOLES = List.of("format", "report", "ui.perform");

    @Test
    void packagesUseOnlyRowsAboveTheirOwn() {
        List<String> breaches = CLASSES.stream()
                .flatMap(from -> usedBy(from)
                        .filter(to -> to.getPackageName().startsWith("presetatlas."))
                        .filter(to -> !subject(to).equals(subject(from)) && row(to) >= row(from))
                        .map(to -> from.getName() + " uses " + to.getName()))
                .toList();
        assertThat(breaches).isEmpty();
    }

    /** A deprecated forward keeps a released name in its old package, so it alone may point back at a sub-package. */
    @Test
    void noPackagesOrSubPackagesFormACircle() {
        SliceRule rule = SlicesRuleDefinition.slices()
                .matching("presetatlas.(**)")
                .should()
                .beFreeOfCycles();
        for (String whole : RELEASED_WHOLES) {
            DescribedPredicate<JavaClass> inside = JavaClass.Predicates.resideInAPackage("presetatlas." + whole + "..");
            rule = rule.ignoreDependency(inside, inside);
        }
        rule.ignoreDependency(
                        DescribedPredicate.describe("a forward", PackageRuleTest::isForward),
                        DescribedPredicate.alwaysTrue())
                .check(CLASSES);
    }

    private static boolean isForward(JavaClass type) {
        return type.isAnnotatedWith(Deprecated.class)
                || type.getEnclosingClass().filter(PackageRuleTest::isForward).isPresent();
    }

    @Test
    void theLibraryFormatKnowsTheBuiltInSchemasButNotTheLibrariesThatAreStoredInIt() {
        assertThat(usedBy(CLASSES.get(Builtins.class))).contains(CLASSES.get(LibraryJson.class));
        assertThat(CLASSES.stream()
                        .filter(c -> c.getPackageName().matches("presetatlas\\.format\\.(json|internal)"))
                        .flatMap(PackageRuleTest::usedBy))
                .doesNotContain(CLASSES.get(Builtins.class));
    }

    @Test
    void presetsDependOnNoLibrary() {
        assertThat(CLASSES.stream()
                        .filter(c -> subject(c).equals("preset"))
                        .flatMap(PackageRuleTest::usedBy)
                        .map(JavaClass::getPackageName))
                .isNotEmpty()
                .allMatch(name -> name.matches("(java|org\\.jspecify|org\\.apiguardian|presetatlas)\\..*"));
    }

    @Test
    void onlyTheWindowAndItsBenchmarkUseSwing() {
        assertThat(CLASSES.stream()
                        .filter(c ->
                                usedBy(c).anyMatch(to -> to.getPackageName().startsWith("javax.swing"))))
                .allMatch(c -> Set.of("ui", "bench").contains(subject(c)));
    }

    @Test
    void onlyReleasedClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(c -> c.isTopLevelClass() && !c.getSimpleName().equals("package-info"))
                        .collect(Collectors.groupingBy(JavaClass::getSimpleName))
                        .values()
                        .stream()
                        .filter(namesakes -> namesakes.size() > 1)
                        .flatMap(List::stream))
                .allMatch(c -> c.getModifiers().contains(JavaModifier.PUBLIC) && !c.isAnnotatedWith(API.class));
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .allMatch(p -> p.isAnnotatedWith(NullMarked.class));
    }

    private static Stream<JavaClass> usedBy(JavaClass from) {
        return from.getDirectDependenciesFromSelf().stream()
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                .filter(to -> !to.isPrimitive());
    }

    private static String subject(JavaClass type) {
        return type.getPackageName().split("\\.")[1];
    }

    private static int row(JavaClass type) {
        return IntStream.range(0, ROWS.size())
                .filter(i -> ROWS.get(i).contains(subject(type)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getName() + " is in no row"));
    }
}
