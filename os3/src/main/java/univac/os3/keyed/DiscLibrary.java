package univac.os3.keyed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import univac.disks.FileLabel;
import univac.disks.FileLabel.Contents;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.data.Assignment;
import univac.os3.message.FileMessage;
import univac.os3.program.Library;
import univac.os3.program.StepFailure;
import univac.os3.volume.DiscFile;

/**
 * A library in a disc file. Tree 0 leads from a module's type and name to its stamp, and tree 1 from the stamp to its
 * content. Each change is committed at once, and the pages that it frees serve the next.
 */
public final class DiscLibrary implements Library {
    private static final RecordLayout LAYOUT = new RecordLayout(RecordFormat.UNDEFINED, PageFile.PAGE, PageFile.PAGE);
    private static final int LONGEST_NAME = 255;

    private final DiscFile file;
    private final Runnable beforeChange;

    private record Trees(TreeStore store, Tree directory, RecordTree contents) {
        Trees(TreeStore store) {
            this(
                    store,
                    new Tree(store, 0, entry -> entry.key().length > 0 && entry.value().length == Long.BYTES),
                    new RecordTree(store, 1, Long.BYTES));
        }

        byte[] module(byte[] stamp) {
            byte[] module = contents.get(stamp);
            if (module == null) {
                throw store.damaged("the directory leads to a module that is not there");
            }
            return module;
        }

        boolean remove(byte[] key) {
            byte[] stamp = directory.get(key);
            if (stamp != null) {
                directory.remove(key);
                contents.remove(stamp);
                store.countRecords(-1);
            }
            return stamp != null;
        }
    }

    /** The assignment is asked before each change, and may refuse it or start the file afresh. */
    public DiscLibrary(DiscFile file, Runnable beforeChange) {
        this.file = file;
        this.beforeChange = beforeChange;
    }

    @Override
    public String label() {
        return Assignment.Disc.withoutSlot(file.name());
    }

    @Override
    public List<String> names(ModuleType type) {
        return use(trees -> {
            SortedMap<Long, String> byAge = new TreeMap<>();
            byte[] prefix = key(type, "");
            Tree.Entry entry = trees.directory().ceiling(prefix);
            while (entry != null && entry.startsWith(prefix)) {
                byte[] key = entry.key();
                String name = new String(key, 1, key.length - 1, UTF_8);
                if (trees.directory().get(key(type, name)) == null) {
                    throw trees.store().damaged("the directory lists " + name + ", and does not lead to it");
                }
                byAge.put(ByteBuffer.wrap(entry.value()).getLong(), name);
                entry = trees.directory().ceiling(Arrays.copyOf(key, key.length + 1));
            }
            return List.copyOf(byAge.values());
        });
    }

    @Override
    public Optional<byte[]> read(ModuleType type, String name) {
        return use(trees ->
                Optional.ofNullable(trees.directory().get(key(type, name))).map(trees::module));
    }

    @Override
    public void write(ModuleType type, String name, byte[] content) {
        byte[] key = key(type, name);
        change(trees -> {
            if (name.length() > LONGEST_NAME
                    || content.length > trees.contents().longestValue()) {
                throw new MediaException("the module " + name + " or its name is too long for " + file.title());
            }
            byte[] stamp = ByteBuffer.allocate(Long.BYTES)
                    .putLong(trees.store().nextStamp())
                    .array();
            trees.store().change(0, () -> {
                trees.remove(key);
                trees.directory().put(key, stamp);
                trees.contents().put(stamp, content);
            });
            trees.store().countRecords(1);
            return true;
        });
    }

    @Override
    public boolean delete(ModuleType type, String name) {
        byte[] key = key(type, name);
        return change(trees -> {
            boolean present = trees.directory().get(key) != null;
            if (present) {
                trees.store().change(0, () -> trees.remove(key));
            }
            return present;
        });
    }

    private boolean change(Function<Trees, Boolean> change) {
        return guarded(() -> {
            requireFile();
            beforeChange.run();
            Trees trees = trees();
            boolean result = change.apply(trees);
            trees.store().commit();
            return result;
        });
    }

    private <T> T use(Function<Trees, T> use) {
        return guarded(() -> use.apply(trees()));
    }

    /** After a failure the library is read afresh, as it was at its last commit. */
    private <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (MediaException fault) {
            file.pack().forgetLibrary(file.name());
            throw new StepFailure(FileMessage.LIBRARY_UNUSABLE, file.name(), fault.getMessage());
        }
    }

    private Trees trees() {
        Contents contents = requireFile().contents();
        if (contents != null && contents.organization() != Organization.LIBRARY) {
            throw new MediaException("%s is not a library: its organization is %s"
                    .formatted(file.title(), contents.organization().title()));
        }
        return new Trees(file.pack()
                .library(
                        file.name(),
                        TreeStore.class,
                        () -> contents == null
                                ? TreeStore.create(file, Organization.LIBRARY, LAYOUT, ArrayUtils.EMPTY_BYTE_ARRAY)
                                : TreeStore.open(file, contents)));
    }

    private FileLabel requireFile() {
        return file.find()
                .orElseThrow(() -> new StepFailure(
                        FileMessage.NOT_FOUND, file.name(), file.pack().serial()));
    }

    /** The type's initial, then the name. */
    private static byte[] key(ModuleType type, String name) {
        return (type.name().charAt(0) + name).getBytes(UTF_8);
    }
}
