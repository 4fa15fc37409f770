/** The fields of a checkpoint, which every part of a job writes and reads for itself. */
@NullMarked
package univac.os3.checkpoint;

import org.jspecify.annotations.NullMarked;
