package univac.os3.testing;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.os3.program.Library;

/** A library in memory, which counts how often it is read. */
public final class MemoryLibrary implements Library {
    private final String label;
    private final Map<ModuleType, Map<String, byte[]>> modules = new EnumMap<>(ModuleType.class);
    private int reads;

    MemoryLibrary(String label) {
        this.label = label;
    }

    /** Files a source or macro module. */
    public void file(ModuleType type, String name, List<String> cards) {
        String padded =
                cards.stream().map(card -> StringUtils.rightPad(card, 80)).collect(Collectors.joining());
        write(type, name, Ebcdic.encode(padded));
    }

    public int reads() {
        return reads;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public List<String> names(ModuleType type) {
        return List.copyOf(of(type).keySet());
    }

    @Override
    public Optional<byte[]> read(ModuleType type, String name) {
        reads++;
        return Optional.ofNullable(of(type).get(name));
    }

    /** The name goes through EBCDIC, as it does in a directory on disc. */
    @Override
    public void write(ModuleType type, String name, byte[] content) {
        of(type).put(Ebcdic.decode(Ebcdic.encode(name)), content);
    }

    @Override
    public boolean delete(ModuleType type, String name) {
        return of(type).remove(name) != null;
    }

    private Map<String, byte[]> of(ModuleType type) {
        return modules.computeIfAbsent(type, first -> new LinkedHashMap<>());
    }
}
