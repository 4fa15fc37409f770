package univac.console.image;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * A file that is to be read from an image, with what the user has said of it in case its labels do not.
 *
 * @param bookSize the size of a copybook's record, which is used if nothing else tells and the blocks agree
 * @param nextReels those to which the file goes on
 */
record FileRequest(String name, OptionalInt recordSize, boolean variable, OptionalInt bookSize, List<Path> nextReels) {}
