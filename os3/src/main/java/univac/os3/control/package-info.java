/** Job control's files on SYSRES, $Y$JCS and $Y$CAT, and the statements that act on files between steps. */
@NullMarked
package univac.os3.control;

import org.jspecify.annotations.NullMarked;
