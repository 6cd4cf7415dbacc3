package presetatlas.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import presetatlas.blend.Generator;
import presetatlas.blend.GuidedGenerator;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.space.Scaling;
import presetatlas.study.user.Affordance.PadAffordance;
import presetatlas.study.user.Affordance.SliderAffordance;
import presetatlas.study.user.SimulatedUser;
import presetatlas.testing.Samples;

/** No interface or generator can see the goal or anything fitted on it. Each check also catches a leak made on purpose. */
class HeldOutGoalTest {
    private static final Library REST = Samples.randomLibrary(Samples.MIXED, 11, 1);
    private static final Preset GOAL = Samples.randomPreset(Samples.MIXED, "Goal", new Random(7));
    private static final Metric METRIC = (a, b) -> Metric.L1.distance(a, b);

    /** The goal and a duplicate of it follow the rest. */
    private static Task task(Preset goal, boolean goalInPca) {
        Library library = REST.plus(goal).plus(goal.named("Copy"));
        return Task.of(library, REST.size(), METRIC, false, Scaling.WEIGHTED, goalInPca);
    }

    @Test
    void nothingHandedToAnInterfaceLeadsToTheGoal() throws IllegalAccessException {
        for (InterfaceType type : InterfaceType.ALL) {
            assertThat(leaks(handed(task(GOAL, false), type))).as(type.id()).isEmpty();
            assertThat(leaks(handed(task(GOAL, true), type))).as(type.id()).isNotEmpty();
        }
    }

    @Test
    void nothingHandedToAGeneratorLeadsToTheGoal() throws IllegalAccessException {
        List<Object> handed = new ArrayList<>();
        Generator spy = request -> {
            handed.add(request);
            return GuidedGenerator.standard().propose(request);
        };
        Task task = task(GOAL, false);
        task.attempt(InterfaceType.blend("spy", "", values -> spy, List.of(), true, ""), UserModel.of(0.3), 1, Map.of())
                .run(5, () -> {});
        assertThat(handed).hasSize(5);
        assertThat(leaks(handed)).isEmpty();
        Supplier<Task> closure = () -> task;
        assertThat(leaks(List.of(closure))).contains(task, METRIC, GOAL);
    }

    @Test
    void whatIsOfferedDoesNotChangeWithTheGoal() {
        Preset other = GOAL.with("attack", GOAL.value("attack") + 0.01).named("Other");
        assertThat(task(other, false).nearest()).isEqualTo(task(GOAL, false).nearest());
        for (InterfaceType type : InterfaceType.ALL) {
            List<Preset> offered = offered(task(GOAL, false), type);
            assertThat(offered).as(type.id()).isEqualTo(offered(task(other, false), type));
            if (type.id().startsWith("macros") || type.id().equals("workflow")) {
                assertThat(offered(task(GOAL, true), type)).isNotEqualTo(offered(task(other, true), type));
            }
        }
    }

    @Test
    void whatIsOfferedDoesNotChangeWithTheMetric() {
        Metric other = (a, b) -> Math.sqrt(Metric.L1.distance(a, b));
        Task slow = Task.of(REST.plus(GOAL), REST.size(), other, true, Scaling.WEIGHTED, false);
        for (String id : List.of("blend-classic", "blend-guided")) {
            assertThat(offered(slow, InterfaceType.named(id)))
                    .isEqualTo(offered(task(GOAL, false), InterfaceType.named(id)));
        }
    }

    /** The setup of a short run, and the first panel made from it. */
    private static List<Object> handed(Task task, InterfaceType type) {
        List<Object> handed = new ArrayList<>();
        Function<Setup, Panel> spy = setup -> {
            Panel panel = type.opener().apply(setup);
            handed.addAll(List.of(setup, panel, setup.pca(), setup.splitMacros()));
            return panel;
        };
        task.attempt(
                        new InterfaceType("spy", "", spy, type.hyperparameters(), true, true, ""),
                        UserModel.of(0.3),
                        1,
                        Map.of())
                .run(3, () -> {});
        return handed;
    }

    /** The sounds met in thirty moves that take no notice of the goal. */
    private static List<Preset> offered(Task task, InterfaceType type) {
        Panel panel = (Panel) handed(task, type).get(1);
        List<Preset> offered = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            PanelControl control =
                    (PanelControl) panel.controls().get(i % panel.controls().size());
            if (control.affordance() instanceof PadAffordance surface) {
                offered.addAll(List.of(surface.pad().b(), surface.pad().c()));
                panel = control.move().apply(new Point(0.2, 0));
            } else {
                panel = control.move().apply(new Point(control.affordance() instanceof SliderAffordance ? 0.5 : 1, 0));
            }
            offered.add(panel.current());
        }
        return offered;
    }

    /** Whatever can be reached from {@code roots}, through private fields and closures too, and tells of the goal. */
    private static List<Object> leaks(List<Object> roots) throws IllegalAccessException {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> queue = new ArrayList<>(roots);
        while (!queue.isEmpty()) {
            Object next = queue.remove(queue.size() - 1);
            if (next != null && seen.add(next)) {
                queue.addAll(heldBy(next));
            }
        }
        return seen.stream()
                .filter(each -> each instanceof Metric
                        || each instanceof Task
                        || each instanceof SimulatedUser
                        || (each instanceof Preset preset && preset.sameValues(GOAL))
                        || (each instanceof double[] values && Arrays.equals(values, GOAL.toArray())))
                .toList();
    }

    private static Collection<?> heldBy(Object object) throws IllegalAccessException {
        if (object instanceof Collection<?> items) {
            return items;
        }
        if (object instanceof Object[] items) {
            return Arrays.asList(items);
        }
        if (object instanceof Map<?, ?> map) {
            return List.of(map.keySet(), map.values());
        }
        if (object instanceof Optional<?> optional) {
            return optional.stream().toList();
        }
        List<Object> held = new ArrayList<>();
        Class<?> type = object.getClass();
        if (type.getModule().isNamed() && !type.isArray()) {
            // The JDK's fields are closed to the walk, so only classes that hold no object of ours may end it.
            assertThat(object).isInstanceOfAny(String.class, Number.class, Enum.class, Random.class, BitSet.class);
        }
        for (; !type.getModule().isNamed(); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
                    field.setAccessible(true);
                    held.add(field.get(object));
                }
            }
        }
        return held;
    }
}
