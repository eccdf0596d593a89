package org.wardrop.plugin;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.wardrop.model.InputException;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Algorithms;

/**
 * The algorithms in some jars: every public class that implements {@link Algorithm}. Jars are searched, so that a plug-in is one source
 * file with no service entry to forget.
 */
public final class PluginJars {
    private final ClassLoader loader;
    private final Map<String, Algorithm> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Algorithm> found = new ArrayList<>();
    private final List<String> unloadable = new ArrayList<>();

    private PluginJars(List<Path> jars) {
        loader = new URLClassLoader(
                jars.stream().map(PluginJars::url).toArray(URL[]::new), PluginJars.class.getClassLoader());
        Algorithms.load().all().forEach(algorithm -> byName.put(algorithm.name(), algorithm));
    }

    /** Some of the jars may be libraries. It refuses a name that is taken, and jars that hold no algorithm at all. */
    public static List<Algorithm> algorithmsIn(List<Path> jars) {
        PluginJars search = new PluginJars(jars);
        jars.forEach(search::search);
        if (!jars.isEmpty() && search.found.isEmpty()) {
            throw new InputException(jars.stream().map(Path::toString).collect(Collectors.joining(", "))
                    + ": no public class implements " + Algorithm.class.getName()
                    + (search.unloadable.isEmpty()
                            ? ""
                            : "; one class could not be loaded: " + search.unloadable.get(0)));
        }
        return List.copyOf(search.found);
    }

    private void search(Path jar) {
        for (String name : classNames(jar)) {
            Class<?> type;
            try {
                type = Class.forName(name, false, loader);
            } catch (ClassNotFoundException | LinkageError e) {
                // Libraries often hold classes for optional dependencies.
                unloadable.add(e.toString());
                continue;
            }
            if (Algorithm.class.isAssignableFrom(type)
                    && loader.equals(type.getClassLoader())
                    && Modifier.isPublic(type.getModifiers())
                    && !Modifier.isAbstract(type.getModifiers())) {
                add(jar, type.asSubclass(Algorithm.class));
            }
        }
    }

    private void add(Path jar, Class<? extends Algorithm> type) {
        Algorithm algorithm;
        try {
            algorithm = type.getConstructor().newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new InputException(
                    jar + ": " + type.getName() + " needs a working public constructor without arguments: "
                            + (e.getCause() == null ? e : e.getCause()),
                    e);
        }
        Algorithm taken = byName.putIfAbsent(algorithm.name(), algorithm);
        if (taken != null) {
            throw new InputException(jar + ": " + type.getName() + " is named '" + algorithm.name() + "', as "
                    + taken.getClass().getName() + " is; give it another name");
        }
        found.add(algorithm);
    }

    private static URL url(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw new InputException(jar + ": no such plugin jar");
        }
        try {
            return jar.toUri().toURL();
        } catch (IOException e) {
            throw new InputException(jar + ": " + e.getMessage(), e);
        }
    }

    private static List<String> classNames(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.contains("-"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                    .toList();
        } catch (IOException e) {
            throw new InputException(jar + ": not a jar: " + e.getMessage(), e);
        }
    }
}
