package univac.os3.data;

import org.jspecify.annotations.Nullable;

/** An optional input file that is not present. */
final class AbsentFile implements AccessMethod {
    @Override
    public @Nullable Result next() {
        return null;
    }

    @Override
    public @Nullable Result previous() {
        return null;
    }

    @Override
    public Result read(Request request) {
        throw notFound();
    }

    @Override
    public void start(Request request, Relation relation) {
        throw notFound();
    }

    private static FileException notFound() {
        return new FileException(FileStatus.NOT_FOUND, "the optional file is not present");
    }
}
