package dev.soapfilm.api;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Writes down all of a type that a program compiled against it may rely on. */
public final class Signatures {
    private Signatures() {}

    /** Prints the signatures of the named types and of the public ones inside them; run on a release, it makes that release's fixture. */
    public static void main(String[] typeNames) throws ClassNotFoundException {
        for (String name : typeNames) {
            withNested(Class.forName(name)).flatMap(type -> of(type).stream()).forEach(System.out::println);
        }
    }

    private static Stream<Class<?>> withNested(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.of(type.getDeclaredClasses())
                        .filter(nested -> Modifier.isPublic(nested.getModifiers()))
                        .sorted(Comparator.comparing(Class::getName))
                        .flatMap(Signatures::withNested));
    }

    /** Each line starts with the type's name. */
    static List<String> of(Class<?> type) {
        List<String> lines = new ArrayList<>();
        lines.add("is " + type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(parent -> lines.add("extends " + parent.getTypeName()));
        Stream.of(type.getConstructors()).forEach(constructor -> lines.add("has " + constructor.toGenericString()));
        Stream.of(type.getMethods())
                .filter(method ->
                        method.getDeclaringClass().getName().startsWith("dev.soapfilm") && !method.isSynthetic())
                .forEach(method -> lines.add("has " + method.toGenericString()));
        Stream.of(type.getFields()).forEach(field -> lines.add("has " + field.toGenericString() + constant(field)));
        // Adding to any of these four lists breaks a switch, a pattern or an implementation.
        if (type.isSealed() && !type.isEnum()) {
            lines.add("permits "
                    + Stream.of(type.getPermittedSubclasses())
                            .map(Class::getName)
                            .sorted()
                            .toList());
        }
        if (type.isEnum()) {
            lines.add("constants " + Arrays.toString(type.getEnumConstants()));
        } else if (type.isRecord()) {
            lines.add("components " + Arrays.toString(type.getRecordComponents()));
        } else if (type.isInterface()) {
            lines.add("abstract "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(method -> method.getName() + Arrays.toString(method.getParameterTypes()))
                            .sorted()
                            .toList());
        }
        return lines.stream().map(line -> type.getName() + " " + line).sorted().toList();
    }

    /** Numbers are compiled into their users. */
    private static String constant(java.lang.reflect.Field field) {
        try {
            return field.getType().isPrimitive() ? " = " + field.get(null) : "";
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
        }
    }
}
