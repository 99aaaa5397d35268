package dev.batten.guard;

import dev.batten.guard.probe.Results;
import dev.batten.guard.probe.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.apache.spark.launcher.JavaModuleOptions;

/** Compiles one probe against a release, and runs those same classes on the release and on this build. */
record ProbeRuns(Part part, Path folder, List<Path> libraries) {
    private static final int MINUTES_ALLOWED = 5;
    private static final int LOG_SHOWN = 3_000;

    Findings compare(Build release, Build current, List<Path> cases) throws IOException, InterruptedException {
        compile(release);
        return Findings.between(
                run(Setting.RELEASED, release, release, cases), run(Setting.CURRENT, current, release, cases));
    }

    private void compile(Build release) {
        Path sources = Guard.MODULE.resolve("src/main/java");
        String[] arguments = {
            "-proc:none",
            "-encoding",
            "UTF-8",
            "-d",
            folder.resolve("classes").toString(),
            "-cp",
            joined(release.classPath(libraries)),
            "-sourcepath",
            sources.toString(),
            sources.resolve(className().replace('.', '/') + ".java").toString()
        };
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
            throw new GuardException(part.probe + " does not compile against " + release.version()
                    + ". Use a later API in a part of its own.");
        }
    }

    private Map<String, String> run(String side, Build build, Build release, List<Path> cases)
            throws IOException, InterruptedException {
        Path home = Files.createDirectories(folder.resolve(side));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.timezone=UTC"));
        List<Path> classPath = new ArrayList<>(build.classPath(libraries));
        if (part == Part.SPARK) {
            command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
            classPath.remove(build.commandJar()); // its Jackson is not Spark's
        }
        command.addAll(List.of("-cp", folder.resolve("classes") + File.pathSeparator + joined(classPath)));
        command.addAll(List.of(
                className(),
                home.toString(),
                build.commandJar().toString(),
                release.root().toString()));
        cases.forEach(path -> command.add(path.toString()));
        var builder = new ProcessBuilder(command)
                .directory(Files.createDirectory(home.resolve(Setting.WORK)).toFile())
                .redirectOutput(home.resolve(Setting.OUTPUT).toFile())
                .redirectError(home.resolve(Setting.ERRORS).toFile());
        builder.environment().putAll(Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_LOCAL_HOSTNAME", "localhost"));
        Process process = builder.start();
        process.getOutputStream().close();
        boolean ended = process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES);
        process.destroyForcibly();
        Path results = home.resolve(Setting.RESULTS);
        if (!ended || process.exitValue() != 0 || !Files.exists(results)) {
            String log = new String(Files.readAllBytes(home.resolve(Setting.ERRORS)), StandardCharsets.UTF_8);
            int thrown = log.indexOf("Exception in thread");
            int from = thrown >= 0 ? thrown : Math.max(0, log.length() - LOG_SHOWN);
            throw new GuardException(part.probe + " did not finish on the " + side + " build. From "
                    + home.resolve(Setting.ERRORS) + ":\n"
                    + log.substring(from, Math.min(log.length(), from + LOG_SHOWN)));
        }
        return Results.read(results);
    }

    private String className() {
        return Results.class.getPackageName() + "." + part.probe;
    }

    private static String joined(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
