package univac.console.image;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Records that are made afresh for each iteration, so that there may be more than the heap could hold. */
final class Records extends AbstractCollection<byte[]> {
    private final int count;
    private final Supplier<Stream<byte[]>> reading;

    Records(int count, Supplier<Stream<byte[]>> reading) {
        this.count = count;
        this.reading = reading;
    }

    static Records changed(Collection<byte[]> records, UnaryOperator<byte[]> change) {
        return new Records(records.size(), () -> records.stream().map(change));
    }

    /** All that a source gives, up to the first time that it has nothing. */
    static <T> Stream<T> from(Supplier<Optional<T>> source) {
        return Stream.iterate(source.get(), Optional::isPresent, last -> source.get())
                .map(Optional::orElseThrow);
    }

    @Override
    public Iterator<byte[]> iterator() {
        return reading.get().iterator();
    }

    @Override
    public int size() {
        return count;
    }
}
