package univac.console.startup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Copies the jar with work done that Java would otherwise do at every start, and cannot keep in its file of shared
 * classes. Lambdas and the methods of records become plain code, and old libraries get the stack maps that let Java
 * verify them once. The program does the same either way.
 */
final class Prelinker {
    private static final String CLASS = ".class";
    private static final String OURS = "univac/";
    private static final List<String> OLD_LIBRARIES = List.of("picocli/", "org/objectweb/asm/");

    /** Where a class file has its major version. */
    private static final int VERSION_AT = 6;

    private Prelinker() {}

    /** The arguments are the jar, which must also be on the class path, and its copy. */
    public static void main(String[] arguments) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        long time;
        try (ZipFile jar = new ZipFile(arguments[0])) {
            time = jar.entries().nextElement().getTime();
            for (ZipEntry entry : Collections.list(jar.entries())) {
                files.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
            }
        }
        prelink(files);
        try (ZipOutputStream copy =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[1]))))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(time);
                copy.putNextEntry(entry);
                copy.write(file.getValue());
            }
        }
    }

    /** Changes and adds classes among the files of a jar, which are known by their paths. */
    static void prelink(Map<String, byte[]> files) {
        Map<String, List<String>> newNestMembers = new HashMap<>();
        for (Map.Entry<String, byte[]> file : new LinkedHashMap<>(files).entrySet()) {
            String path = file.getKey();
            if (path.endsWith(CLASS) && path.startsWith(OURS)) {
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                Lambdas lambdas = new Lambdas(new RecordMethods(writer));
                new ClassReader(file.getValue()).accept(lambdas, 0);
                files.put(path, writer.toByteArray());
                for (LambdaClass made : lambdas.classes()) {
                    files.put(made.name() + CLASS, made.bytes());
                    newNestMembers
                            .computeIfAbsent(made.nestHost(), host -> new ArrayList<>())
                            .add(made.name());
                }
            } else if (path.endsWith(CLASS) && OLD_LIBRARIES.stream().anyMatch(path::startsWith)) {
                files.put(path, withStackMaps(file.getValue()));
            }
        }
        newNestMembers.forEach((host, members) ->
                files.computeIfPresent(host + CLASS, (path, bytes) -> withNestMembers(bytes, members)));
    }

    /** A member of a nest may call the private methods that hold the bodies of its lambdas. */
    private static byte[] withNestMembers(byte[] host, List<String> members) {
        ClassReader reader = new ClassReader(host);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(writer, 0);
        members.forEach(writer::visitNestMember);
        return writer.toByteArray();
    }

    private static byte[] withStackMaps(byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        if (reader.readUnsignedShort(VERSION_AT) >= Opcodes.V1_6) {
            return bytes;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public void visit(
                            int version,
                            int access,
                            String name,
                            @Nullable String signature,
                            @Nullable String parent,
                            String @Nullable [] interfaces) {
                        super.visit(Opcodes.V1_6, access, name, signature, parent, interfaces);
                    }
                },
                0);
        return writer.toByteArray();
    }
}
