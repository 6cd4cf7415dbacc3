package presetatlas.released;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.cli.Atlas;

/** What a class offers to programs, as lines of {@link Promises}. What is marked internal is not offered. */
final class ClassOffers {
    private static final Pattern USUAL_PREFIX =
            Pattern.compile("\\bpresetatlas\\.|\\bjava\\.(lang|util|util\\.function|io|nio\\.file)\\.(?=[A-Z])");
    private static final int RESTRICTING = Modifier.PROTECTED | Modifier.ABSTRACT | Modifier.FINAL;
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private ClassOffers() {}

    static List<Class<?>> offeredClasses() throws IOException, URISyntaxException {
        Path program = Path.of(
                Atlas.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (FileSystem jar = Files.isDirectory(program) ? null : FileSystems.newFileSystem(program)) {
            Path root = jar == null ? program : jar.getPath("/");
            try (Stream<Path> files = Files.walk(root.resolve("presetatlas"))) {
                return files.map(file -> root.relativize(file).toString())
                        .filter(file -> file.endsWith(".class"))
                        .<Class<?>>map(ClassOffers::load)
                        .filter(ClassOffers::isVisible)
                        .toList();
            }
        }
    }

    private static Class<?> load(String file) {
        try {
            String name = file.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", ".");
            return Class.forName(name, false, Atlas.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /** @param whole whether to list also what is inherited from Java and from libraries */
    static Stream<String> of(Class<?> type, boolean whole) {
        Stream<String> supertypes = supertypes(type)
                .filter(above -> isVisible(raw(above)) && (whole || above != Object.class))
                .map(above -> "is " + name(above));
        Stream<String> members =
                members(type).filter(member -> whole || isOwn(member)).map(ClassOffers::line);
        return Stream.of(Stream.of(kind(type)), supertypes, members).flatMap(lines -> lines);
    }

    static String name(Type type) {
        return USUAL_PREFIX.matcher(type.getTypeName()).replaceAll("");
    }

    private static String kind(Class<?> type) {
        // An enum's modifiers depend on whether its constants have bodies.
        if (type.isEnum()) {
            return "enum";
        }
        String sealed = type.isSealed() ? "sealed " : "";
        return type.isInterface() ? sealed + "interface" : sealed + words(type.getModifiers() & RESTRICTING) + "class";
    }

    private static Stream<Member> members(Class<?> type) {
        // The nearest declaration hides the others. Those that are public come first, as Java resolves them.
        Set<List<Object>> seen = new HashSet<>();
        List<Class<?>> classes = Stream.<Class<?>>iterate(type, c -> c != null, Class::getSuperclass)
                .toList();
        Stream<Method> methods = Stream.concat(
                        Stream.of(type.getMethods()), classes.stream().flatMap(c -> Stream.of(c.getDeclaredMethods())))
                .filter(method -> !method.isSynthetic())
                .filter(method -> seen.add(
                        List.of(method.getName(), List.of(method.getParameterTypes()), method.getReturnType())));
        Stream<Field> fields = Stream.concat(
                Stream.of(type.getFields()), classes.stream().flatMap(c -> Stream.of(c.getDeclaredFields())));
        return Stream.<Stream<? extends Member>>of(Stream.of(type.getDeclaredConstructors()), methods, fields)
                .<Member>flatMap(members -> members)
                .filter(member -> isVisible(member.getModifiers()) && !isInternal((AnnotatedElement) member));
    }

    /** The offers of a class that name a type which is not offered, so that no program could use them. */
    static Stream<String> leaks(Class<?> type) {
        return members(type)
                .filter(member -> named(member).anyMatch(used -> !isVisible(used)))
                .map(member -> name(type) + ": " + line(member));
    }

    private static Stream<Class<?>> named(Member member) {
        if (member instanceof Field field) {
            return named(field.getGenericType());
        }
        Stream<Type> result = member instanceof Method method ? Stream.of(method.getGenericReturnType()) : Stream.of();
        return Stream.concat(result, Stream.of(((Executable) member).getGenericParameterTypes()))
                .flatMap(ClassOffers::named);
    }

    private static Stream<Class<?>> named(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.concat(Stream.of(generic.getRawType()), Stream.of(generic.getActualTypeArguments()))
                    .flatMap(ClassOffers::named);
        }
        if (type instanceof WildcardType wildcard) {
            return Stream.concat(Stream.of(wildcard.getUpperBounds()), Stream.of(wildcard.getLowerBounds()))
                    .flatMap(ClassOffers::named);
        }
        if (type instanceof Class<?> plain) {
            return plain.isArray() ? named(plain.getComponentType()) : Stream.of(plain);
        }
        return Stream.of();
    }

    /** Whether the class, or one around it, says that it is offered or that it is not. */
    static boolean isMarked(Class<?> type) {
        return type != null && (type.isAnnotationPresent(API.class) || isMarked(type.getEnclosingClass()));
    }

    private static boolean isInternal(AnnotatedElement element) {
        API mark = element.getDeclaredAnnotation(API.class);
        return mark != null && mark.status() == API.Status.INTERNAL;
    }

    private static boolean isOwn(Member member) {
        return Modifier.isAbstract(member.getModifiers())
                || (member.getDeclaringClass().getName().startsWith("presetatlas.")
                        && !OF_EVERY_OBJECT.contains(member.getName()));
    }

    private static String line(Member member) {
        String start = words(member.getModifiers() & RESTRICTING) + words(member.getModifiers() & Modifier.STATIC);
        if (member instanceof Field field) {
            return start + field.getName() + ": " + name(field.getGenericType());
        }
        Executable code = (Executable) member;
        String parameters =
                "(" + names(Stream.of(code.getGenericParameterTypes()), ", ") + (code.isVarArgs() ? "...)" : ")");
        String checked = names(
                Stream.<Class<?>>of(code.getExceptionTypes())
                        .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown)),
                ", ");
        return start
                + (code instanceof Method method
                        ? method.getName() + parameters + ": " + name(method.getGenericReturnType())
                        : "new" + parameters)
                + bounds(code)
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String bounds(GenericDeclaration declaration) {
        return Stream.of(declaration.getTypeParameters())
                .filter(variable -> variable.getBounds()[0] != Object.class)
                .map(variable -> ", " + variable + " extends " + names(Stream.of(variable.getBounds()), " & "))
                .collect(Collectors.joining());
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .flatMap(above -> Stream.concat(Stream.of(above), supertypes(raw(above))));
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static boolean isVisible(Class<?> type) {
        return type == null
                || (isVisible(type.getModifiers()) && !isInternal(type) && isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String names(Stream<? extends Type> types, String between) {
        return types.map(ClassOffers::name).collect(Collectors.joining(between));
    }

    private static String words(int modifiers) {
        return modifiers == 0 ? "" : Modifier.toString(modifiers) + " ";
    }
}
