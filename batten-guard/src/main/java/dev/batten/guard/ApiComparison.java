package dev.batten.guard;

import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_SUPERCLASS;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE;

import dev.batten.guard.probe.Results;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.ClassFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds the changes that would stop a program written for a release from compiling or linking. */
record ApiComparison(Build release, Build current, List<Path> libraries) {
    private static final Set<JApiCompatibilityChangeType> NEW_ABSTRACT_METHOD = Set.of(
            METHOD_ADDED_TO_INTERFACE,
            METHOD_ABSTRACT_ADDED_TO_CLASS,
            METHOD_ABSTRACT_ADDED_IN_SUPERCLASS,
            METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

    Findings run(Path folder) throws Exception {
        Findings findings = compare(current.apiJars());
        Findings tampered = compare(TamperedApi.copy(current.apiJars(), folder));
        TamperedApi.BREAKS.forEach((name, place) -> {
            if (tampered.differences().containsKey(place)) {
                findings.differences().put(Results.TAMPERED + name, place);
            }
        });
        return findings;
    }

    private Findings compare(List<Path> jars) throws IOException, ClassNotFoundException {
        List<Path> oldPath = release.classPath(libraries);
        List<Path> newPath = new ArrayList<>(jars);
        newPath.addAll(current.classPath(libraries));
        var options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(oldPath.stream().map(Path::toString).toList());
        options.setNewClassPath(newPath.stream().map(Path::toString).toList());
        options.getFilters().getExcludes().add((ClassFilter) type -> isInternal(type.getName()));
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(archives(release.apiJars(), release), archives(jars, current));

        Map<String, String> breaks = new TreeMap<>();
        int compared = 0;
        try (URLClassLoader oldClasses = loader(oldPath);
                URLClassLoader newClasses = loader(newPath)) {
            for (JApiClass type : types) {
                String name = type.getFullyQualifiedName();
                if (type.getChangeStatus() == JApiChangeStatus.NEW
                        || !isPublished(oldClasses.loadClass(name).getModifiers())) {
                    continue;
                }
                compared++;
                boolean open = isOpen(oldClasses.loadClass(name));
                collect(type, open, breaks);
                if (open && type.getNewClass().isPresent() && !isOpen(newClasses.loadClass(name))) {
                    breaks.put(name, "can no longer be extended");
                }
            }
        }
        Set<String> exported = exports(jars);
        exports(release.apiJars()).stream()
                .filter(export -> !exported.contains(export))
                .forEach(export -> breaks.put(export, "is no longer exported"));
        return new Findings(compared, breaks);
    }

    private static void collect(JApiClass type, boolean open, Map<String, String> breaks) {
        String name = type.getFullyQualifiedName();
        note(name, type, open, breaks);
        if (!isInternal(type.getSuperclass().getOldSuperclassName().orElse(""))) {
            note(name, type.getSuperclass(), open, breaks);
        }
        type.getInterfaces().stream()
                .filter(parent -> !isInternal(parent.getFullyQualifiedName()))
                .forEach(parent -> note(name, parent, open, breaks));
        type.getFields().forEach(field -> note(name + "." + field.getName(), field, open, breaks));
        type.getConstructors().forEach(constructor -> note(name + parameters(constructor), constructor, open, breaks));
        type.getMethods()
                .forEach(method -> note(name + "." + method.getName() + parameters(method), method, open, breaks));
    }

    private static void note(String place, JApiCompatibility element, boolean open, Map<String, String> breaks) {
        if (element instanceof JApiHasAccessModifier member
                && member.getAccessModifier()
                        .getOldModifier()
                        .filter(access -> access != AccessModifier.PUBLIC && access != AccessModifier.PROTECTED)
                        .isPresent()) {
            return;
        }
        for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
            boolean compatible = change.isBinaryCompatible() && change.isSourceCompatible();
            if (!compatible && (open || !NEW_ABSTRACT_METHOD.contains(change.getType()))) {
                breaks.merge(place, change.getType().name(), (one, other) -> one + ", " + other);
            }
        }
    }

    private static String parameters(JApiBehavior behavior) {
        return behavior.getParameters().stream()
                .map(JApiParameter::getType)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** Tells whether a user's class can extend or implement the type, directly or through one that it permits. */
    private static boolean isOpen(Class<?> type) {
        if (isInternal(type.getName()) || !isPublished(type.getModifiers()) || Modifier.isFinal(type.getModifiers())) {
            return false;
        }
        return !type.isSealed() || Arrays.stream(type.getPermittedSubclasses()).anyMatch(ApiComparison::isOpen);
    }

    private static boolean isPublished(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isInternal(String className) {
        return className.contains(".internal.") || className.equals("module-info");
    }

    /** Returns each module/package that is exported to all, which japicmp does not look at. */
    private static Set<String> exports(List<Path> jars) {
        return ModuleFinder.of(jars.toArray(Path[]::new)).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream()
                        .filter(export -> !export.isQualified())
                        .map(export -> module.descriptor().name() + "/" + export.source()))
                .collect(Collectors.toSet());
    }

    private static List<JApiCmpArchive> archives(List<Path> jars, Build build) {
        return jars.stream()
                .map(jar -> new JApiCmpArchive(jar.toFile(), build.version()))
                .toList();
    }

    private static URLClassLoader loader(List<Path> jars) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
