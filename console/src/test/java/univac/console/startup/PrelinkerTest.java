package univac.console.startup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import picocli.CommandLine;

class PrelinkerTest {
    private static final List<Class<?>> NEST =
            List.of(PrelinkerTest.class, Forms.class, Greeter.class, Widening.class, Mixed.class, Empty.class);

    record Mixed(boolean flag, byte small, char letter, long large, double real, String text, int[] array) {}

    record Empty() {}

    interface Greeter {
        String name();

        default Supplier<String> greeting() {
            return () -> "HELLO " + name();
        }
    }

    public static final class Forms implements Supplier<List<Object>> {
        private final int field = "FIVE".length();

        @Override
        public List<Object> get() {
            long wide = field * 10_000_000_000L;
            double half = field / 8.0;
            List<Object> results = new ArrayList<>();
            LongSupplier capturing = () -> (long) (wide * half) + field;
            Function<Integer, Integer> boxing = this::twice;
            ToIntFunction<String> unbound = String::length;
            Function<String, StringBuilder> constructor = StringBuilder::new;
            IntFunction<String[]> array = String[]::new;
            Consumer<Object> droppingResult = results::add;
            Predicate<List<Object>> onInterface = List::isEmpty;
            Greeter greeter = () -> "ADA";
            droppingResult.accept(capturing.getAsLong());
            results.addAll(List.of(boxing.apply(21), unbound.applyAsInt("ABC"), array.apply(2).length));
            results.addAll(List.of(constructor.apply("AB").reverse().toString(), onInterface.test(results)));
            results.add(greeter.greeting().get());

            int[] shared = null;
            List<Record> records = List.of(
                    new Mixed(true, (byte) -3, 'A', wide, Double.NaN, "A", shared),
                    new Mixed(true, (byte) -3, 'A', wide, Double.NaN, new String("A"), shared),
                    new Mixed(true, (byte) -3, 'A', wide, 0.0, null, shared),
                    new Mixed(true, (byte) -3, 'A', wide, -0.0, null, shared),
                    new Mixed(false, (byte) -3, 'A', wide, -0.0, null, shared),
                    new Empty());
            for (Record one : records) {
                results.addAll(List.of(one.hashCode(), one.toString(), one.equals(null)));
                records.forEach(other -> results.add(one.equals(other)));
            }
            return results;
        }

        private int twice(int number) {
            return 2 * number;
        }
    }

    public static final class Widening implements Supplier<List<Object>> {
        @Override
        public List<Object> get() {
            ToLongFunction<String> length = String::length;
            return List.of(length.applyAsLong("ABC"));
        }
    }

    @Test
    void lambdasAndRecordsGiveWhatJavaGivesWithNoLinking() throws Exception {
        Map<String, byte[]> files = prelinked(NEST);

        assertThat(run(files, Forms.class)).isEqualTo(new Forms().get());
        assertThat(new String(files.get(path(Forms.class.getName())), ISO_8859_1))
                .doesNotContain("LambdaMetafactory");
    }

    @Test
    void aLambdaThatWidensIsLeftToJava() throws Exception {
        assertThat(run(prelinked(NEST), Widening.class)).isEqualTo(List.of(3L));
    }

    @Test
    void anOldLibraryGetsStackMaps() throws IOException {
        byte[] bytes = prelinked(List.of(CommandLine.class)).get(path(CommandLine.class.getName()));

        assertThat(new ClassReader(bytes).readUnsignedShort(6)).isEqualTo(50);
        assertThat(new String(bytes, ISO_8859_1)).contains("StackMapTable");
    }

    private static Map<String, byte[]> prelinked(List<Class<?>> classes) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (Class<?> type : classes) {
            try (InputStream bytes = type.getClassLoader().getResourceAsStream(path(type.getName()))) {
                files.put(path(type.getName()), bytes.readAllBytes());
            }
        }
        Prelinker.prelink(files);
        return files;
    }

    private static Object run(Map<String, byte[]> files, Class<?> supplier) throws ReflectiveOperationException {
        ClassLoader loader = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) {
                byte[] bytes = files.get(path(name));
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        return ((Supplier<?>)
                        loader.loadClass(supplier.getName()).getConstructor().newInstance())
                .get();
    }

    private static String path(String name) {
        return name.replace('.', '/') + ".class";
    }
}
