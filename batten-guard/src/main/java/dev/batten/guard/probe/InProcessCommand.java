package dev.batten.guard.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.NotFoundException;
import javassist.expr.ExprEditor;
import javassist.expr.MethodCall;

/**
 * Runs a jar's main class many times in this JVM. It knows nothing of the command's inside: the class's call of {@code
 * System.exit} is rewritten to note the status, and what it prints is read from the files that this JVM's streams go to.
 */
final class InProcessCommand {
    private static final String STATUS = "batten.guard.status";

    /** The streams hold one character for each byte. */
    record Outcome(int status, String output, String errors) {}

    private final Class<?> main;
    private final Path home;

    InProcessCommand(Setting setting)
            throws IOException, NotFoundException, CannotCompileException, ClassNotFoundException {
        home = setting.home();
        String name;
        try (var jar = new JarFile(setting.commandJar().toFile())) {
            name = jar.getManifest().getMainAttributes().getValue("Main-Class");
        }
        var pool = new ClassPool(true);
        pool.insertClassPath(setting.commandJar().toString());
        CtClass type = pool.get(name);
        type.instrument(new ExprEditor() {
            @Override
            public void edit(MethodCall call) throws CannotCompileException {
                if (call.getClassName().equals("java.lang.System")
                        && call.getMethodName().equals("exit")) {
                    call.replace("System.setProperty(\"" + STATUS + "\", String.valueOf($1));");
                }
            }
        });
        Path patch = home.resolve("patch");
        type.writeFile(patch.toString());
        URL[] urls = {patch.toUri().toURL(), setting.commandJar().toUri().toURL()};
        var loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        main = loader.loadClass(name);
    }

    /** Returns a class that still comes from the jar, as the rewritten one does not. */
    Class<?> unpatchedClass() throws ClassNotFoundException {
        return main.getClassLoader().loadClass("dev.batten.Methods");
    }

    Outcome run(List<String> arguments, byte[] input) throws IOException, ReflectiveOperationException {
        Path output = home.resolve(Setting.OUTPUT);
        Path errors = home.resolve(Setting.ERRORS);
        long outputStart = Files.size(output);
        long errorsStart = Files.size(errors);
        System.setIn(new ByteArrayInputStream(input));
        System.setProperty(STATUS, "0");
        main.getMethod("main", String[].class).invoke(null, (Object) arguments.toArray(String[]::new));
        return new Outcome(Integer.getInteger(STATUS, -1), tail(output, outputStart), tail(errors, errorsStart));
    }

    private static String tail(Path file, long start) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(start);
            return new String(in.readAllBytes(), ISO_8859_1);
        }
    }
}
