package dev.batten.guard;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtMethod;
import javassist.NotFoundException;

/** Breaks a copy of the core's jar in known ways, to show that the comparison of APIs can fail. */
final class TamperedApi {
    /** Each break, and the place at which it must be reported. */
    static final Map<String, String> BREAKS = Map.of(
            "removed method", "dev.batten.Methods.pchip()",
            "abstract method", "dev.batten.function.Method.tampered()",
            "hidden package", "dev.batten/dev.batten.curve");

    private TamperedApi() {}

    /** Returns the jars with the first, the core, replaced by its broken copy. */
    static List<Path> copy(List<Path> jars, Path folder) throws IOException, NotFoundException, CannotCompileException {
        var pool = new ClassPool(true);
        pool.insertClassPath(jars.get(0).toString());
        CtClass methods = pool.get("dev.batten.Methods");
        for (CtMethod factory : methods.getDeclaredMethods("pchip")) {
            methods.removeMethod(factory);
        }
        CtClass method = pool.get("dev.batten.function.Method");
        method.addMethod(new CtMethod(CtClass.voidType, "tampered", new CtClass[0], method));

        Path core = Files.copy(jars.get(0), folder.resolve("tampered.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(core)) {
            for (CtClass type : List.of(methods, method)) {
                Files.write(jar.getPath(type.getName().replace('.', '/') + ".class"), type.toBytecode());
            }
            Files.delete(jar.getPath("module-info.class"));
        }
        List<Path> copies = new ArrayList<>(jars);
        copies.set(0, core);
        return copies;
    }
}
