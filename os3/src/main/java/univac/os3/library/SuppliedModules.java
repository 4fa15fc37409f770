package univac.os3.library;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import univac.os3.message.SupervisorMessage;
import univac.os3.program.Library;
import univac.os3.program.StepFailure;

/**
 * $Y$OBJ or $Y$MAC: the modules on disc, and behind them those that come with the system. These are never copied to the pack, so
 * a new site appears at once and an old one has today's run-time library.
 */
record SuppliedModules(Library disc, ModuleType kind, Supplier<Map<String, Supplier<byte[]>>> supplied)
        implements Library {
    @Override
    public String label() {
        return disc.label();
    }

    @Override
    public List<String> names(ModuleType type) {
        Set<String> filed = new LinkedHashSet<>(disc.names(type));
        Stream<String> behind = supplied(type).keySet().stream().filter(name -> !filed.contains(name));
        return Stream.concat(behind.sorted(), filed.stream()).toList();
    }

    @Override
    public Optional<byte[]> read(ModuleType type, String name) {
        return disc.read(type, name)
                .or(() -> Optional.ofNullable(supplied(type).get(name)).map(Supplier::get));
    }

    @Override
    public void write(ModuleType type, String name, byte[] content) {
        disc.write(type, name, content);
    }

    @Override
    public boolean delete(ModuleType type, String name) {
        boolean deleted = disc.delete(type, name);
        if (!deleted && supplied(type).containsKey(name)) {
            throw new StepFailure(SupervisorMessage.SUPPLIED_MODULE_KEPT, name, label());
        }
        return deleted;
    }

    private Map<String, Supplier<byte[]>> supplied(ModuleType type) {
        return type == kind ? supplied.get() : Map.of();
    }
}
