package univac.os3.data;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.os3.data.Program.EQUAL;
import static univac.os3.data.Program.GREATER;
import static univac.os3.data.Program.I_O;
import static univac.os3.data.Program.OUTPUT;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import univac.disks.DiscType;

/** Random requests on relative and indexed files, against models that hold the records in sorted collections. */
class KeyedModelsTest {
    private static final int REQUESTS = 2500;

    /** Digits have the same order in Java and in EBCDIC. The keys: prime, unique alternate, alternate with duplicates. */
    private static final int[] KEY_STARTS = {0, 3, 6, 7};

    private static final int DUPLICATES = 2;

    @Property(tries = 12, seed = "9400", shrinking = ShrinkingMode.OFF)
    void aRelativeFileAgreesWithItsModel(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4000) int longest)
            throws IOException {
        exercise(new RelativeModel(new Random(seed), longest));
    }

    @Property(tries = 12, seed = "9400", shrinking = ShrinkingMode.OFF)
    void anIndexedFileAgreesWithItsModel(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4000) int longest)
            throws IOException {
        exercise(new IndexedModel(new Random(seed), longest));
    }

    private static void exercise(FileModel model) throws IOException {
        try (Installation site = new Installation(DiscType.D8414)) {
            model.describe(site.disc("MASTER")).load(OUTPUT, List.of());
            for (int sitting = 0; sitting < 5; sitting++) {
                site.nextRun();
                Program file = model.describe(site.disc("MASTER"));
                file.open(I_O);
                model.rewind();
                for (int request = 0; request < REQUESTS / 5; request++) {
                    model.request(file, sitting == 3);
                }
                assertThat(file.close()).isEqualTo("00");
                assertThat(file.unload()).isEqualTo(model.records());
                assertThat(site.label("MASTER").contents().records())
                        .isEqualTo(model.records().size());
            }
        }
    }

    private abstract static class FileModel {
        final Random random;
        final int longest;

        /** Whether a READ NEXT is allowed. */
        boolean positioned;

        FileModel(Random random, int longest) {
            this.random = random;
            this.longest = longest;
        }

        abstract Program describe(Program file);

        abstract List<String> records();

        abstract void rewind();

        abstract void write(Program file, boolean replacing);

        abstract void delete(Program file);

        abstract void find(Program file, int relation, boolean reading);

        abstract void next(Program file);

        void request(Program file, boolean shrinking) {
            switch (shrinking && random.nextInt(4) > 0 ? 0 : random.nextInt(11)) {
                case 0 -> delete(file);
                case 1, 2, 3, 4 -> write(file, false);
                case 5 -> write(file, true);
                case 6 -> find(file, EQUAL, true);
                case 7 -> find(file, random.nextInt(3), false);
                default -> {
                    if (positioned) {
                        next(file);
                    } else {
                        assertThat(file.next()).isEqualTo("46");
                    }
                }
            }
        }

        String filling() {
            return Character.toString('A' + random.nextInt(26)).repeat(1 + random.nextInt(longest));
        }

        static boolean meets(int order, int relation) {
            return order == 0 ? relation != GREATER : order > 0 && relation != EQUAL;
        }
    }

    private static final class RelativeModel extends FileModel {
        private final NavigableMap<Integer, String> slots = new TreeMap<>();
        private int position;

        RelativeModel(Random random, int longest) {
            super(random, longest);
        }

        @Override
        Program describe(Program file) {
            return file.variable(1, longest).relative(0).dynamic();
        }

        @Override
        List<String> records() {
            return List.copyOf(slots.values());
        }

        @Override
        void rewind() {
            position = 1;
            positioned = true;
        }

        @Override
        void write(Program file, boolean replacing) {
            int number = pick(file);
            String record = filling();
            String refusal = replacing ? "23" : number == 0 ? "24" : "22";
            boolean allowed = number > 0 && slots.containsKey(number) == replacing;
            assertThat(replacing ? file.rewrite(record) : file.write(record)).isEqualTo(allowed ? "00" : refusal);
            if (allowed) {
                slots.put(number, record);
            }
        }

        @Override
        void delete(Program file) {
            boolean present = slots.remove(pick(file)) != null;
            assertThat(file.delete()).isEqualTo(present ? "00" : "23");
        }

        @Override
        void find(Program file, int relation, boolean reading) {
            int wanted = pick(file);
            position = slots.keySet().stream()
                    .filter(number -> meets(number - wanted, relation))
                    .findFirst()
                    .orElse(0);
            positioned = position > 0;
            assertThat(reading ? file.read() : file.start(relation)).isEqualTo(positioned ? "00" : "23");
            if (reading && positioned) {
                assertThat(file.record()).isEqualTo(slots.get(position++));
            }
        }

        @Override
        void next(Program file) {
            Map.Entry<Integer, String> slot = slots.ceilingEntry(position);
            positioned = slot != null;
            assertThat(file.next()).isEqualTo(positioned ? "00" : "10");
            if (positioned) {
                assertThat(Map.entry(file.number(), file.record())).isEqualTo(slot);
                position = slot.getKey() + 1;
            }
        }

        private int pick(Program file) {
            return file.at(random.nextInt(300) * 1001).number();
        }
    }

    private static final class IndexedModel extends FileModel {
        /** For each key, the records under its value. A value that may be repeated is followed by its age. */
        private final List<NavigableMap<String, String>> indexes =
                List.of(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());

        private int age = 100_000;
        private int reference;
        private String position;

        IndexedModel(Random random, int longest) {
            super(random, longest);
        }

        @Override
        Program describe(Program file) {
            for (int key = 0; key < indexes.size(); key++) {
                file.key(KEY_STARTS[key], KEY_STARTS[key + 1] - KEY_STARTS[key], key == DUPLICATES);
            }
            return file.variable(8, 7 + longest).dynamic();
        }

        @Override
        List<String> records() {
            return List.copyOf(indexes.get(0).values());
        }

        @Override
        void rewind() {
            reference = 0;
            position = "";
            positioned = true;
        }

        @Override
        void write(Program file, boolean replacing) {
            String record = pick();
            String status = replacing ? file.rewrite(record) : file.write(record);
            String old = indexes.get(0).get(value(record, 0));
            String rival = indexes.get(1).get(value(record, 1));
            if (replacing && old == null) {
                assertThat(status).isEqualTo("23");
            } else if ((!replacing && old != null) || (rival != null && !rival.equals(old))) {
                assertThat(status).isEqualTo("22");
            } else {
                String shared = value(record, DUPLICATES);
                boolean moves = old == null || !value(old, DUPLICATES).equals(shared);
                boolean repeats = moves && first(DUPLICATES, shared, EQUAL).isPresent();
                assertThat(status).isEqualTo(repeats ? "02" : "00");
                String place = moves ? shared + age++ : placeAmongDuplicates(old);
                remove(old);
                indexes.get(0).put(value(record, 0), record);
                indexes.get(1).put(value(record, 1), record);
                indexes.get(DUPLICATES).put(place, record);
            }
        }

        @Override
        void delete(Program file) {
            String old = indexes.get(0).get(value(file.with(pick()).record(), 0));
            assertThat(file.delete()).isEqualTo(old == null ? "23" : "00");
            remove(old);
        }

        @Override
        void find(Program file, int relation, boolean reading) {
            reference = random.nextInt(indexes.size());
            String whole = value(file.with(pick()).record(), reference);
            String wanted = reading ? whole : whole.substring(0, 1 + random.nextInt(whole.length()));
            file.by(reference, wanted.length());
            String status = reading ? file.read() : file.start(relation);
            position = first(reference, wanted, relation).orElse(null);
            positioned = position != null;
            if (reading && positioned) {
                take(file, status, position);
            } else {
                assertThat(status).isEqualTo(positioned ? "00" : "23");
            }
        }

        @Override
        void next(Program file) {
            String entry = indexes.get(reference).ceilingKey(position);
            positioned = entry != null;
            if (positioned) {
                take(file, file.next(), entry);
            } else {
                assertThat(file.next()).isEqualTo("10");
            }
        }

        private void take(Program file, String status, String entry) {
            String record = indexes.get(reference).get(entry);
            String following = indexes.get(reference).higherKey(entry);
            boolean repeats = following != null && following.startsWith(value(record, reference));
            assertThat(status).isEqualTo(repeats ? "02" : "00");
            assertThat(file.record()).isEqualTo(record);
            position = entry + "+";
        }

        private Optional<String> first(int key, String wanted, int relation) {
            return indexes.get(key).keySet().stream()
                    .filter(entry -> meets(entry.substring(0, wanted.length()).compareTo(wanted), relation))
                    .findFirst();
        }

        private String placeAmongDuplicates(String record) {
            return indexes.get(DUPLICATES).entrySet().stream()
                    .filter(entry -> entry.getValue().equals(record))
                    .findFirst()
                    .orElseThrow()
                    .getKey();
        }

        private void remove(String record) {
            indexes.forEach(index -> index.values().removeIf(other -> other.equals(record)));
        }

        private String pick() {
            return "%03d%03d%d%s".formatted(random.nextInt(400), random.nextInt(1000), random.nextInt(9), filling());
        }

        private static String value(String record, int key) {
            return record.substring(KEY_STARTS[key], KEY_STARTS[key + 1]);
        }
    }
}
